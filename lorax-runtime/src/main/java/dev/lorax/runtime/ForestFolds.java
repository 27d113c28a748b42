package dev.lorax.runtime;

import dev.lorax.runtime.Functions.Function3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The folds of a forest, and its map. Each is the plain recursion with its frames on the heap. They are linked, not in
 * an array, because a store into a new object is the only one that costs the collector nothing.
 */
final class ForestFolds {
    private ForestFolds() {}

    /** A node that waits for its two links to be worked out. */
    private static final class Frame<T extends @Nullable Object, A extends @Nullable Object> {
        final Forest<T> node;
        final @Nullable Frame<T, A> caller;
        A saved;
        boolean isInSecondLink;

        Frame(Forest<T> node, A saved, @Nullable Frame<T, A> caller) {
            this.node = node;
            this.saved = saved;
            this.caller = caller;
        }
    }

    static <T extends @Nullable Object, A extends @Nullable Object> A fold(
            Forest<T> forest, A ofLeaf, Function3<? super T, A, A, A> combine) {
        Frame<T, A> frame = null;
        Forest<T> next = forest;
        while (true) {
            for (; !next.isLeaf(); next = next.sibling) {
                frame = new Frame<T, A>(next, ofLeaf, frame);
            }
            A result = ofLeaf;
            while (frame != null && (frame.isInSecondLink || frame.node.child.isLeaf())) {
                result = frame.isInSecondLink
                        ? combine.apply(frame.node.element, frame.saved, result)
                        : combine.apply(frame.node.element, result, ofLeaf);
                frame = frame.caller;
            }
            if (frame == null) {
                return result;
            }
            frame.saved = result;
            frame.isInSecondLink = true;
            next = frame.node.child;
        }
    }

    static <T extends @Nullable Object, A extends @Nullable Object> A preFold(
            Forest<T> forest, A start, BiFunction<? super T, A, A> step) {
        A result = start;
        List<T> elements = new ArrayList<>();
        forest.forEach(elements::add);
        for (int i = elements.size() - 1; i >= 0; i--) {
            result = step.apply(elements.get(i), result);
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
            result = step.apply(node.element, result);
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
            result = step.apply(nodes.get(i).element, result);
        }
        return result;
    }

    private static <T extends @Nullable Object> void addRow(Forest<T> row, List<Forest<T>> nodes) {
        for (Forest<T> node = row; !node.isLeaf(); node = node.sibling) {
            nodes.add(node);
        }
    }

    static <T extends @Nullable Object, R extends @Nullable Object> Forest<R> map(
            Forest<T> forest, Function<? super T, ? extends R> function) {
        List<R> mapped = new ArrayList<>();
        for (T element : forest) {
            mapped.add(function.apply(element));
        }
        return fold(
                forest,
                Forest.<R>leaf(),
                (element, sibling, child) -> Forest.<R>of(mapped.remove(mapped.size() - 1), sibling, child));
    }
}
