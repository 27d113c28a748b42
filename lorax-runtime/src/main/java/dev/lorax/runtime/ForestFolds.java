package dev.lorax.runtime;

import dev.lorax.runtime.Functions.Function3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The folds of a forest, and its map. The three that programs use most are the plain recursion with its frames in one
 * array, so that they allocate nothing for a node.
 */
@SuppressWarnings("unchecked") // Each place in a frame holds one type.
final class ForestFolds {
    /** In a frame, the result of a link that is still being worked out. */
    private static final Object PENDING = new Object();

    /** A multiple of the size of every frame. */
    private static final int FIRST_CAPACITY = 24;

    private ForestFolds() {}

    /** A frame is a node and its sibling's result. */
    static <T extends @Nullable Object, A extends @Nullable Object> A fold(
            Forest<T> forest, A ofLeaf, Function3<? super T, A, A, A> combine) {
        @Nullable Object[] frames = new Object[FIRST_CAPACITY];
        int top = 0;
        Forest<T> next = forest;
        A result = ofLeaf;
        while (top > 0 || !next.isLeaf()) {
            for (; !next.isLeaf(); next = next.sibling) {
                frames = withRoom(frames, top);
                frames[top++] = next;
                frames[top++] = PENDING;
            }
            Forest<T> node = read(frames, top - 2);
            if (frames[top - 1] == PENDING) {
                frames[top - 1] = result;
                next = node.child;
                result = ofLeaf;
            } else {
                result = combine.apply(node.held(), read(frames, top - 1), result);
                top -= 2;
            }
        }
        return result;
    }

    /** A frame is a node and whether its children are still to do. */
    static <T extends @Nullable Object, A extends @Nullable Object> A preFold(
            Forest<T> forest, A start, BiFunction<? super T, A, A> step) {
        @Nullable Object[] frames = new Object[FIRST_CAPACITY];
        int top = 0;
        Forest<T> next = forest;
        A result = start;
        while (top > 0 || !next.isLeaf()) {
            for (; !next.isLeaf(); next = next.sibling) {
                frames = withRoom(frames, top);
                frames[top++] = next;
                frames[top++] = PENDING;
            }
            Forest<T> node = read(frames, top - 2);
            if (frames[top - 1] == PENDING && !node.child.isLeaf()) {
                frames[top - 1] = null;
                next = node.child;
            } else {
                result = step.apply(node.held(), result);
                top -= 2;
            }
        }
        return result;
    }

    static <T extends @Nullable Object, A extends @Nullable Object> A postFold(
            Forest<T> forest, A start, BiFunction<? super T, A, A> step) {
        A result = start;
        List<Forest<T>> waiting = new ArrayList<>();
        addRow(forest, waiting);
        while (!waiting.isEmpty()) {
            Forest<T> node = waiting.remove(waiting.size() - 1);
            result = step.apply(node.held(), result);
            addRow(node.child, waiting);
        }
        return result;
    }

    static <T extends @Nullable Object, A extends @Nullable Object> A levelFold(
            Forest<T> forest, A start, BiFunction<? super T, A, A> step) {
        List<Forest<T>> nodes = new ArrayList<>();
        addRow(forest, nodes);
        for (int i = 0; i < nodes.size(); i++) {
            addRow(nodes.get(i).child, nodes);
        }
        A result = start;
        for (int i = nodes.size() - 1; i >= 0; i--) {
            result = step.apply(nodes.get(i).held(), result);
        }
        return result;
    }

    private static <T extends @Nullable Object> void addRow(Forest<T> row, List<Forest<T>> nodes) {
        for (Forest<T> node = row; !node.isLeaf(); node = node.sibling) {
            nodes.add(node);
        }
    }

    /** A frame is a node's sibling, its new element and its new child. */
    static <T extends @Nullable Object, R extends @Nullable Object> Forest<R> map(
            Forest<T> forest, Function<? super T, ? extends R> function) {
        @Nullable Object[] frames = new Object[FIRST_CAPACITY];
        int top = 0;
        Forest<T> next = forest;
        Forest<R> result = Forest.leaf();
        while (top > 0 || !next.isLeaf()) {
            for (; !next.isLeaf(); next = next.child) {
                frames = withRoom(frames, top);
                frames[top++] = next.sibling;
                frames[top++] = function.apply(next.held());
                frames[top++] = PENDING;
            }
            if (frames[top - 1] == PENDING) {
                frames[top - 1] = result;
                next = read(frames, top - 3);
                result = Forest.leaf();
            } else {
                result = Forest.<R>of(read(frames, top - 2), result, read(frames, top - 1));
                top -= 3;
            }
        }
        return result;
    }

    private static @Nullable Object[] withRoom(@Nullable Object[] frames, int top) {
        return top < frames.length ? frames : Arrays.copyOf(frames, 2 * top);
    }

    @SuppressWarnings({"NullAway", "TypeParameterUnusedInFormals"})
    private static <V extends @Nullable Object> V read(@Nullable Object[] frames, int at) {
        return (V) frames[at];
    }
}
