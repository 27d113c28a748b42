// A binary search tree of ints.

import static dev.lorax.runtime.Trees.checkDegree;
import static dev.lorax.runtime.Trees.child;
import static dev.lorax.runtime.Trees.foldToLong;
import static dev.lorax.runtime.Trees.leaf;
import static dev.lorax.runtime.Trees.size;
import static dev.lorax.runtime.Trees.value;

import dev.lorax.runtime.IntTree;
import dev.lorax.runtime.LoraxSource;

/** Generated from {@code search_tree.lrx}. Edit that file, not this one. */
public final class SearchTree {
    private SearchTree() {}

    /**
     * Tells whether a search tree holds the key.
     *
     * <p>From {@code search_tree.lrx}, line 4.
     *
     * @param t {@code tree<int>}
     * @param key {@code int}
     * @return {@code bool}
     */
    public static boolean has(IntTree t, int key) {
        while (t != null) {
            if (t.value() == key) {
                return true;
            }
            t = t.child(key < t.value() ? 0 : 1);
        }
        return false;
    }

    /**
     * Adds a key, and gives the root.
     *
     * <p>A key that is there already is added again, to the right.
     *
     * <p>From {@code search_tree.lrx}, line 17.
     *
     * @param t {@code tree<int>}
     * @param key {@code int}
     * @return {@code tree<int>}
     */
    public static IntTree add(IntTree t, int key) {
        if (t == null) {
            return leaf(key, 2);
        }

        // Smaller keys go left.
        int side = key < t.value() ? 0 : 1;
        t.setChild(side, add(t.child(side), key)); // returns at once if the child stays
        return checkDegree(t, 2);
    }

    /** From {@code search_tree.lrx}, line 26. */
    private static int smallest(IntTree t) {
        while (child(t, 0) != null) {
            t = t.child(0);
        }
        return value(t);
    }

    /**
     * From {@code search_tree.lrx}, line 31.
     *
     * @param t {@code tree<int>}
     * @return {@code double}
     */
    public static double mean(IntTree t) {
        return (double) foldToLong(t, 0L, (sum, key) -> sum + key.value()) / (double) size(t);
    }

    /** Ties this class to its source, for fault reports, debuggers and the Lorax files that use it. */
    @LoraxSource(
            version = 1,
            file = "search_tree.lrx",
            lines = {"26:4 27:5 28:6 31:7 33:9 47:17 48:18 53:21 54:22 55:23 59:26 60:27 63:28 72:31 73:32"},
            declarations = {
                    "bool has(tree<int> t, int key) {}",
                    "tree<int>(2) add(tree<int> t, int key) {}",
                    "double mean(tree<int> t) {}"})
    private interface LoraxOrigin {}
}
