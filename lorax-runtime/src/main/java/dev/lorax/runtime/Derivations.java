package dev.lorax.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * New trees with an old one's degree, in which a node depends on those above or below it.
 *
 * <p>A callback may widen the original meanwhile. What it puts past the old degree is left out.
 */
final class Derivations {
    private Derivations() {}

    static <T extends @Nullable Object> @Nullable Tree<T> truncate(Tree<T> tree, int levels) {
        return levels <= 0 ? null : downward(tree, Nodes.twinOf(tree), levels, (above, node) -> Nodes.twinOf(node));
    }

    static <T extends @Nullable Object, R extends @Nullable Object> Tree<R> inherit(
            Tree<T> tree, R start, BiFunction<R, ? super T, R> step) {
        Tree<R> top = Nodes.holding(step.apply(start, tree.get()));
        return downward(
                tree, top, Integer.MAX_VALUE, (above, node) -> Nodes.holding(step.apply(above.get(), node.get())));
    }

    /** Fills in the levels below a new top. The function makes a lone node from its parent-to-be and its original. */
    private static <T extends @Nullable Object, R extends @Nullable Object> Tree<R> downward(
            Tree<T> tree, Tree<R> top, int levels, BiFunction<Tree<R>, Tree<T>, Tree<R>> newNode) {
        int degree = tree.limit();
        Slots.initDegree(top, degree);
        Walk<T> walk = new Walk<>(tree);
        walk.step();
        for (Tree<R> current = top; current != null && walk.step(); ) {
            if (!walk.isEntering()) {
                current = current.parent;
            } else if (walk.depth() < levels && walk.slot() < degree) {
                Tree<R> child = newNode.apply(current, walk.node());
                Slots.initDegree(child, degree);
                Links.link(current, walk.slot(), child);
                current = child;
            } else {
                walk.skip();
            }
        }
        return top;
    }

    static <T extends @Nullable Object, R extends @Nullable Object> Tree<R> accumulate(
            Tree<T> tree, BiFunction<? super T, List<R>, R> combine) {
        int degree = tree.limit();
        ArrayDeque<Brood<R>> broods = new ArrayDeque<>(List.of(new Brood<>()));
        for (Walk<T> walk = new Walk<>(tree); walk.step(); ) {
            if (walk.isEntering()) {
                broods.push(new Brood<>());
            } else {
                Brood<R> below = broods.pop();
                Tree<R> node = Nodes.holding(combine.apply(walk.node().get(), below.values()));
                broods.element().add(walk.slot(), below.attachTo(node, degree));
            }
        }
        return broods.element().children.get(0).node();
    }

    static <T extends @Nullable Object> @Nullable Tree<T> keep(Tree<T> tree, Predicate<? super T> test) {
        int degree = tree.limit();
        Brood<T> tops = new Brood<>();
        ArrayDeque<Brood<T>> broods = new ArrayDeque<>(List.of(tops));
        for (Walk<T> walk = new Walk<>(tree); walk.step(); ) {
            if (walk.isEntering()) {
                broods.push(new Brood<>());
                broods.element().parentPassed = test.test(walk.node().get());
                continue;
            }
            Brood<T> below = broods.pop();
            if (below.parentPassed || !below.children.isEmpty()) {
                broods.element().add(walk.slot(), below.attachTo(Nodes.twinOf(walk.node()), degree));
            } else if (degree == Tree.OPEN) {
                broods.element().closedGaps++;
            }
        }
        return tops.children.isEmpty() ? null : tops.children.get(0).node();
    }

    private record Child<R extends @Nullable Object>(int slot, Tree<R> node) {}

    /** The finished children of a node that is yet to be made. */
    private static final class Brood<R extends @Nullable Object> {
        final List<Child<R>> children = new ArrayList<>(0);
        int closedGaps;
        boolean parentPassed;

        void add(int originalSlot, Tree<R> node) {
            children.add(new Child<>(originalSlot - closedGaps, node));
        }

        List<R> values() {
            List<R> values = new ArrayList<>(children.size());
            children.forEach(child -> values.add(child.node().get()));
            return values;
        }

        Tree<R> attachTo(Tree<R> parent, int degree) {
            Slots.initDegree(parent, degree);
            for (Child<R> child : children) {
                if (child.slot() < degree) {
                    Links.link(parent, child.slot(), child.node());
                }
            }
            return parent;
        }
    }
}
