package dev.lorax.runtime;

import static dev.lorax.runtime.Faults.requireFunction;
import static dev.lorax.runtime.Faults.requireList;
import static dev.lorax.runtime.Faults.requireNode;
import static dev.lorax.runtime.Faults.requirePredicate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Lorax's tree operators and functions, as generated code calls them. {@link Tree} tells what each does and costs.
 *
 * <p>Unlike a method, these can be given null, the empty tree, and they keep the class of a node: the leaves of an
 * {@link IntTree} are a {@code List<IntTree>}. All the trees in one call must have the same element type.
 */
@SuppressWarnings({"exports", "unchecked"}) // The nodes of an N are Ns.
public final class Trees {
    private Trees() {}

    // Literals. Each has the least degree that fits, as with Tree.of.

    /** {@code value[]}. */
    public static IntTree tree(int value) {
        return new IntTree(value);
    }

    /** {@code value[child]}. */
    public static IntTree tree(int value, @Nullable IntTree child) {
        return Literals.adopt(new IntTree(value), child);
    }

    /** {@code value[a, b]}. */
    public static IntTree tree(int value, @Nullable IntTree a, @Nullable IntTree b) {
        return Literals.areReady(a, b)
                ? new IntTree(value, a, b)
                : Literals.adopt(new IntTree(value, null, null), a, b);
    }

    /** {@code value[a, b, c, ...]}. */
    public static IntTree tree(
            Integer value, @Nullable IntTree a, @Nullable IntTree b, @Nullable IntTree c, @Nullable IntTree... more) {
        return Literals.adopt(new IntTree(value), a, b, c, more);
    }

    /** {@code value[]}. */
    public static LongTree tree(long value) {
        return new LongTree(value);
    }

    /** {@code value[child]}. */
    public static LongTree tree(long value, @Nullable LongTree child) {
        return Literals.adopt(new LongTree(value), child);
    }

    /** {@code value[a, b]}. */
    public static LongTree tree(long value, @Nullable LongTree a, @Nullable LongTree b) {
        return Literals.areReady(a, b)
                ? new LongTree(value, a, b)
                : Literals.adopt(new LongTree(value, null, null), a, b);
    }

    /** {@code value[a, b, c, ...]}. */
    public static LongTree tree(
            Long value, @Nullable LongTree a, @Nullable LongTree b, @Nullable LongTree c, @Nullable LongTree... more) {
        return Literals.adopt(new LongTree(value), a, b, c, more);
    }

    /** {@code value[]}. */
    public static FloatTree tree(float value) {
        return new FloatTree(value);
    }

    /** {@code value[child]}. */
    public static FloatTree tree(float value, @Nullable FloatTree child) {
        return Literals.adopt(new FloatTree(value), child);
    }

    /** {@code value[a, b]}. */
    public static FloatTree tree(float value, @Nullable FloatTree a, @Nullable FloatTree b) {
        return Literals.areReady(a, b)
                ? new FloatTree(value, a, b)
                : Literals.adopt(new FloatTree(value, null, null), a, b);
    }

    /** {@code value[a, b, c, ...]}. */
    public static FloatTree tree(
            Float value,
            @Nullable FloatTree a,
            @Nullable FloatTree b,
            @Nullable FloatTree c,
            @Nullable FloatTree... more) {
        return Literals.adopt(new FloatTree(value), a, b, c, more);
    }

    /** {@code value[]}. */
    public static DoubleTree tree(double value) {
        return new DoubleTree(value);
    }

    /** {@code value[child]}. */
    public static DoubleTree tree(double value, @Nullable DoubleTree child) {
        return Literals.adopt(new DoubleTree(value), child);
    }

    /** {@code value[a, b]}. */
    public static DoubleTree tree(double value, @Nullable DoubleTree a, @Nullable DoubleTree b) {
        return Literals.areReady(a, b)
                ? new DoubleTree(value, a, b)
                : Literals.adopt(new DoubleTree(value, null, null), a, b);
    }

