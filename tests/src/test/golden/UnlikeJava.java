// What Lorax allows and Java does not.

import static dev.lorax.runtime.Console.println;
import static dev.lorax.runtime.Values.divide;

import dev.lorax.runtime.Lists;
import dev.lorax.runtime.LoraxSource;
import dev.lorax.runtime.Program;
import java.util.List;

/** Generated from {@code unlike_java.lrx}. Edit that file, not this one. */
public final class UnlikeJava {
    private UnlikeJava() {}

    /** From {@code unlike_java.lrx}, line 3. */
    public static int depth;

    /** From {@code unlike_java.lrx}, line 5. */
    public static int deepest() {
        return 3;
    }

    /** From {@code unlike_java.lrx}, line 7. */
    public static int class_(int new_) {
        new_ = new_ + 1;
        int x = new_ * 2;
        {
            int x_ = 2;
            println(x_);
        }
        if (x > 3) {
            println("large");
        }
        while (true) {
            x--;
            if (!(x > new_)) {
                break;
            }
            println(x);
        }
        return x;
    }

    /**
     * The division may fault, and a fault names its own line.
     *
     * <p>From {@code unlike_java.lrx}, line 17.
     */
    public static int share(int total, List<Integer> parts) {
        return Math.max(Lists.get(parts, 0),
                divide(total, parts.size()));
    }

    static {
        Program.initialize(UnlikeJava::initialize$);
    }

    /** Runs the initialisers of {@code unlike_java.lrx}, in order. */
    private static void initialize$() {
        depth = deepest();
    }

    /** Ties this class to its source, for fault reports, debuggers and the Lorax files that use it. */
    @LoraxSource(
            version = 1,
            file = "unlike_java.lrx",
            lines = {"16:3 19:5 24:7 25:8 28:9 31:10 34:11 41:12 49:17 50:18 51:19 54:0 60:3"},
            declarations = {
                    "int depth;",
                    "int deepest() {}",
                    "int class(int new) {}",
                    "int share(int total, list<int> parts) {}"})
    private interface LoraxOrigin {}
}
