package old;

import static dev.lorax.runtime.Dicts.dictOf;
import static dev.lorax.runtime.Dicts.entry;
import static dev.lorax.runtime.Trees.checkDegree;
import static dev.lorax.runtime.Trees.tree;
import static dev.lorax.runtime.Trees.values;

import dev.lorax.runtime.CharTree;
import dev.lorax.runtime.IntTree;
import dev.lorax.runtime.LoraxRecord;
import dev.lorax.runtime.LoraxSource;
import dev.lorax.runtime.Text;
import dev.lorax.runtime.Tree;
import dev.lorax.runtime.Tuple2;
import dev.lorax.runtime.Values;
import java.io.File;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.Function;

/** Generated from {@code shelf.lrx}. Edit that file, not this one. */
public final class Shelf {
    private Shelf() {}

    /** From {@code shelf.lrx}, line 5. */
    public record Book(Text title, long pages, CharTree index) implements LoraxRecord {
        @Override
        public Object[] loraxFields() {
            return new Object[] {title, pages, index};
        }

        @Override
        public Book loraxCopy() {
            return new Book(Values.copyKey(title), pages, index);
        }
    }

    /** From {@code shelf.lrx}, line 6. */
    public record Loan(int days) implements LoraxRecord {
        @Override
        public Object[] loraxFields() {
            return new Object[] {days};
        }
    }

    /** From {@code shelf.lrx}, line 8. */
    public static int opened = 1;

    /** From {@code shelf.lrx}, line 9. */
    public static Tree<Text> topics = tree(Text.of("all")).widen(Tree.OPEN);

    /** From {@code shelf.lrx}, line 10. */
    private static int secret = 2;

    /** From {@code shelf.lrx}, line 12. */
    public static IntTree widen(IntTree t) {
        checkDegree(t, 3);
        return checkDegree(t, 3);
    }

    /** From {@code shelf.lrx}, line 13. */
    public static <K, V> Tuple2<K, List<V>> pair(K key, Tree<V> t) {
        return new Tuple2<>(key, values(t));
    }

    /** From {@code shelf.lrx}, line 14. */
    public static NavigableMap<Text, Function<Integer, Double>> rates() {
        return dictOf(entry(Text.of("half"), (Function<Integer, Double>) n -> (double) (int) n / 2.0));
    }

    /** From {@code shelf.lrx}, line 15. */
    public static String nameOf(File file) {
        return file.getName();
    }

    /** From {@code shelf.lrx}, line 16. */
    public static Loan lend(Book book) {
        return new Loan(secret);
    }

    /** From {@code shelf.lrx}, line 17. */
    public static void switch_(boolean on) {
        opened++;
    }

    /** Ties this class to its source, for fault reports, debuggers and the Lorax files that use it. */
    @LoraxSource(
            version = 1,
            file = "shelf.lrx",
            lines = {"27:5 40:6 48:8 51:9 54:10 57:12 63:13 68:14 73:15 78:16 83:17"},
            declarations = {
                    "record Book(string title, long pages, tree<char>(2) index);",
                    "private record Loan(int days);",
                    "int opened;",
                    "tree<string>(*) topics;",
                    "tree<int>(3) widen(tree<int>(3) t) {}",
                    "<K, V> tuple<K, list<V>> pair(K key, tree<V> t) {}",
                    "dict<string, func<double(int)>> rates() {}",
                    "java.lang.String nameOf(java.io.File file) {}",
                    "Loan lend(Book book) {}",
                    "void switch(bool on) {}"})
    private interface LoraxOrigin {}
}