    /** {@code value[a, b, c, ...]}. */
    public static DoubleTree tree(
            Double value,
            @Nullable DoubleTree a,
            @Nullable DoubleTree b,
            @Nullable DoubleTree c,
            @Nullable DoubleTree... more) {
        return Literals.adopt(new DoubleTree(value), a, b, c, more);
    }

    /** {@code value[]}. */
    public static BoolTree tree(boolean value) {
        return new BoolTree(value);
    }

    /** {@code value[child]}. */
    public static BoolTree tree(boolean value, @Nullable BoolTree child) {
        return Literals.adopt(new BoolTree(value), child);
    }

    /** {@code value[a, b]}. */
    public static BoolTree tree(boolean value, @Nullable BoolTree a, @Nullable BoolTree b) {
        return Literals.areReady(a, b)
                ? new BoolTree(value, a, b)
                : Literals.adopt(new BoolTree(value, null, null), a, b);
    }

    /** {@code value[a, b, c, ...]}. */
    public static BoolTree tree(
            Boolean value,
            @Nullable BoolTree a,
            @Nullable BoolTree b,
            @Nullable BoolTree c,
            @Nullable BoolTree... more) {
        return Literals.adopt(new BoolTree(value), a, b, c, more);
    }

    /** {@code value[]}. */
    public static CharTree tree(char value) {
        return new CharTree(value);
    }

    /** {@code value[child]}. */
    public static CharTree tree(char value, @Nullable CharTree child) {
        return Literals.adopt(new CharTree(value), child);
    }

    /** {@code value[a, b]}. */
    public static CharTree tree(char value, @Nullable CharTree a, @Nullable CharTree b) {
        return Literals.areReady(a, b)
                ? new CharTree(value, a, b)
                : Literals.adopt(new CharTree(value, null, null), a, b);
    }

    /** {@code value[a, b, c, ...]}. */
    public static CharTree tree(
            Character value,
            @Nullable CharTree a,
            @Nullable CharTree b,
            @Nullable CharTree c,
            @Nullable CharTree... more) {
        return Literals.adopt(new CharTree(value), a, b, c, more);
    }

    /** {@code value[]}. */
    public static <T extends @Nullable Object> Tree<T> tree(T value) {
        return Nodes.unary(value);
    }

    /** {@code value[child]}. */
    public static <T extends @Nullable Object> Tree<T> tree(T value, @Nullable Tree<T> child) {
        return Literals.adopt(Nodes.unary(value), child);
    }

    /** {@code value[a, b]}. */
    public static <T extends @Nullable Object> Tree<T> tree(T value, @Nullable Tree<T> a, @Nullable Tree<T> b) {
        return Literals.adopt(Nodes.binary(value), a, b);
    }

    /** {@code value[a, b, c, ...]}. */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static <T extends @Nullable Object> Tree<T> tree(
            T value, @Nullable Tree<T> a, @Nullable Tree<T> b, @Nullable Tree<T> c, @Nullable Tree<T>... more) {
        return Literals.adopt(Nodes.unary(value), a, b, c, more);
    }

    /** {@code value[](degree)}. */
    public static IntTree leaf(int value, int degree) {
        return Nodes.withDegree(new IntTree(value, null, null), degree);
    }

    /** {@code value[](degree)}. */
    public static LongTree leaf(long value, int degree) {
        return Nodes.withDegree(new LongTree(value, null, null), degree);
    }

    /** {@code value[](degree)}. */
    public static FloatTree leaf(float value, int degree) {
        return Nodes.withDegree(new FloatTree(value, null, null), degree);
    }

    /** {@code value[](degree)}. */
    public static DoubleTree leaf(double value, int degree) {
        return Nodes.withDegree(new DoubleTree(value, null, null), degree);
    }

    /** {@code value[](degree)}. */
    public static BoolTree leaf(boolean value, int degree) {
        return Nodes.withDegree(new BoolTree(value, null, null), degree);
    }

    /** {@code value[](degree)}. */
    public static CharTree leaf(char value, int degree) {
        return Nodes.withDegree(new CharTree(value, null, null), degree);
    }

