import static dev.lorax.runtime.Trees.nodes;
import static dev.lorax.runtime.Trees.size;

import dev.lorax.runtime.IntTree;
import dev.lorax.runtime.LoraxSource;
import dev.lorax.runtime.NodeDicts;
import dev.lorax.runtime.Text;
import dev.lorax.runtime.Tree;
import dev.lorax.runtime.Values;
import java.io.File;
import java.util.Map;

/** Generated from {@code habits.lrx}. Edit that file, not this one. */
public final class Habits {
    private Habits() {}

    /**
     * The share of a tree's nodes whose lowest byte is odd.
     *
     * <p>From {@code habits.lrx}, line 4.
     *
     * @param t {@code tree<int>}
     * @return {@code double}
     */
    public static double oddShare(IntTree t) {
        double odd = 0.0;
        for (IntTree n : nodes(t)) {
            if ((n.value() & 0xFF) % 2 == 1) {
                odd += 1.0;
            }
        }
        return size(t) == 0 ? 0.0 : odd / size(t);
    }

    /**
     * From {@code habits.lrx}, line 12.
     *
     * @param hash {@code int}
     * @param seed {@code long}
     * @return {@code int}
     */
    public static int mix(int hash, long seed) {
        hash ^= (int) (seed >>> 32);
        return ~hash << 5 | hash >>> 27 & 0b1_1111;
    }

    /**
     * From {@code habits.lrx}, line 17.
     *
     * @param file {@code Object}
     * @param bytes {@code int}
     * @return {@code string}
     */
    public static Text describe(Object file, int bytes) {
        return Text.of(Values.cast(file, File.class).getName() + ": " + (double) bytes / 1_024 + " KiB");
    }

    /**
     * From {@code habits.lrx}, line 21.
     *
     * @param s {@code string}
     */
    public static void shout(Text s) {
        for (int i = 0; i < s.size(); i++) {
            s.set(i, Character.toUpperCase(s.get(i)));
        }
    }

    /**
     * From {@code habits.lrx}, line 25.
     *
     * @param t {@code tree<string>}
     * @return {@code dict<tree<string>, int>}
     */
    public static Map<Tree<Text>, Integer> numbered(Tree<Text> t) {
        Map<Tree<Text>, Integer> numbers = NodeDicts.newDict();
        for (Tree<Text> n : nodes(t)) {
            NodeDicts.put(numbers, n, numbers.size());
        }
        return numbers;
    }

    /** Ties this class to its source, for fault reports, debuggers and the Lorax files that use it. */
    @LoraxSource(
            version = 2,
            file = "habits.lrx",
            lines = {
                    "25:4 26:5 27:6 28:7 32:9 42:12 43:13 44:14 54:17 55:18 63:21 64:22 67:23 75:25 76:26 77:27 80:28"},
            declarations = {
                    "double oddShare(tree<int> t) {}",
                    "int mix(int hash, long seed) {}",
                    "string describe(java.lang.Object file, int bytes) {}",
                    "void shout(string s) {}",
                    "dict<tree<string>, int> numbered(tree<string> t) {}"})
    private interface LoraxOrigin {}
}
