import static dev.lorax.runtime.Console.println;
import static dev.lorax.runtime.Trees.filter;
import static dev.lorax.runtime.Trees.tree;
import static dev.lorax.runtime.Trees.values;

import dev.lorax.runtime.IntTree;
import dev.lorax.runtime.Lists;
import dev.lorax.runtime.LoraxGenerated;
import dev.lorax.runtime.LoraxMain;
import dev.lorax.runtime.LoraxSource;
import dev.lorax.runtime.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Generated from {@code closures.lrx}. Edit that file, not this one. */
public final class Closures {
    private Closures() {}

    /**
     * From {@code closures.lrx}, line 1.
     *
     * @return {@code func<int()>}
     */
    public static Supplier<Integer> counter() {
        int[] count = {0};
        return () -> ++count[0];
    }

    /**
     * From {@code closures.lrx}, line 6.
     *
     * @param <T> any type
     * @param t {@code tree<T>}
     * @return {@code tree<T>}
     */
    public static <T> Tree<T> mirror(Tree<T> t) {
        return t == null ? null : tree(t.get(), mirror(t.child(1)), mirror(t.child(0)));
    }

    /**
     * From {@code closures.lrx}, line 10.
     *
     * @param x {@code int}
     * @return {@code int}
     */
    public static int square(int x) {
        return x * x;
    }

    /** From {@code closures.lrx}, line 12. */
    public static void main() {
        List<Supplier<Integer>> later = new ArrayList<>();
        for (int next = 0; next < 3; next++) {
            int i = next;
            later.add(() -> i);
        }
        IntTree t = (IntTree) mirror(tree(1, tree(2), tree(3)));
        println(Lists.map(values(t), Closures::square), filter(t, v -> v % 2 == 1));
    }

    /**
     * Runs {@code closures.lrx} as a program.
     *
     * @param args the command line
     */
    @LoraxGenerated
    public static void main(String[] args) {
        LoraxMain.runVoid(Closures::main);
    }

    /** Ties this class to its source, for fault reports, debuggers and the Lorax files that use it. */
    @LoraxSource(
            version = 1,
            file = "closures.lrx",
            lines = {"25:1 26:2 27:3 37:6 38:7 47:10 52:12 53:13 54:14 58:15 59:16 60:17 67:0"},
            declarations = {
                    "func<int()> counter() {}",
                    "<T> tree<T> mirror(tree<T> t) {}",
                    "int square(int x) {}",
                    "void main() {}"})
    private interface LoraxOrigin {}
}
