import static dev.lorax.runtime.Trees.child;
import static dev.lorax.runtime.Trees.eachChild;
import static dev.lorax.runtime.Trees.leaf;
import static dev.lorax.runtime.proposal.Proposal.arguments;
import static dev.lorax.runtime.proposal.Proposal.branchingFactor;
import static dev.lorax.runtime.proposal.Proposal.print;
import static dev.lorax.runtime.proposal.Proposal.widened;

import dev.lorax.runtime.IntTree;
import dev.lorax.runtime.LoraxGenerated;
import dev.lorax.runtime.LoraxMain;
import dev.lorax.runtime.LoraxSource;
import dev.lorax.runtime.Text;
import dev.lorax.runtime.Tree;
import java.util.List;

/** Generated from {@code untyped.lrx}. Edit that file, not this one. */
public final class Untyped {
    private Untyped() {}

    /**
     * Adds a key to a search tree, and gives the tree.
     *
     * <p>From {@code untyped.lrx}, line 4.
     *
     * @param tree {@code tree<int>}
     * @param key {@code int}
     * @return {@code tree<int>}
     */
    public static IntTree insert(IntTree tree, int key) {
        if (tree == null) {
            return twig(key);
        }
        int side = key >= tree.value() ? 1 : 0;
        tree.setChild(side, insert(tree.child(side), key));
        return tree;
    }

    /**
     * Counts the nodes that have no child.
     *
     * <p>From {@code untyped.lrx}, line 12.
     *
     * @param tree {@code tree<string>}
     * @return {@code int}
     */
    public static int tips(Tree<Text> tree) {
        int count = 0;
        for (Tree<Text> child : eachChild(tree)) {
            int below = tips(child); // at least 1
            count += below;
        }
        return Math.max(count, 1);
    }

    /**
     * Counts the nodes that have no child.
     *
     * <p>From {@code untyped.lrx}, line 12.
     *
     * @param tree {@code tree<int>}
     * @return {@code int}
     */
    public static int tips(IntTree tree) {
        int count = 0;
        for (IntTree child : eachChild(tree)) {
            int below = tips(child); // at least 1
            count += below;
        }
        return Math.max(count, 1);
    }

    /**
     * From {@code untyped.lrx}, line 24.
     *
     * @param key {@code int}
     * @return {@code tree<int>}
     */
    public static IntTree twig(int key) {
        IntTree node = leaf(key, 2);
        return node;
    }

    /**
     * From {@code untyped.lrx}, line 30.
     *
     * @param args {@code list<string>}
     */
    public static void main(List<Text> args) {
        Tree<Text> arguments = arguments("untyped.lrx", args);
        IntTree numbers = null;
        for (int i = 0; i < 5; i += 1) {
            numbers = widened(insert(numbers, i * 3 % 5), 2);
        }
        for (int i = 0; i < branchingFactor(numbers, 2); i += 1) {
            print(child(numbers, i));
        }
        Text label = Text.of("");
        if (tips(arguments) > 1 && numbers != null) {
            label = Text.of("many");
        } else {
            label = Text.of("few");
        }
        print(tips(numbers), label, "\n");
    }

    /**
     * Runs {@code untyped.lrx} as a program.
     *
     * @param args the command line
     */
    @LoraxGenerated
    public static void main(String[] args) {
        LoraxMain.runVoid(Untyped::main, args);
    }

    /** Ties this class to its source, for fault reports, debuggers and the Lorax files that use it. */
    @LoraxSource(
            version = 2,
            file = "untyped.lrx",
            lines = {
                    "30:4 31:5 34:6 35:7 36:8 47:12 48:13 49:14 50:15 51:16 53:18 64:12 65:13 66:14 67:15 68:16 70:18",
                    "79:24 80:26 81:27 89:30 91:31 92:32 95:33 98:34 104:35 105:36 112:0"},
            declarations = {
                    "tree<int> insert(tree<int> _0, int key) {}",
                    "int `tips=tips`(tree<string> _0) {}",
                    "int `tips=tips`(tree<int> _0) {}",
                    "tree<int> twig(int key) {}"})
    private interface LoraxOrigin {}
}