    /** {@code value[](degree)}. */
    public static <T extends @Nullable Object> Tree<T> leaf(T value, int degree) {
        return Nodes.withDegree(Nodes.binary(value), degree);
    }

    /** {@code "value"[a, b, ...]}. */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static Tree<Text> textTree(String value, @Nullable Tree<Text>... children) {
        return Tree.of(Text.of(value), children);
    }

    /** Makes a tree of degree 1 that holds the items, the first at the top. */
    public static <T extends @Nullable Object> @Nullable Tree<T> chain(List<T> values) {
        return Builders.chain(requireList("chain", values));
    }

    /** See {@link Tree#unfold}. */
    public static <T extends @Nullable Object> Tree<T> unfold(T seed, Function<T, List<T>> children) {
        return Tree.unfold(seed, children);
    }

    /** See {@link Tree#stratify}. */
    public static <T extends @Nullable Object, K extends @Nullable Object> List<Tree<T>> stratify(
            List<T> rows, Function<T, K> id, Function<T, K> parent) {
        return Tree.stratify(rows, id, parent);
    }

    /** See {@link Tree#fromPaths}. */
    public static List<Tree<Text>> fromPaths(List<Text> paths, String separator) {
        return Builders.fromPaths(paths, separator, Text::of);
    }

    // Values

    /** {@code node@}. */
    public static int value(@Nullable IntTree node) {
        return requireNode("@", node).value();
    }

    /** {@code node@ = value}. */
    public static int setValue(@Nullable IntTree node, int value) {
        return requireNode("@", node).setValue(value);
    }

    /** {@code node@}. */
    public static long value(@Nullable LongTree node) {
        return requireNode("@", node).value();
    }

    /** {@code node@ = value}. */
    public static long setValue(@Nullable LongTree node, long value) {
        return requireNode("@", node).setValue(value);
    }

    /** {@code node@}. */
    public static float value(@Nullable FloatTree node) {
        return requireNode("@", node).value();
    }

    /** {@code node@ = value}. */
    public static float setValue(@Nullable FloatTree node, float value) {
        return requireNode("@", node).setValue(value);
    }

    /** {@code node@}. */
    public static double value(@Nullable DoubleTree node) {
        return requireNode("@", node).value();
    }

    /** {@code node@ = value}. */
    public static double setValue(@Nullable DoubleTree node, double value) {
        return requireNode("@", node).setValue(value);
    }

    /** {@code node@}. */
    public static boolean value(@Nullable BoolTree node) {
        return requireNode("@", node).value();
    }

    /** {@code node@ = value}. */
    public static boolean setValue(@Nullable BoolTree node, boolean value) {
        return requireNode("@", node).setValue(value);
    }

    /** {@code node@}. */
    public static char value(@Nullable CharTree node) {
        return requireNode("@", node).value();
    }

    /** {@code node@ = value}. */
    public static char setValue(@Nullable CharTree node, char value) {
        return requireNode("@", node).setValue(value);
    }

    /** {@code node@}. */
    public static <T extends @Nullable Object> T value(@Nullable Tree<T> node) {
        return requireNode("@", node).get();
    }

    /** {@code node@ = value}. */
    public static <T extends @Nullable Object> T setValue(@Nullable Tree<T> node, T value) {
        return requireNode("@", node).set(value);
    }

    /** See {@link Tree#swap}. */
    public static <T extends @Nullable Object> void swap(@Nullable Tree<T> a, @Nullable Tree<T> b) {
        requireNode("swap", a).swap(requireNode("swap", b));
    }

    // Degrees

    /** See {@link Tree#degree}; 0 for the empty tree. */
    public static int degree(@Nullable Tree<?> tree) {
        return tree == null ? 0 : tree.degree();
    }

    /** Gives a tree that a declared degree accepts: null, one of that degree, or a lone narrower node, widened. */
    public static <N extends Tree<?>> @Nullable N checkDegree(@Nullable N tree, int degree) {
        if (tree != null && tree.declaredDegree() != degree) {
            Degrees.conform(tree, degree);
        }
        return tree;
    }

