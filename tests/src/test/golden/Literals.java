import static dev.lorax.runtime.Dicts.dictOf;
import static dev.lorax.runtime.Dicts.entry;
import static dev.lorax.runtime.Lists.listOf;
import static dev.lorax.runtime.Trees.textTree;
import static dev.lorax.runtime.Trees.tree;

import dev.lorax.runtime.IntTree;
import dev.lorax.runtime.LoraxGenerated;
import dev.lorax.runtime.LoraxSource;
import dev.lorax.runtime.Text;
import dev.lorax.runtime.Tree;
import dev.lorax.runtime.Tuple2;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/** Generated from {@code literals.lrx}. Edit that file, not this one. */
public final class Literals {
    private Literals() {}

    /** From {@code literals.lrx}, line 1. */
    public static IntTree small = tree(1, tree(2), tree(3, null, tree(5)));

    /** From {@code literals.lrx}, line 2. */
    public static Tree<Text> folders = textTree("home",
            textTree("ann",
                    textTree("letters"),
                    textTree("photographs", textTree("2013"), textTree("2014"), textTree("2015"))),
            textTree("bo", textTree("music"), textTree("recipes")),
            textTree("guest")).widen(Tree.OPEN);

    /** From {@code literals.lrx}, line 3. */
    public static NavigableMap<Text, Tuple2<Integer, Double>> stock = dictOf(pair("bolt", new Tuple2<>(120, 0.05)),
            pair("nut", new Tuple2<>(80, 0.02)));

    /** From {@code literals.lrx}, line 4. */
    public static List<Character> marks = listOf('\'', '\\', '\n', 'é');

    /** From {@code literals.lrx}, line 5. */
    public static long big = 3000000000L;

    /** From {@code literals.lrx}, line 6. */
    public static float tiny = 1.5e-12f;

    @LoraxGenerated
    private static Map.Entry<Text, Tuple2<Integer, Double>> pair(String key, Tuple2<Integer, Double> value) {
        return entry(Text.of(key), value);
    }

    /** Ties this class to its source, for fault reports, debuggers and the Lorax files that use it. */
    @LoraxSource(
            version = 1,
            file = "literals.lrx",
            lines = {"22:1 25:2 33:3 37:4 40:5 43:6 45:0"},
            declarations = {
                    "tree<int>(2) small;",
                    "tree<string>(*) folders;",
                    "dict<string, tuple<int, double>> stock;",
                    "list<char> marks;",
                    "long big;",
                    "float tiny;"})
    private interface LoraxOrigin {}
}
