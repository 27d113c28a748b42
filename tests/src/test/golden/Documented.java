import static dev.lorax.runtime.Console.println;
import static dev.lorax.runtime.Trees.levelOrder;
import static dev.lorax.runtime.Values.nonNull;

import dev.lorax.runtime.LoraxException;
import dev.lorax.runtime.LoraxGenerated;
import dev.lorax.runtime.LoraxRecord;
import dev.lorax.runtime.LoraxSource;
import dev.lorax.runtime.RecordTree;
import dev.lorax.runtime.Tree;
import java.util.function.Function;

/** Generated from {@code documented.lrx}. Edit that file, not this one. */
public final class Documented {
    private Documented() {}

    /**
     * A place on the map.
     *
     * <p>From {@code documented.lrx}, line 6.
     *
     * @param x metres to the east
     * @param y {@code int}
     */
    public record Point(int x, int y) implements LoraxRecord {
        @Override
        @LoraxGenerated
        public Object[] loraxFields() {
            return new Object[] {x, y};
        }

        @Override
        @LoraxGenerated
        public RecordTree<Point> loraxNode() {
            return new Node();
        }

        /** Holds the fields in the tree itself, which saves an object for each node. */
        @LoraxGenerated
        private static final class Node extends RecordTree<Point> {
            private int x;
            private int y;

            @Override
            protected Point load() {
                return new Point(x, y);
            }

            @Override
            protected void store(Point value) {
                x = value.x;
                y = value.y;
            }
        }
    }

    /**
     * Counts the nodes that pass {@code test}; see {@code size}.
     *
     * <p>&#64;param tset a slip of the pen
     *
     * <p>From {@code documented.lrx}, line 18.
     *
     * @param <T> what the nodes hold
     * @param t a tree, or null, which is written at such length here that the line has to be broken somewhere
     *     before it ends
     * @param test {@code func<bool(T)>}
     * @return how many there are
     * @throws LoraxException if the test ends in a fault
     * @since 1.2
     */
    public static <T> int passing(Tree<T> t, Function<T, Boolean> test) {
        int found = 0;
        for (Tree<T> node : levelOrder(t)) {
            if (nonNull(test).apply(node.get())) {
                found++;
            }
        }
        return found;
    }

    /**
     * Is a &lt; b? Ask &#64;home.
     *
     * <p>&#64;return nothing, as this gives no value
     *
     * <p>&#64;deprecated
     *
     * <p>From {@code documented.lrx}, line 30.
     *
     * @param new_ the name that Java cannot take
     */
    public static void tell(int new_) {
        println(new_);
    }

    /**
     * From {@code documented.lrx}, line 35.
     *
     * @param n only what is written is carried over
     */
    private static int twice(int n, int unused) {
        return 2 * n;
    }

    /** Ties this class to its source, for fault reports, debuggers and the Lorax files that use it. */
    @LoraxSource(
            version = 1,
            file = "documented.lrx",
            lines = {"25:6 39:0 72:18 73:19 74:20 75:21 79:23 93:30 94:31 95:32 102:35 103:36"},
            declarations = {
                    "record Point(int x, int y);",
                    "<T> int passing(tree<T> t, func<bool(T)> test) {}",
                    "void tell(int new) {}"})
    private interface LoraxOrigin {}
}
