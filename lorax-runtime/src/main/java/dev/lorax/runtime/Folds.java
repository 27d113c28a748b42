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
        return foldOrSkip(tree, start, step, Walk.RECURSION_LIMIT);
    }

    private static <N extends Tree<?>> long foldOrSkip(
            @Nullable Tree<?> tree, long start, NodeFunctions.LongFold<N> step, int levelsLeft) {
        if (tree == null) {
            return start;
        }
        return levelsLeft == 0 ? foldByWalk(tree, start, step) : foldNode(tree, start, step, levelsLeft - 1);
    }

    private static <N extends Tree<?>> long foldNode(
            Tree<?> node, long start, NodeFunctions.LongFold<N> step, int levelsLeft) {
        long result = step.apply(start, Nodes.<N>kin(node));
        if (node.slots == null) {
            // The callback may widen the node, and then only at knows where slot 1 went.
            result = foldOrSkip(node.first, result, step, levelsLeft);
            return foldOrSkip(node.at(1), result, step, levelsLeft);
        }
        for (int slot = 0; slot < node.reach(); slot++) {
            result = foldOrSkip(node.at(slot), result, step, levelsLeft);
        }
        return result;
    }

    private static <N extends Tree<?>> long foldByWalk(Tree<?> tree, long start, NodeFunctions.LongFold<N> step) {
        long result = start;
        for (Walk<?> walk = new Walk<>(tree); walk.nextNode(); ) {
            result = step.apply(result, Nodes.<N>kin(walk.node()));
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
