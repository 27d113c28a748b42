package dev.lorax.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Boils a tree down to one result. */
final class Folds {
    private Folds() {}

    /** The fold in preorder that all others are made of: any primitive can travel in a long, unboxed. */
    static <N extends Tree<?>> long foldBits(@Nullable N tree, long start, NodeFunctions.LongFold<N> step) {
        return tree == null ? start : foldNode(tree, start, step, Walk.RECURSION_LIMIT);
    }

    private static <N extends Tree<?>> long foldNode(
            Tree<?> node, long start, NodeFunctions.LongFold<N> step, int levelsLeft) {
        if (levelsLeft == 0) {
            return foldByWalk(node, start, step);
        }
        long result = step.apply(start, Nodes.<N>cast(node));
        if (!node.isBinary()) {
            return foldSlots(node, result, step, levelsLeft - 1);
        }
        Tree<?> first = node.left();
        if (first != null) {
            result = foldNode(first, result, step, levelsLeft - 1);
        }
        // The callback may have widened the node, and then only at knows where slot 1 went.
        Tree<?> second = node.at(1);
        return second == null ? result : foldNode(second, result, step, levelsLeft - 1);
    }

    private static <N extends Tree<?>> long foldSlots(
            Tree<?> node, long start, NodeFunctions.LongFold<N> step, int levelsLeft) {
        long result = start;
        for (int slot = 0; slot < node.slotBound(); slot++) {
            Tree<?> child = node.at(slot);
            if (child != null) {
                result = foldNode(child, result, step, levelsLeft);
            }
        }
        return result;
    }

    private static <N extends Tree<?>> long foldByWalk(Tree<?> tree, long start, NodeFunctions.LongFold<N> step) {
        long result = start;
        for (Walk<?> walk = new Walk<>(tree); walk.nextNode(); ) {
            result = step.apply(result, Nodes.<N>cast(walk.node()));
        }
        return result;
    }

    static <N extends Tree<?>, A extends @Nullable Object> A fold(@Nullable N tree, A start, BiFunction<A, N, A> step) {
        var accumulator = new NodeFunctions.LongFold<N>() {
            A result = start;

            @Override
            public long apply(long unused, N node) {
                result = step.apply(result, node);
                return unused;
            }
        };
        foldBits(tree, 0, accumulator);
        return accumulator.result;
    }

    static <T extends @Nullable Object, R extends @Nullable Object> R reduce(
            Tree<T> tree, BiFunction<? super T, List<R>, R> combine) {
        return reduceNode(tree, combine, Walk.RECURSION_LIMIT);
    }

    private static <T extends @Nullable Object, R extends @Nullable Object> R reduceNode(
            Tree<T> node, BiFunction<? super T, List<R>, R> combine, int levelsLeft) {
        if (levelsLeft == 0) {
            return reduceByWalk(node, combine);
        }
        List<R> results = Traversals.listForChildrenOf(node);
        for (int slot = 0; slot < node.slotBound(); slot++) {
            Tree<T> child = node.at(slot);
            if (child != null) {
                results.add(reduceNode(child, combine, levelsLeft - 1));
            }
        }
        return combine.apply(node.get(), results);
    }

    private static <T extends @Nullable Object, R extends @Nullable Object> R reduceByWalk(
            Tree<T> tree, BiFunction<? super T, List<R>, R> combine) {
        ArrayDeque<List<R>> pending = new ArrayDeque<>();
        pending.push(new ArrayList<>());
        for (Walk<T> walk = new Walk<>(tree); walk.step(); ) {
            if (walk.isEntering()) {
                pending.push(new ArrayList<>(0));
            } else {
                R result = combine.apply(walk.node().get(), pending.pop());
                pending.element().add(result);
            }
        }
        return pending.element().get(0);
    }
}
