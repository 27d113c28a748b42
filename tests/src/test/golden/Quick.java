import static dev.lorax.runtime.Lists.listOf;
import static dev.lorax.runtime.Lists.texts;
import static dev.lorax.runtime.Reductions.reduceToInt;
import static dev.lorax.runtime.Trees.checkDegree;
import static dev.lorax.runtime.Trees.eachLeaf;
import static dev.lorax.runtime.Trees.foldToInt;
import static dev.lorax.runtime.Trees.leaf;
import static dev.lorax.runtime.Trees.tree;
import static dev.lorax.runtime.Trees.value;

import dev.lorax.runtime.IntTree;
import dev.lorax.runtime.Lists;
import dev.lorax.runtime.LoraxGenerated;
import dev.lorax.runtime.LoraxRecord;
import dev.lorax.runtime.LoraxSource;
import dev.lorax.runtime.RecordTree;
import dev.lorax.runtime.Text;
import dev.lorax.runtime.Tree;
import dev.lorax.runtime.Values;
import java.util.List;

/** Generated from {@code quick.lrx}. Edit that file, not this one. */
public final class Quick {
    private Quick() {}

    /**
     * What the compiler can do because it knows what a tree is.
     *
     * <p>From {@code quick.lrx}, line 2.
     *
     * @param name {@code string}
     * @param weight {@code int}
     */
    public record Part(Text name, int weight) implements LoraxRecord {
        @Override
        @LoraxGenerated
        public Object[] loraxFields() {
            return new Object[] {name, weight};
        }

        @Override
        @LoraxGenerated
        public Part loraxCopy() {
            return new Part(Values.copyKey(name), weight);
        }

        @Override
        @LoraxGenerated
        public RecordTree<Part> loraxNode() {
            return new Node();
        }

        /** Holds the fields in the tree itself, which saves an object for each node. */
        @LoraxGenerated
        private static final class Node extends RecordTree<Part> {
            private Text name;
            private int weight;

            @Override
            protected Part load() {
                return new Part(name, weight);
            }

            @Override
            protected void store(Part value) {
                name = value.name;
                weight = value.weight;
            }
        }
    }

    /** From {@code quick.lrx}, line 4. */
    public static List<Part> stock = listOf(newPart("bolt", 2), newPart("nut", 1));

    /** From {@code quick.lrx}, line 5. */
    public static List<Text> units = texts("g", "kg");

    /**
     * From {@code quick.lrx}, line 7.
     *
     * @param levels {@code int}
     * @return {@code tree<int>}
     */
    public static IntTree complete(int levels) {
        if (levels == 0) {
            return leaf(0, 2);
        }
        return tree(levels, complete(levels - 1), complete(levels - 1));
    }

    /**
     * Finds the node that holds the key.
     *
     * <p>From {@code quick.lrx}, line 13.
     *
     * @param t {@code tree<int>}
     * @param key {@code int}
     * @return {@code tree<int>}
     */
    public static IntTree search(IntTree t, int key) {
        checkDegree(t, 2);
        while (t != null && t.value() != key) {
            t = t.child(key < t.value()
                    ? 0
                    : 1);
        }
        return t;
    }

    /**
     * From {@code quick.lrx}, line 24.
     *
     * @param t {@code tree<int>}
     * @return {@code int}
     */
    public static int sumOfSquares(IntTree t) {
        return foldToInt(t, 0, (sum, v) -> sum + v.value() * v.value());
    }

    /**
     * From {@code quick.lrx}, line 28.
     *
     * @param v {@code int}
     * @param below {@code list<int>}
     * @return {@code int}
     */
    public static int taller(int v, List<Integer> below) {
        return below.isEmpty() ? 1 : 1 + Lists.max(below);
    }

    /**
     * From {@code quick.lrx}, line 30.
     *
     * @param t {@code tree<int>}
     * @return {@code int}
     */
    public static int levels(IntTree t) {
        return reduceToInt(t, 0, (v, below) -> taller(v.value(), below));
    }

    /**
     * From {@code quick.lrx}, line 32.
     *
     * @param t {@code tree<Part>}
     * @return {@code int}
     */
    public static int weight(Tree<Part> t) {
        return reduceToInt(t, 0, (part, below) -> weightOf(part) + Lists.sumInts(below));
    }

    /**
     * From {@code quick.lrx}, line 36.
     *
     * @param t {@code tree<Part>}
     */
    public static void paint(Tree<Part> t) {
        for (Tree<Part> part : eachLeaf(t)) {
            setWeight(part, weightOf(part) + 1);
        }
    }

    @LoraxGenerated
    private static int weightOf(Tree<Part> t) {
        return t instanceof Part.Node node && node.holdsFields() ? node.weight : value(t).weight();
    }

    @LoraxGenerated
    private static Part withWeight(Part old, int weight) {
        return new Part(old.name(), weight);
    }

    @LoraxGenerated
    private static void setWeight(Tree<Part> t, int value) {
        if (t instanceof Part.Node node && node.holdsFields()) {
            node.weight = value;
        } else {
            t.set(withWeight(value(t), value));
        }
    }

    @LoraxGenerated
    private static Part newPart(String name, int weight) {
        return new Part(Text.of(name), weight);
    }

    /** Ties this class to its source, for fault reports, debuggers and the Lorax files that use it. */
    @LoraxSource(
            version = 1,
            file = "quick.lrx",
            lines = {
                    "34:2 54:0 73:4 76:5 84:7 85:8 88:9 100:13 102:14 103:15 104:16 105:18 107:21 116:24 117:25",
                    "127:28 137:30 147:32 148:33 156:36 157:37 160:38 162:0"},
            declarations = {
                    "record Part(string name, int weight);",
                    "list<Part> stock;",
                    "list<string> units;",
                    "tree<int>(2) complete(int levels) {}",
                    "tree<int>(2) search(tree<int>(2) t, int key) {}",
                    "int sumOfSquares(tree<int> t) {}",
                    "int taller(int v, list<int> below) {}",
                    "int levels(tree<int> t) {}",
                    "int weight(tree<Part> t) {}",
                    "void paint(tree<Part> t) {}"})
    private interface LoraxOrigin {}
}