    /** Gives a degree that is from 1 to 65,536, and faults on any other. */
    public static int validDegree(int degree) {
        return Degrees.valid(degree);
    }

    // One node and its relatives. These fault on the empty tree.

    /** {@code node%slot}. */
    public static <N extends Tree<?>> @Nullable N child(@Nullable N node, int slot) {
        return (N) requireNode("%", node).at(slot);
    }

    /** See {@link Tree#parent}. */
    public static <N extends Tree<?>> @Nullable N parent(@Nullable N node) {
        return (N) requireNode("parent", node).parent;
    }

    /** See {@link Tree#top}. */
    public static <N extends Tree<?>> N top(@Nullable N node) {
        return (N) requireNode("top", node).top();
    }

    /** See {@link Tree#sibling}. */
    public static <N extends Tree<?>> @Nullable N sibling(@Nullable N node) {
        return (N) requireNode("sibling", node).sibling();
    }

    /** See {@link Tree#depth}. */
    public static int depth(@Nullable Tree<?> node) {
        return requireNode("depth", node).depth();
    }

    /** See {@link Tree#slot}. */
    public static int slot(@Nullable Tree<?> node) {
        return requireNode("slot", node).slot();
    }

    /** See {@link Tree#isLeaf}. */
    public static boolean isLeaf(@Nullable Tree<?> node) {
        return requireNode("isleaf", node).isLeaf();
    }

    /** See {@link Tree#children}. */
    public static <N extends Tree<?>> List<N> children(@Nullable N node) {
        return (List<N>) requireNode("children", node).children();
    }

    /** See {@link Tree#ancestors}. */
    public static <N extends Tree<?>> List<N> ancestors(@Nullable N node) {
        return (List<N>) requireNode("ancestors", node).ancestors();
    }

    /** See {@link Tree#lca}. */
    public static <N extends Tree<?>> @Nullable N lca(@Nullable N a, @Nullable N b) {
        return (N) erasedNode("lca", a).lca(erasedNode("lca", b));
    }

    /** See {@link Tree#path}. */
    public static <N extends Tree<?>> List<N> path(@Nullable N from, @Nullable N to) {
        return (List<N>) erasedNode("path", from).path(erasedNode("path", to));
    }

    /** See {@link Tree#distance}. */
    public static <N extends Tree<?>> int distance(@Nullable N a, @Nullable N b) {
        return erasedNode("distance", a).distance(erasedNode("distance", b));
    }

    /** See {@link Tree#nth}. */
    public static <N extends Tree<?>> N nth(@Nullable N tree, int position) {
        return (N) requireNode("nth", tree).nth(position);
    }

    // Whole trees. These take null as the empty tree.

    /** See {@link Tree#size}. */
    public static int size(@Nullable Tree<?> tree) {
        return Measures.size(tree);
    }

    /** See {@link Tree#height}. */
    public static int height(@Nullable Tree<?> tree) {
        return Measures.height(tree);
    }

    /** Compares numbers of nodes, giving -1, 0 or 1, in time linear in the smaller. */
    public static int compareSizes(@Nullable Tree<?> left, @Nullable Tree<?> right) {
        return Measures.compareSizes(left, right);
    }

    /** See {@link Tree#leaves}. */
    public static <N extends Tree<?>> List<N> leaves(@Nullable N tree) {
        return tree == null ? new ArrayList<>() : (List<N>) tree.leaves();
    }

    /** See {@link Tree#preorder}. */
    public static <N extends Tree<?>> List<N> preorder(@Nullable N tree) {
        return tree == null ? new ArrayList<>() : (List<N>) tree.preorder();
    }

    /** See {@link Tree#postorder}. */
    public static <N extends Tree<?>> List<N> postorder(@Nullable N tree) {
        return tree == null ? new ArrayList<>() : (List<N>) tree.postorder();
    }

    /** See {@link Tree#inorder}. */
    public static <N extends Tree<?>> List<N> inorder(@Nullable N tree) {
        return tree == null ? new ArrayList<>() : (List<N>) tree.inorder();
    }

