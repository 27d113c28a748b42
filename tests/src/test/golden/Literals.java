import static dev.lorax.runtime.Dicts.dictOf;
import static dev.lorax.runtime.Dicts.entry;
import static dev.lorax.runtime.Lists.listOf;
import static dev.lorax.runtime.Trees.tree;

import dev.lorax.runtime.IntTree;
import dev.lorax.runtime.LoraxSource;
import dev.lorax.runtime.Text;
import dev.lorax.runtime.Tree;
import dev.lorax.runtime.Tuple2;
import java.util.List;
import java.util.NavigableMap;

/** Generated from {@code literals.lrx}. Edit that file, not this one. */
public final class Literals {
    private Literals() {}

    /** From {@code literals.lrx}, line 1. */
    public static IntTree small = tree(1, tree(2), tree(3, null, tree(5)));

    /** From {@code literals.lrx}, line 2. */
    public static Tree<Text> folders = tree(Text.of("home"),
            tree(Text.of("ann"),
                    tree(Text.of("letters")),
                    tree(Text.of("photographs"), tree(Text.of("2013")), tree(Text.of("2014")), tree(Text.of("2015")))),
            tree(Text.of("bo"), tree(Text.of("music")), tree(Text.of("recipes"))),
            tree(Text.of("guest"))).widen(Tree.OPEN);

    /** From {@code literals.lrx}, line 3. */
    public static NavigableMap<Text, Tuple2<Integer, Double>> stock = dictOf(
            entry(Text.of("bolt"), new Tuple2<>(120, 0.05)), entry(Text.of("nut"), new Tuple2<>(80, 0.02)));

    /** From {@code literals.lrx}, line 4. */
    public static List<Character> marks = listOf('\'', '\\', '\n', 'é');

    /** From {@code literals.lrx}, line 5. */
    public static long big = 3000000000L;

    /** From {@code literals.lrx}, line 6. */
    public static float tiny = 1.5e-12f;

    /** Ties this class to its source, for fault reports, debuggers and the Lorax files that use it. */
    @LoraxSource(
            version = 1,
            file = "literals.lrx",
            lines = {"19:1 22:2 30:3 34:4 37:5 40:6"},
            declarations = {
                    "tree<int>(2) small;",
                    "tree<string>(*) folders;",
                    "dict<string, tuple<int, double>> stock;",
                    "list<char> marks;",
                    "long big;",
                    "float tiny;"})
    private interface LoraxOrigin {}
}
