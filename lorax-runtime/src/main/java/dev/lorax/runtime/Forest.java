package dev.lorax.runtime;

import static dev.lorax.runtime.Faults.requireForest;
import static dev.lorax.runtime.Faults.requireFunction;
import static dev.lorax.runtime.Faults.requireList;

import dev.lorax.runtime.Functions.Function3;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * An immutable row of trees: the {@linkplain #leaf leaf}, which is empty, or a node with an element, a <em>sibling</em>
 * forest (the nodes to its right) and a <em>child</em> forest (the row below it). It is (g)ROOT's tree.
 *
 * <pre>
 * of(1, of(4), of(2, of(3), leaf()))                         1 - 4
 *                                                            |
 * prints as '(1 (4 leaf leaf) (2 (3 leaf leaf) leaf))        2 - 3
 * </pre>
 *
 * <p>The examples below are of that forest. A <em>list</em> is a forest linked through its children alone.
 *
 * <p>Nothing changes a forest, so forests share their parts, and threads may share forests. A million levels are as good
 * as a million siblings: no operation needs stack in proportion to either. In the costs below, <i>n</i> is the number of
 * nodes, a shared part counting each time that it is met. Where no cost is given it is constant. A null in place of a
 * forest or a function is a {@link LoraxException}.
 *
 * @param <T> the type of the elements, which may be null
 */
@SuppressWarnings("exports")
public abstract sealed class Forest<T extends @Nullable Object> implements Iterable<T> {
    // The leaf is its own sibling and child.
    final Forest<T> sibling;
    final Forest<T> child;

    private Forest() {
        sibling = this;
        child = this;
    }

    private Forest(Forest<T> sibling, Forest<T> child) {
        this.sibling = sibling;
        this.child = child;
    }

    private static final class OfObject<T extends @Nullable Object> extends Forest<T> {
        static final Forest<?> LEAF = new OfObject<>();

        private final T element;

        @SuppressWarnings("NullAway") // The leaf's element is never read.
        private OfObject() {
            element = null;
        }

        OfObject(T element, Forest<T> sibling, Forest<T> child) {
            super(sibling, child);
            this.element = element;
        }
    }

    private static final class OfInt extends Forest<Integer> {
        private final int element;

        OfInt(int element, Forest<Integer> sibling, Forest<Integer> child) {
            super(sibling, child);
            this.element = element;
        }
    }

    /** The element of a node that is known not to be the leaf. An abstract method here made searches a fifth slower. */
    @SuppressWarnings("unchecked") // An OfInt is a Forest<Integer>.
    final T held() {
        return this instanceof OfObject<T> node
                ? node.element
                : (T) Integer.valueOf(((OfInt) (Forest<?>) this).element);
    }

    // Construction

    /** Gives the empty forest. */
    @SuppressWarnings("unchecked") // It holds no element.
    public static <T extends @Nullable Object> Forest<T> leaf() {
        return (Forest<T>) OfObject.LEAF;
    }

    /** Makes a lone node. */
    public static <T extends @Nullable Object> Forest<T> of(T element) {
        return new OfObject<T>(element, leaf(), leaf());
    }

    /** Makes a node that shares the two forests. */
    public static <T extends @Nullable Object> Forest<T> of(T element, Forest<T> sibling, Forest<T> child) {
        return new OfObject<T>(element, requireForest("tree", sibling), requireForest("tree", child));
    }

    /** Makes a node as {@link #of(Object, Forest, Forest)} does, but keeps no box for the element. */
    public static Forest<Integer> ofInt(int element, Forest<Integer> sibling, Forest<Integer> child) {
        return new OfInt(element, requireForest("tree", sibling), requireForest("tree", child));
    }

    /** Makes a list of the elements, the first on top. O(n). */
    public static <T extends @Nullable Object> Forest<T> list(List<? extends T> elements) {
        return prepend(new ArrayList<T>(requireList("list", elements)), leaf());
    }

    /** Makes a forest with the values and the shape of a tree, whose empty slots close up. Null gives the leaf. O(n). */
    public static <T extends @Nullable Object> Forest<T> from(@Nullable Tree<T> tree) {
        return ForestListing.<T>of(tree).toForest();
    }

    /** Makes a new {@linkplain Tree#open open} tree for each node of the top row: 1[2, 3] and 4[]. O(n). */
    public List<Tree<T>> toTrees() {
        return ForestListing.of(this).toTrees();
    }

    // This node

    /** Tells whether this is the empty forest. A node without children is not. */
    @SuppressWarnings("ReferenceEquality")
    public boolean isLeaf() {
        return this == OfObject.LEAF;
    }

    /**
     * Gives the first node's element.
     *
     * @throws LoraxException if this is the leaf
     */
    public T element() {
        if (isLeaf()) {
            throw Faults.leaf("elm");
        }
        return held();
    }

    /**
     * Gives the nodes to the right of the first.
     *
     * @throws LoraxException if this is the leaf
     */
    public Forest<T> sibling() {
        if (isLeaf()) {
            throw Faults.leaf("sib");
        }
        return sibling;
    }

    /**
     * Gives the children of the first node.
     *
     * @throws LoraxException if this is the leaf
     */
    public Forest<T> child() {
        if (isLeaf()) {
            throw Faults.leaf("cld");
        }
        return child;
    }

    // The whole forest

    /** Counts the nodes. O(n). */
    public int nodeCount() {
        int count = 0;
        for (ForestWalk<T> walk = new ForestWalk<>(this); walk.hasNext(); walk.next()) {
            count++;
        }
        return count;
    }

    /** Counts the levels: 0 for the leaf, and siblings add none. O(n). */
    public int height() {
        int height = 0;
        for (ForestWalk<T> walk = new ForestWalk<>(this); walk.hasNext(); walk.next()) {
            height = Math.max(height, walk.depth() + 1);
        }
        return height;
    }

    /** Visits the elements in pre-order, lazily, with memory in proportion to the height. */
    @Override
    public Iterator<T> iterator() {
        return new ForestWalk<>(this);
    }

    @Override
    public Spliterator<T> spliterator() {
        return Spliterators.spliteratorUnknownSize(iterator(), Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    /** Streams the elements in pre-order, lazily. */
    public Stream<T> stream() {
        return StreamSupport.stream(spliterator(), false);
    }

    /** Folds the elements from the right, in pre-order: {@code step(1, step(2, step(3, step(4, start))))}. O(n). */
    public <A extends @Nullable Object> A preFold(A start, BiFunction<? super T, A, A> step) {
        return ForestFolds.preFold(this, start, requireFunction("pre-fold", step));
    }

    /** Folds the elements from the right, in post-order: {@code step(2, step(3, step(1, step(4, start))))}. O(n). */
    public <A extends @Nullable Object> A postFold(A start, BiFunction<? super T, A, A> step) {
        return ForestFolds.postFold(this, start, requireFunction("post-fold", step));
    }

    /** Folds the elements from the right, in level order: {@code step(1, step(4, step(2, step(3, start))))}. O(n). */
    public <A extends @Nullable Object> A levelFold(A start, BiFunction<? super T, A, A> step) {
        return ForestFolds.levelFold(this, start, requireFunction("level-fold", step));
    }

    /**
     * Works out a result from the leaves up. The function gets a node's element, its sibling's result and its child's
     * result, and is called in reverse pre-order. O(n).
     */
    public <A extends @Nullable Object> A fold(A ofLeaf, Function3<? super T, A, A, A> combine) {
        return ForestFolds.fold(this, ofLeaf, requireFunction("fold", combine));
    }

    // New forests

    /** Makes a list of the elements, each before its children: 1, 2, 3, 4. O(n). */
    public Forest<T> preFlatten() {
        return preFold(Forest.<T>leaf(), Forest::cons);
    }

    /** Makes a list of the elements, each after its children: 2, 3, 1, 4. O(n). */
    public Forest<T> postFlatten() {
        return postFold(Forest.<T>leaf(), Forest::cons);
    }

    /** Makes a list of the elements, level by level: 1, 4, 2, 3. O(n). */
    public Forest<T> levelFlatten() {
        return levelFold(Forest.<T>leaf(), Forest::cons);
    }

    /** Makes a forest of the same shape, calling the function on each element in pre-order. O(n). */
    public <R extends @Nullable Object> Forest<R> map(Function<? super T, ? extends R> function) {
        return ForestFolds.<T, R>map(this, requireFunction("map", function));
    }

    /**
     * Makes a forest of the elements that pass the test, which is called in pre-order. A node that fails gives its
     * place in its row to what is left of its children. O(n).
     */
    public Forest<T> filter(Predicate<? super T> test) {
        return ForestListing.of(this, requireFunction("filter", test)).toForest();
    }

    /** Makes a forest whose top row is this one's and then the other's. Linear in this top row; the rest is shared. */
    public Forest<T> graft(Forest<T> other) {
        List<Forest<T>> row = new ArrayList<>();
        for (Forest<T> node = this; !node.isLeaf(); node = node.sibling) {
            row.add(node);
        }
        Forest<T> result = requireForest("graft", other);
        for (int i = row.size() - 1; i >= 0; i--) {
            result = new OfObject<T>(row.get(i).held(), result, row.get(i).child);
        }
        return result;
    }

    /** Puts this list's elements on top of another, which is shared. Siblings here are dropped. Linear in this list. */
    public Forest<T> append(Forest<T> other) {
        List<T> elements = new ArrayList<>();
        for (Forest<T> node = this; !node.isLeaf(); node = node.child) {
            elements.add(node.held());
        }
        return prepend(elements, requireForest("append", other));
    }

    /** Does as {@link #append}, with this list's elements reversed. */
    public Forest<T> revapp(Forest<T> other) {
        Forest<T> result = requireForest("revapp", other);
        for (Forest<T> node = this; !node.isLeaf(); node = node.child) {
            result = cons(node.held(), result);
        }
        return result;
    }

    private static <T extends @Nullable Object> Forest<T> prepend(List<T> elements, Forest<T> rest) {
        Forest<T> result = rest;
        for (int i = elements.size() - 1; i >= 0; i--) {
            result = cons(elements.get(i), result);
        }
        return result;
    }

    private static <T extends @Nullable Object> Forest<T> cons(T element, Forest<T> rest) {
        return new OfObject<T>(element, leaf(), rest);
    }

    // Object

    /** Tells whether the other is a forest of the same shape, with equal elements. O(n), less what the two share. */
    @Override
    @SuppressWarnings("ReferenceEquality") // What two forests share needs no look.
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Forest<?> forest)) {
            return false;
        }
        Deque<Forest<?>> pairs = new ArrayDeque<>(List.of(this, forest));
        while (!pairs.isEmpty()) {
            Forest<?> left = pairs.pop();
            Forest<?> right = pairs.pop();
            for (; left != right; left = left.sibling, right = right.sibling) {
                if (left.isLeaf() || right.isLeaf() || !Objects.equals(left.held(), right.held())) {
                    return false;
                }
                pairs.push(right.child);
                pairs.push(left.child);
            }
        }
        return true;
    }

    /** Hashes the elements and the shape. O(n). */
    @Override
    public int hashCode() {
        int hash = 1;
        for (ForestWalk<T> walk = new ForestWalk<>(this); walk.hasNext(); ) {
            hash = 31 * hash + walk.depth();
            hash = 31 * hash + Objects.hashCode(walk.next());
        }
        return hash;
    }

    /** Gives what (g)ROOT's {@code write} does: {@code leaf}, or such as {@code '('a' leaf ('b' leaf leaf))}. O(n). */
    @Override
    public String toString() {
        return ForestPrinter.print(this);
    }
}
