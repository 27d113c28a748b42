package old;

import static dev.lorax.runtime.Trees.tree;
import static dev.lorax.runtime.Trees.value;

import dev.lorax.runtime.LoraxGenerated;
import dev.lorax.runtime.LoraxMain;
import dev.lorax.runtime.LoraxSource;
import dev.lorax.runtime.Text;
import dev.lorax.runtime.Tree;
import dev.lorax.runtime.Tuple2;

/** Generated from {@code shelf.lrx}. Edit that file, not this one. */
public final class Shelf {
    private Shelf() {}

    /**
     * From {@code shelf.lrx}, line 3.
     *
     * @param tree {@code int}
     * @return {@code int}
     */
    public static int top(int tree) {
        return tree;
    }

    /**
     * From {@code shelf.lrx}, line 3.
     *
     * @param tree {@code double}
     * @return {@code double}
     */
    public static double top(double tree) {
        return tree;
    }

    /**
     * From {@code shelf.lrx}, line 3.
     *
     * @param tree {@code tree<string>}
     * @return {@code string}
     */
    public static Text top(Tree<Text> tree) {
        return value(tree);
    }

    /**
     * From {@code shelf.lrx}, line 3.
     *
     * @param tree {@code tree<tuple<int, int>>}
     * @return {@code int}
     */
    public static int top$2(Tree<Tuple2<Integer, Integer>> tree) {
        return value(tree).first();
    }

    /**
     * From {@code shelf.lrx}, line 4.
     *
     * @param x {@code string}
     * @return {@code string}
     */
    public static Text new_(Text x) {
        return Text.of(x.toString() + x);
    }

    /**
     * From {@code shelf.lrx}, line 5.
     *
     * @param x {@code int}
     * @return {@code int}
     */
    public static int string(int x) {
        return 1;
    }

    /** From {@code shelf.lrx}, line 6. */
    private static int hidden() {
        return 0;
    }

    /** From {@code shelf.lrx}, line 7. */
    public static void main() {
        top(1);
        top(1.5);
        top(tree(Text.of("a"), tree(Text.of("b"))));
        top$2(tree(new Tuple2<>(1, 2), tree(new Tuple2<>(3, 4))));
        new_(Text.of("a"));
        string(1);
        hidden();
    }

    /**
     * Runs {@code shelf.lrx} as a program.
     *
     * @param args the command line
     */
    @LoraxGenerated
    public static void main(String[] args) {
        LoraxMain.runVoid(Shelf::main);
    }

    /** Ties this class to its source, for fault reports, debuggers and the Lorax files that use it. */
    @LoraxSource(
            version = 2,
            file = "shelf.lrx",
            lines = {"23:3 63:4 73:5 78:6 83:7 98:0"},
            declarations = {
                    "int `top=top`(int _0) {}",
                    "double `top=top`(double _0) {}",
                    "string `top=top`(tree<string> _0) {}",
                    "int `top=top$2`(tree<tuple<int, int>> _0) {}",
                    "string `new=new_`(string x) {}",
                    "int `string=string`(int x) {}"})
    private interface LoraxOrigin {}
}