    /** See {@link Tree#levelOrder}. */
    public static <N extends Tree<?>> List<N> levelOrder(@Nullable N tree) {
        return tree == null ? new ArrayList<>() : (List<N>) tree.levelOrder();
    }

    /** See {@link Tree#levels}. */
    public static <N extends Tree<?>> List<List<N>> levels(@Nullable N tree) {
        return tree == null ? new ArrayList<>() : (List<List<N>>) (List<?>) tree.levels();
    }

    /** See {@link Tree#walk}. */
    public static <N extends Tree<?>> void walk(@Nullable N tree, Function<N, Boolean> visitor) {
        Predicate<N> predicate = requirePredicate("walk", visitor);
        if (tree != null) {
            tree.walk(node -> predicate.test((N) node));
        }
    }

    /** Visits the nodes in level order without listing them first, for loops that do not change the tree. */
    public static <N extends Tree<?>> Iterable<N> nodes(@Nullable N tree) {
        return (Iterable<N>) new LevelOrder<>(erased(tree));
    }

    /** Visits the children without listing them first, for loops that do not change the tree. */
    public static <N extends Tree<?>> Iterable<N> eachChild(@Nullable N node) {
        return new Children<>(requireNode("children", node));
    }

    /** Visits the leaves without listing them first, for loops that do not change the tree. */
    public static <N extends Tree<?>> Iterable<N> eachLeaf(@Nullable N tree) {
        return new Preorder<>(tree, true);
    }

    /** Visits the nodes in preorder without listing them first, for loops that do not change the tree. */
    public static <N extends Tree<?>> Iterable<N> eachInPreorder(@Nullable N tree) {
        return new Preorder<>(tree, false);
    }

    /** See {@link Tree#values}. */
    public static <T extends @Nullable Object> List<T> values(@Nullable Tree<T> tree) {
        return tree == null ? new ArrayList<>() : tree.values();
    }

    /** Lists the values of the nodes. */
    public static <T extends @Nullable Object> List<T> valuesOf(List<? extends @Nullable Tree<T>> nodes) {
        List<T> values = new ArrayList<>(requireList("values", nodes).size());
        for (Tree<T> node : nodes) {
            values.add(requireNode("values", node).get());
        }
        return values;
    }

    /** See {@link Tree#copy}. */
    public static <N extends Tree<?>> @Nullable N copy(@Nullable N tree) {
        return tree == null ? null : (N) tree.copy();
    }

    /** {@code left + right}; see {@link Tree#plus}. */
    public static <N extends Tree<?>> @Nullable N plus(@Nullable N left, @Nullable N right) {
        return left == null ? copy(right) : (N) erasedNode("+", left).plus(erased(right));
    }

    /** See {@link Tree#find}. */
    public static <T extends @Nullable Object, N extends Tree<T>> @Nullable N find(
            @Nullable N tree, Function<? super T, Boolean> test) {
        Predicate<T> predicate = requirePredicate("find", test);
        return tree == null ? null : (N) tree.find(predicate);
    }

    /** See {@link Tree#findAll}. */
    public static <T extends @Nullable Object, N extends Tree<T>> List<N> findAll(
            @Nullable N tree, Function<? super T, Boolean> test) {
        Predicate<T> predicate = requirePredicate("findall", test);
        return tree == null ? new ArrayList<>() : (List<N>) tree.findAll(predicate);
    }

    /** See {@link Tree#lookup}. */
    public static <T extends @Nullable Object, N extends Tree<T>> @Nullable N lookup(@Nullable N tree, List<T> values) {
        return tree == null ? null : (N) tree.lookup(values);
    }

    /** See {@link Tree#keep}. */
    public static <T extends @Nullable Object, N extends Tree<T>> @Nullable N keep(
            @Nullable N tree, Function<? super T, Boolean> test) {
        Predicate<T> predicate = requirePredicate("keep", test);
        return tree == null ? null : (N) tree.keep(predicate);
    }

    /** See {@link Tree#truncate}. */
    public static <N extends Tree<?>> @Nullable N truncate(@Nullable N tree, int levels) {
        return tree == null ? null : (N) tree.truncate(levels);
    }

