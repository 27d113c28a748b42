package dev.lorax.runtime;

import static dev.lorax.runtime.Faults.requireFunction;
import static dev.lorax.runtime.Faults.requireList;
import static dev.lorax.runtime.Faults.requireNode;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A node of a mutable tree, and the tree below it. The empty tree is {@code null}.
 *
 * <pre>
 * Tree.of(1, Tree.of(2), Tree.of(3, null, Tree.of(4)))        1
 *                                                            / \
 * prints as 1[2, 3[null, 4]]                                2   3
 *                                                                \
 *                                                                 4
 * </pre>
 *
 * <p>A node holds a value and numbered <em>slots</em>, each empty or holding a child. All nodes of a tree have the same
 * number of slots, its <em>degree</em>; in an {@linkplain #open open} tree there is no limit. Numbers, booleans and
 * characters are held unboxed: see {@link PrimitiveTree}.
 *
 * <p><b>Every tree stays a tree.</b> A node has at most one parent and is never its own ancestor: attaching a node moves
 * it from where it was. An operation that cannot be done throws {@link LoraxException} and changes nothing.
 *
 * <p>A tree a million levels deep is as good as any: no operation needs stack in proportion to depth. In the costs
 * below, <i>n</i> is the number of nodes under and including this one, <i>d</i> its depth, and <i>w</i> the number of
 * its slots up to the last child. Where no cost is given it is constant.
 *
 * <p>A tree may be edited during a walk over it, by a callback or between steps of an iterator. It stays whole, but the
 * walk may miss or repeat the nodes that moved. The methods that give a list take a snapshot instead.
 *
 * <p><b>Trees are not thread-safe.</b> Threads may share one only while none of them changes it.
 *
 * @param <T> the type of the values, which may be null
 */
@SuppressWarnings("exports")
public abstract sealed class Tree<T extends @Nullable Object> implements Iterable<T>
        permits PrimitiveTree, RecordTree, ObjectTree {
    /** The degree {@code *}: no limit. It is greater than every other degree. */
    public static final int OPEN = 0x7FFF_2A2A;

    /**
     * HotSpot inlines no method whose signature names a class that its jar has yet to resolve, and the hot paths pass an
     * operation's name along without ever using it.
     */
    @SuppressWarnings("UnusedVariable")
    private static final Class<?> RESOLVED = String.class;

    // With a compact header and four bytes of value, these three fill 24 bytes. Slots explains them.
    @Nullable
    Tree<T> parent;

    @Nullable
    Object first;

    @Nullable
    Tree<T> second;

    /** A lone node of degree 2. */
    Tree() {}

    /** A node of degree 2, over children that {@link Literals#areReady} has passed. */
    Tree(@Nullable Tree<T> first, @Nullable Tree<T> second) {
        this.first = first;
        this.second = second;
        if (first != null) {
            first.parent = this;
        }
        if (second != null) {
            second.parent = this;
        }
    }

    // Construction

    /**
     * Builds a tree of the least degree that fits: the number of children, or the degree of the widest, and at least 1.
     * The children are attached as by {@link #setChild}; null leaves a slot empty.
     *
     * @throws LoraxException if a node is given twice
     */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static <T extends @Nullable Object> Tree<T> of(T value, @Nullable Tree<T>... children) {
        return Literals.adoptAll(Nodes.unary(value), children, 1);
    }

    /** Builds a tree as {@link #of} does, whose nodes take any number of children. */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static <T extends @Nullable Object> Tree<T> open(T value, @Nullable Tree<T>... children) {
        return Literals.adoptAll(Nodes.unary(value), children, OPEN);
    }

    /**
     * Builds an open tree that mirrors a hierarchy of your own, in O(n). The function is asked once for each value, in
     * preorder. A null among its answers leaves a slot empty, and a null answer means no children.
     *
     * @throws LoraxException if an object turns up below itself
     */
    public static <T> Tree<T> from(
            T root, Function<? super T, ? extends @Nullable Iterable<? extends @Nullable T>> children) {
        return Builders.mirror(root, requireFunction("from", children));
    }

    /**
     * Grows an open tree from a value, in O(n). The function lists the values of a node's children, and is asked once for
     * each node, in preorder. Unlike in {@link #from}, a value may be null, and may recur below itself.
     */
    public static <T extends @Nullable Object> Tree<T> unfold(
            T seed, Function<? super T, ? extends Iterable<? extends T>> children) {
        return Builders.unfold(seed, requireFunction("unfold", children));
    }

    /**
     * Links rows into open trees by their ids, which are told apart by {@code equals}. Tops and children keep the order
     * of the rows. A row is a top if its parent is its own id, or is no row's id and is null, an empty string, zero or
     * negative. O(n).
     *
     * @throws LoraxException if an id is repeated, or any other parent is unknown, or the parents form a cycle
     */
    public static <T extends @Nullable Object, K extends @Nullable Object> List<Tree<T>> stratify(
            List<T> rows, Function<? super T, K> id, Function<? super T, K> parent) {
        return Stratifier.of(
                Lists.copy(requireList("stratify", rows)),
                requireFunction("stratify", id),
                requireFunction("stratify", parent));
    }

    /**
     * Makes open trees of the pieces of paths, in order of first appearance. Paths share the nodes of a common prefix, and
     * empty pieces are skipped. The empty separator splits into characters. Linear in the text.
     *
     * <pre>
     * a/b/c, a/d and /e:  "a"["b"["c"], "d"] and "e"[]
     * </pre>
     */
    public static List<Tree<String>> fromPaths(List<String> paths, String separator) {
        return Builders.fromPaths(paths, separator, piece -> piece);
    }

    // This node

    /** Gives this node's value. For a record that Lorax declared, it is an equal record but may be another object. */
    public abstract T get();

    /** Replaces this node's value, and gives the new one. */
    public abstract T set(T value);

    /** Gives the number of slots; for an open node, the last occupied slot plus 1. */
    public final int degree() {
        return isOpen() ? slotsUsed() : declaredDegree();
    }

    /** Tells whether this tree's nodes take any number of children. */
    public final boolean isOpen() {
        return declaredDegree() == OPEN;
    }

    /** Tells whether this node has no child. */
    public final boolean isLeaf() {
        return isBinary() ? first == null && second == null : Slots.slotsUsed(this) == 0;
    }

    // Neighbours

    /**
     * Gives the child in a slot, or null if the slot is empty or past the degree.
     *
     * @throws LoraxException if the slot is negative
     */
    public @Nullable Tree<T> child(int slot) {
        return at(slot);
    }

    /** Lists the children from left to right, without the empty slots. O(w). */
    public final List<Tree<T>> children() {
        return Traversals.children(this);
    }

    /** Gives the parent, or null. */
    public @Nullable Tree<T> parent() {
        return parent;
    }

    /** Gives the topmost ancestor, or this node if it has none. O(d). */
    public Tree<T> top() {
        return Relatives.top(this);
    }

    /** Lists the ancestors, nearest first. O(d). */
    public final List<Tree<T>> ancestors() {
        return Relatives.ancestors(this);
    }

    /** Counts the ancestors. O(d). */
    public final int depth() {
        return Relatives.depth(this);
    }

    /** Gives this node's slot in its parent, or -1. At worst linear in the parent's slots. */
    public final int slot() {
        return parent == null ? -1 : Slots.indexOf(parent, this);
    }

    /** Gives the parent's next child, or null. Stepping through all the children of a wide node takes linear time. */
    public @Nullable Tree<T> sibling() {
        return Relatives.sibling(this);
    }

    /** Gives the lowest node that is or is above both this one and the other; null if they are in different trees. O(d). */
    public @Nullable Tree<T> lca(Tree<T> other) {
        return Relatives.commonAncestor(this, requireNode("lca", other));
    }

    /** Lists the nodes from this one to the other, both included; none if they are in different trees. O(d). */
    public final List<Tree<T>> path(Tree<T> other) {
        return Relatives.path(this, requireNode("path", other));
    }

    /** Counts the edges between this node and the other; -1 if they are in different trees. O(d). */
    public final int distance(Tree<T> other) {
        return Relatives.distance(this, requireNode("distance", other));
    }

    // The whole tree

    /** Counts the nodes. O(n). */
    public final int size() {
        return Measures.size(this);
    }

    /** Counts the levels; a lone node has 1. O(n). */
    public final int height() {
        return Measures.height(this);
    }

    /** Lists the nodes, each before its children: 1, 2, 4, 5, 3 for {@code 1[2[4, 5], 3]}. O(n). */
    public final List<Tree<T>> preorder() {
        return Traversals.preorder(this, false);
    }

    /** Lists the nodes, each after its children: 4, 5, 2, 3, 1 for {@code 1[2[4, 5], 3]}. O(n). */
    public final List<Tree<T>> postorder() {
        return Traversals.postorder(this);
    }

    /** Lists the nodes, each after its slot 0 and before the others: 4, 2, 5, 1, 3 for {@code 1[2[4, 5], 3]}. O(n). */
    public final List<Tree<T>> inorder() {
        return Traversals.inorder(this);
    }

    /** Lists the nodes level by level: 1, 2, 3, 4, 5 for {@code 1[2[4, 5], 3]}. O(n). */
    public final List<Tree<T>> levelOrder() {
        return Traversals.levelOrder(this);
    }

    /** Lists the nodes of each level: [1], [2, 3], [4, 5] for {@code 1[2[4, 5], 3]}. O(n). */
    public final List<List<Tree<T>>> levels() {
        return Traversals.levels(this);
    }

    /**
     * Visits the nodes in preorder, but none below a node for which the visitor gives false. A node's children are those
     * that it has right after its visit, so the visitor may rearrange them, or detach the node. O(n).
     */
    public final void walk(Predicate<? super Tree<T>> visitor) {
        Traversals.walk(this, requireFunction("walk", visitor));
    }

    /** Lists the nodes that have no child, from left to right. O(n). */
    public final List<Tree<T>> leaves() {
        return Traversals.preorder(this, true);
    }

    /**
     * Gives the node at a position in level order, this one being 0. It looks no further than that node.
     *
     * @throws LoraxException if there is none
     */
    public Tree<T> nth(int position) {
        return Traversals.nth(this, position);
    }

    /** Gives the first node in preorder whose value passes the test, or null. It looks no further than that node. */
    public @Nullable Tree<T> find(Predicate<? super T> test) {
        return Traversals.find(this, requireFunction("find", test));
    }

    /** Lists the nodes whose values pass the test, in preorder. O(n). */
    public final List<Tree<T>> findAll(Predicate<? super T> test) {
        return Traversals.findAll(this, requireFunction("findall", test));
    }

    /** Goes down to the first child that holds each value in turn. Gives the node reached, or null. O(w) a value. */
    public @Nullable Tree<T> lookup(List<? extends T> values) {
        return Traversals.lookup(this, requireList("lookup", values));
    }

    /** Lists the values in preorder. O(n). */
    public final List<T> values() {
        return Traversals.values(this);
    }

    /** Visits the values in preorder, lazily, with memory in proportion to the height. */
    @Override
    public final Iterator<T> iterator() {
        return new Walk.PreorderValues<>(this);
    }

    @Override
    public final Spliterator<T> spliterator() {
        return Spliterators.spliteratorUnknownSize(iterator(), Spliterator.ORDERED);
    }

    /** Streams the values in preorder, lazily. For a stream of nodes use a traversal: {@code preorder().stream()}. */
    public final Stream<T> stream() {
        return StreamSupport.stream(spliterator(), false);
    }

    /** Folds the values from the left, in preorder. O(n). */
    public final <A extends @Nullable Object> A fold(A start, BiFunction<A, ? super T, A> step) {
        requireFunction("fold", step);
        return Folds.fold(this, start, (sum, node) -> step.apply(sum, node.get()));
    }

    /**
     * Works out a result from the leaves up. The function gets a node's value and a new list of what its children gave;
     * empty slots add nothing to the list. O(n).
     */
    public final <R extends @Nullable Object> R reduce(BiFunction<? super T, List<R>, R> combine) {
        return Folds.reduce(this, requireFunction("reduce", combine));
    }

    // New trees

    /** Makes a tree with the same shape, degree and values, and no parent. The values are not copied in depth. O(n). */
    public Tree<T> copy() {
        return Copies.copy(this, declaredDegree());
    }

    /** Makes a tree of the same shape and degree, calling the function on each value in preorder. O(n). */
    public final <R extends @Nullable Object> Tree<R> map(Function<? super T, ? extends R> function) {
        requireFunction("map", function);
        return Copies.map(this, node -> Nodes.<R>binary(function.apply(node.get())));
    }

    /**
     * Makes open trees of the values that pass the test. A node that fails gives way to its surviving descendants, and
     * empty slots close up. O(n).
     *
     * <pre>
     * 1[2[3, 5], 7]   odd:  1[3, 5, 7]   above 1:  2[3, 5] and 7[]
     * </pre>
     */
    public final List<Tree<T>> filter(Predicate<? super T> test) {
        return Derivations.filter(this, requireFunction("filter", test));
    }

    /**
     * Copies the nodes whose values pass the test, which is put in preorder, and their ancestors. Gives null if none
     * passes. An open node closes the gap that a child leaves, and any other keeps the empty slot. O(n).
     *
     * <pre>
     * 1[2[3, 5], 7]   above 4:  1[2[null, 5], 7]
     * </pre>
     */
    public @Nullable Tree<T> keep(Predicate<? super T> test) {
        return Derivations.keep(this, requireFunction("keep", test));
    }

    /** Copies so many levels from the top; less than one gives null. It looks no further than the level below them. */
    public @Nullable Tree<T> truncate(int levels) {
        return Derivations.truncate(this, levels);
    }

    /** Makes a tree of the same shape and degree that holds, at each node, what {@link #reduce} gives there. O(n). */
    public final <R extends @Nullable Object> Tree<R> accumulate(BiFunction<? super T, List<R>, R> combine) {
        return Derivations.accumulate(this, requireFunction("accumulate", combine));
    }

    /**
     * Makes a tree of the same shape and degree from the top down. In preorder, the function gets its own result for the
     * parent, or {@code start} at the top, and a node's value. O(n).
     */
    public final <R extends @Nullable Object> Tree<R> inherit(R start, BiFunction<R, ? super T, R> step) {
        return Derivations.inherit(this, start, requireFunction("inherit", step));
    }

    /**
     * Makes a tree of the larger degree: a copy of this one, with a copy of the other in its first empty slot in level
     * order. Linear in both.
     */
    public Tree<T> plus(@Nullable Tree<T> other) {
        return other == null ? copy() : Copies.plus(this, other);
    }

    /**
     * Copies this tree, and then gives the function each node of the copy, in postorder and still in its place. The
     * result is attached there, and null removes the node; an open parent then closes the gap. A wider result widens the
     * whole copy. Gives the result for the top. O(n), and as much again for each widening.
     *
     * @throws LoraxException if a result holds the parent of the node that it is to replace
     */
    public @Nullable Tree<T> rewrite(Function<? super Tree<T>, ? extends @Nullable Tree<T>> function) {
        return new Rewrite<T>(requireFunction("rewrite", function)).of(this);
    }

    // Edits

    /**
     * Attaches a tree in a slot, or empties the slot if given null, and gives what it was given. The slot's former child
     * loses its parent. A tree that has a parent is moved from there, and a narrower one is widened, all of it.
     *
     * <p>Apart from widening, and from finding the tree's {@link #slot} in a former parent, this costs no more than the
     * smaller of <i>d</i> and the attached tree's size. So a tree can be built downward or upward in linear time.
     *
     * @throws LoraxException if the slot is outside the degree, or the tree is wider than this one, or is this node or
     *     one of its ancestors
     */
    public @Nullable Tree<T> setChild(int slot, @Nullable Tree<T> child) {
        Links.setChild(this, slot, child);
        return child;
    }

    /**
     * Attaches a tree after the last child, as {@link #setChild} would, and gives it. If it is a child already, it first
     * leaves its slot empty.
     *
     * @throws LoraxException if there is no room, or it cannot be attached
     */
    public Tree<T> append(Tree<T> child) {
        Edits.append(this, child);
        return child;
    }

    /** Does {@link #insert} at slot 0. O(w). */
    public Tree<T> prepend(Tree<T> child) {
        Edits.insert("prepend", this, 0, child);
        return child;
    }

    /**
     * Attaches a tree as {@link #setChild} would, but moves what is in that slot and the later ones up by one. If it is
     * a child already, it first leaves its slot empty. Gives the attached tree. O(w).
     *
     * @throws LoraxException if there is no room, or it cannot be attached
     */
    public Tree<T> insert(int slot, Tree<T> child) {
        Edits.insert("insert", this, slot, child);
        return child;
    }

    /**
     * Detaches what is in a slot, moves the later slots down by one, and gives what was there. O(w).
     *
     * @throws LoraxException if the slot is outside the degree
     */
    public @Nullable Tree<T> remove(int slot) {
        return Edits.remove(this, slot);
    }

    /** Takes this node out of its parent, leaving the slot empty. Gives the former parent, or null if there was none. */
    public @Nullable Tree<T> detach() {
        return Links.detach(this);
    }

    /**
     * Takes this node out of its parent, if it has one, and gives this node. In an open parent the later children close
     * the gap. This is Lorax's {@code detach(n)}, whereas {@link #detach} is {@code n--}. Linear in the parent's slots.
     */
    public Tree<T> takeOut() {
        Edits.takeOut(this);
        return this;
    }

    /**
     * Attaches a tree in this node's slot, as {@link #setChild} would, and gives what it was given. Add the cost of
     * {@link #slot}.
     *
     * @throws LoraxException if this node has no parent, or the tree cannot be attached
     */
    public @Nullable Tree<T> replace(@Nullable Tree<T> replacement) {
        Edits.replace(this, replacement);
        return replacement;
    }

    /**
     * Puts the children in the first slots, in the order of their values; equal ones keep theirs. O(w log w).
     *
     * @throws LoraxException if the comparison adds or removes a child, or is found to contradict itself
     */
    public final void sortChildren(Comparator<? super T> order) {
        Edits.sortChildren(this, requireFunction("sortchildren", order));
    }

    /** Detaches all the children, and gives this node. O(w). */
    public Tree<T> prune() {
        Edits.prune(this);
        return this;
    }

    /**
     * Turns the slots up to the last child to the left, or to the right if the distance is negative. O(w).
     *
     * <pre>
     * 0[1, 2, 3]   by 1:  0[2, 3, 1]   by -1:  0[3, 1, 2]
     * </pre>
     */
    public final void rotate(int distance) {
        Edits.rotate(this, distance);
    }

    /**
     * Puts this node in its parent's place, and appends that parent to it. Gives this node.
     *
     * <pre>
     *     a                 b
     *    / \               / \
     *   b   c    to       d   a
     *  /                       \
     * d                         c
     * </pre>
     *
     * @throws LoraxException if there is no parent, or no room after this node's last child
     */
    public Tree<T> promote() {
        Edits.promote(this);
        return this;
    }

    /** Exchanges the values of two nodes. */
    public final void swap(Tree<T> other) {
        T theirs = requireNode("swap", other).get();
        other.set(get());
        set(theirs);
    }

    /**
     * Gives every node of this tree a greater degree, or {@link #OPEN}, and gives this node. O(n); nothing happens if it
     * has that degree already.
     *
     * @throws LoraxException if the degree is not from 1 to 65,536 or open, or the tree is wider, or it has a parent
     */
    public Tree<T> widen(int degree) {
        Degrees.widen(this, degree);
        return this;
    }

    // Object

    /**
     * Tells whether the other is a tree with equal values in the same slots. Degrees and parents do not count, and
     * values compare as their boxes do. O(n). To ask for the very same node, use {@code ==}.
     */
    @Override
    public final boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Tree<?> tree && Equality.equal(this, tree));
    }

    /** Hashes the values and the shape, so the result changes when the tree does. O(n). */
    @Override
    public final int hashCode() {
        return Equality.hash(this);
    }

    /** Gives the Lorax literal, such as {@code 1[2, 3[null, 4]]}, or the text of a character tree of degree 1. O(n). */
    @Override
    public final String toString() {
        return Printer.print(this);
    }

    // For the rest of this package

    /** Whether the two fields are the two slots. */
    @SuppressWarnings("ReferenceEquality") // The marker is told by identity.
    final boolean isBinary() {
        return second != Slots.NOT_BINARY;
    }

    /** Slot 0 of a node that {@link #isBinary}. */
    @SuppressWarnings("unchecked") // A binary node keeps nothing else there.
    final @Nullable Tree<T> left() {
        return (Tree<T>) first;
    }

    /** {@link #child}, in a form that no subclass overrides. */
    @SuppressWarnings("unchecked") // Slots hold nothing else.
    final @Nullable Tree<T> at(int slot) {
        return (Tree<T>) peek(slot);
    }

    /** As {@link #at}, but without the cast, which has to fetch the child from memory. */
    final @Nullable Object peek(int slot) {
        return !isBinary() || slot >>> 1 != 0 ? Slots.read(this, slot) : slot == 0 ? first : second;
    }

    /** The degree as it was declared: a number or {@link #OPEN}. */
    final int declaredDegree() {
        return isBinary() ? 2 : Slots.degree(this);
    }

    /** A bound, known in constant time, from which on all slots are empty. */
    final int slotBound() {
        return isBinary() ? 2 : Slots.slotBound(this);
    }

    /** The last occupied slot plus 1. */
    final int slotsUsed() {
        return !isBinary() ? Slots.slotsUsed(this) : second != null ? 2 : first != null ? 1 : 0;
    }

    /** Makes a lone node of degree 2 with the value in this one's own fields, boxing nothing. */
    abstract Tree<T> copyNode();
}
