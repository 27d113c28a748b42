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

    /**
     * From {@code unlike_java.lrx}, line 5.
     *
     * @return {@code int}
     */
    public static int deepest() {
        return 3;
    }

    /**
     * From {@code unlike_java.lrx}, line 7.
     *
     * @param new_ {@code int}
     * @return {@code int}
     */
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
     *
     * @param total {@code int}
     * @param parts {@code list<int>}
     * @return {@code int}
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
            lines = {"16:3 23:5 33:7 34:8 37:9 40:10 43:11 50:12 62:17 63:18 64:19 67:0 73:3"},
            declarations = {
                    "int depth;",
                    "int deepest() {}",
                    "int class(int new) {}",
                    "int share(int total, list<int> parts) {}"})
    private interface LoraxOrigin {}
}