    /** See {@link Tree#filter}. */
    public static <T extends @Nullable Object, N extends Tree<T>> List<N> filter(
            @Nullable N tree, Function<? super T, Boolean> test) {
        Predicate<T> predicate = requirePredicate("filter", test);
        return tree == null ? new ArrayList<>() : (List<N>) tree.filter(predicate);
    }

    /** See {@link Tree#map}. */
    public static <T extends @Nullable Object, R extends @Nullable Object> @Nullable Tree<R> map(
            @Nullable Tree<T> tree, Function<T, R> function) {
        requireFunction("map", function);
        return tree == null ? null : tree.map(function);
    }

    /** See {@link Tree#rewrite}. */
    public static <N extends Tree<?>> @Nullable N rewrite(@Nullable N tree, Function<N, @Nullable N> function) {
        requireFunction("rewrite", function);
        return tree == null ? null : (N) erasedNode("rewrite", tree).rewrite(node -> erased(function.apply((N) node)));
    }

    /** See {@link Tree#fold}. */
    public static <T extends @Nullable Object, A extends @Nullable Object> A fold(
            @Nullable Tree<T> tree, A start, BiFunction<A, T, A> step) {
        requireFunction("fold", step);
        return tree == null ? start : tree.fold(start, step);
    }

    /** See {@link Tree#reduce}; the empty tree gives {@code ifEmpty}. */
    public static <T extends @Nullable Object, R extends @Nullable Object> R reduce(
            @Nullable Tree<T> tree, R ifEmpty, BiFunction<T, List<R>, R> combine) {
        requireFunction("reduce", combine);
        return tree == null ? ifEmpty : tree.reduce(combine);
    }

    /** See {@link Tree#accumulate}; {@code example} only gives the results their type. */
    public static <T extends @Nullable Object, R extends @Nullable Object> @Nullable Tree<R> accumulate(
            @Nullable Tree<T> tree, R example, BiFunction<T, List<R>, R> combine) {
        requireFunction("accumulate", combine);
        return tree == null ? null : tree.accumulate(combine);
    }

    /** See {@link Tree#inherit}. */
    public static <T extends @Nullable Object, R extends @Nullable Object> @Nullable Tree<R> inherit(
            @Nullable Tree<T> tree, R start, BiFunction<R, T, R> step) {
        requireFunction("inherit", step);
        return tree == null ? null : tree.inherit(start, step);
    }

    // Maps and folds that box nothing. Their callbacks get the node, in preorder.

    /** Maps each node to an {@code int}. */
    public static <N extends Tree<?>> @Nullable IntTree mapToInt(@Nullable N tree, ToIntFunction<N> function) {
        requireFunction("map", function);
        return tree == null
                ? null
                : (IntTree) Copies.<N, Integer>map(tree, node -> new IntTree(function.applyAsInt(node), null, null));
    }

    /** Maps each node to a {@code long}. */
    public static <N extends Tree<?>> @Nullable LongTree mapToLong(@Nullable N tree, ToLongFunction<N> function) {
        requireFunction("map", function);
        return tree == null
                ? null
                : (LongTree) Copies.<N, Long>map(tree, node -> new LongTree(function.applyAsLong(node), null, null));
    }

    /** Maps each node to a {@code float}. */
    public static <N extends Tree<?>> @Nullable FloatTree mapToFloat(
            @Nullable N tree, NodeFunctions.ToFloat<N> function) {
        requireFunction("map", function);
        return tree == null
                ? null
                : (FloatTree) Copies.<N, Float>map(tree, node -> new FloatTree(function.apply(node), null, null));
    }

    /** Maps each node to a {@code double}. */
    public static <N extends Tree<?>> @Nullable DoubleTree mapToDouble(@Nullable N tree, ToDoubleFunction<N> function) {
        requireFunction("map", function);
        return tree == null
                ? null
                : (DoubleTree)
                        Copies.<N, Double>map(tree, node -> new DoubleTree(function.applyAsDouble(node), null, null));
    }

    /** Maps each node to a {@code boolean}. */
    public static <N extends Tree<?>> @Nullable BoolTree mapToBool(@Nullable N tree, Predicate<N> function) {
        requireFunction("map", function);
        return tree == null
                ? null
                : (BoolTree) Copies.<N, Boolean>map(tree, node -> new BoolTree(function.test(node), null, null));
    }

    /** Maps each node to a {@code char}. */
    public static <N extends Tree<?>> @Nullable CharTree mapToChar(@Nullable N tree, NodeFunctions.ToChar<N> function) {
        requireFunction("map", function);
        return tree == null
                ? null
                : (CharTree) Copies.<N, Character>map(tree, node -> new CharTree(function.apply(node), null, null));
    }

    /** Maps each node to a value of any type. */
    public static <N extends Tree<?>, R extends @Nullable Object> @Nullable Tree<R> mapNodes(
            @Nullable N tree, Function<N, R> function) {
        requireFunction("map", function);
        return tree == null ? null : Copies.<N, R>map(tree, node -> Nodes.binary(function.apply(node)));
    }

    /** Folds the nodes to an {@code int}. */
    public static <N extends Tree<?>> int foldToInt(@Nullable N tree, int start, NodeFunctions.IntFold<N> step) {
        requireFunction("fold", step);
        return (int) Folds.foldBits(tree, start, (bits, node) -> step.apply((int) bits, node));
    }

    /** Folds the nodes to a {@code long}. */
    public static <N extends Tree<?>> long foldToLong(@Nullable N tree, long start, NodeFunctions.LongFold<N> step) {
        requireFunction("fold", step);
        return Folds.foldBits(tree, start, step);
    }

    /** Folds the nodes to a {@code float}. */
    public static <N extends Tree<?>> float foldToFloat(
            @Nullable N tree, float start, NodeFunctions.FloatFold<N> step) {
        requireFunction("fold", step);
        return (float) foldToDouble(tree, start, (soFar, node) -> step.apply((float) soFar, node));
    }

    /** Folds the nodes to a {@code double}. */
    public static <N extends Tree<?>> double foldToDouble(
            @Nullable N tree, double start, NodeFunctions.DoubleFold<N> step) {
        requireFunction("fold", step);
        NodeFunctions.LongFold<N> onBits =
                (bits, node) -> Double.doubleToRawLongBits(step.apply(Double.longBitsToDouble(bits), node));
        return Double.longBitsToDouble(Folds.foldBits(tree, Double.doubleToRawLongBits(start), onBits));
    }

    /** Folds the nodes to a {@code boolean}. */
    public static <N extends Tree<?>> boolean foldToBool(
            @Nullable N tree, boolean start, NodeFunctions.BoolFold<N> step) {
        requireFunction("fold", step);
        return Folds.foldBits(tree, start ? 1 : 0, (bits, node) -> step.apply(bits != 0, node) ? 1 : 0) != 0;
    }

    /** Folds the nodes to a {@code char}. */
    public static <N extends Tree<?>> char foldToChar(@Nullable N tree, char start, NodeFunctions.CharFold<N> step) {
        requireFunction("fold", step);
        return (char) Folds.foldBits(tree, start, (bits, node) -> step.apply((char) bits, node));
    }

    /** Folds the nodes to a value of any type. */
    public static <N extends Tree<?>, A extends @Nullable Object> A foldNodes(
            @Nullable N tree, A start, BiFunction<A, N, A> step) {
        return Folds.fold(tree, start, requireFunction("fold", step));
    }

    // Edits. These fault on the empty tree; as the child, it stands for an empty slot.

    /** {@code node%slot = child}; see {@link Tree#setChild}. */
    public static <N extends Tree<?>> @Nullable N setChild(@Nullable N node, int slot, @Nullable N child) {
        Links.setChild(erasedNode("%", node), slot, erased(child));
        return child;
    }

    /** {@code node--}; see {@link Tree#detach}. */
    public static <N extends Tree<?>> @Nullable N detach(@Nullable N node) {
        return (N) Links.detach(erasedNode("--", node));
    }

    /** {@code detach(node)}; see {@link Tree#takeOut}. */
    public static <N extends Tree<?>> N takeOut(@Nullable N node) {
        return (N) requireNode("detach", node).takeOut();
    }

    /** See {@link Tree#append}. */
    public static <N extends Tree<?>> @Nullable N append(@Nullable N node, @Nullable N child) {
        Edits.append(erasedNode("append", node), erased(child));
        return child;
    }

    /** See {@link Tree#prepend}. */
    public static <N extends Tree<?>> @Nullable N prepend(@Nullable N node, @Nullable N child) {
        Edits.insert("prepend", erasedNode("prepend", node), 0, erased(child));
        return child;
    }

    /** See {@link Tree#insert}. */
    public static <N extends Tree<?>> @Nullable N insert(@Nullable N node, int slot, @Nullable N child) {
        Edits.insert("insert", erasedNode("insert", node), slot, erased(child));
        return child;
    }

    /** See {@link Tree#remove}. */
    public static <N extends Tree<?>> @Nullable N remove(@Nullable N node, int slot) {
        return (N) requireNode("remove", node).remove(slot);
    }

    /** See {@link Tree#replace}. */
    public static <N extends Tree<?>> @Nullable N replace(@Nullable N old, @Nullable N replacement) {
        Edits.replace(erasedNode("replace", old), erased(replacement));
        return replacement;
    }

    /** Does {@link Tree#sortChildren} in the order of {@link Values#compare(Object, Object)}. */
    public static void sortChildren(@Nullable Tree<?> node) {
        erasedNode("sortchildren", node).sortChildren(Values::compare);
    }

    /** See {@link Tree#sortChildren}. */
    public static <T extends @Nullable Object> void sortChildren(
            @Nullable Tree<T> node, BiFunction<T, T, Integer> comparison) {
        requireNode("sortchildren", node).sortChildren(requireFunction("sortchildren", comparison)::apply);
    }

    /** See {@link Tree#rotate}. */
    public static void rotate(@Nullable Tree<?> node, int distance) {
        requireNode("rotate", node).rotate(distance);
    }

    /** See {@link Tree#promote}. */
    public static <N extends Tree<?>> N promote(@Nullable N node) {
        return (N) requireNode("promote", node).promote();
    }

    /** See {@link Tree#prune}. */
    public static <N extends Tree<?>> N prune(@Nullable N node) {
        return (N) requireNode("prune", node).prune();
    }

    // Attaching a string: its own nodes to a tree of degree 1, and a copy to a wider one.

    /** {@code node%slot = child}. */
    public static @Nullable CharTree setChild(@Nullable CharTree node, int slot, Text child) {
        return setChild(node, slot, nodesFor("%", node, child));
    }

    /** See {@link Tree#append}. */
    public static @Nullable CharTree append(@Nullable CharTree node, Text child) {
        return append(node, nodesFor("append", node, child));
    }

    /** See {@link Tree#prepend}. */
    public static @Nullable CharTree prepend(@Nullable CharTree node, Text child) {
        return prepend(node, nodesFor("prepend", node, child));
    }

    /** See {@link Tree#insert}. */
    public static @Nullable CharTree insert(@Nullable CharTree node, int slot, Text child) {
        return insert(node, slot, nodesFor("insert", node, child));
    }

    /** See {@link Tree#replace}. */
    public static @Nullable CharTree replace(@Nullable CharTree old, Text replacement) {
        return replace(old, nodesFor("replace", old, replacement));
    }

    private static @Nullable CharTree nodesFor(String operation, @Nullable CharTree parent, Text child) {
        return child.tree(Math.max(1, requireNode(operation, parent).declaredDegree()));
    }

    private static Tree<Object> erasedNode(String operation, @Nullable Tree<?> tree) {
        return (Tree<Object>) requireNode(operation, tree);
    }

    private static @Nullable Tree<Object> erased(@Nullable Tree<?> tree) {
        return (Tree<Object>) tree;
    }
}
