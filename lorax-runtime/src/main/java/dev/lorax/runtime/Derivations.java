package dev.lorax.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * New trees in which a node depends on those above or below it.
 *
 * <p>A callback may widen the original meanwhile. What it puts past the old degree is left out.
 */
final class Derivations {
    private Derivations() {}

    static <T extends @Nullable Object> @Nullable Tree<T> truncate(Tree<T> tree, int levels) {
        return levels <= 0 ? null : downward(tree, Nodes.copyOf(tree), levels, (above, node) -> Nodes.copyOf(node));
    }

    static <T extends @Nullable Object, R extends @Nullable Object> Tree<R> inherit(
            Tree<T> tree, R start, BiFunction<R, ? super T, R> step) {
        Tree<R> top = Nodes.unary(step.apply(start, tree.get()));
        return downward(
                tree, top, Integer.MAX_VALUE, (above, node) -> Nodes.unary(step.apply(above.get(), node.get())));
    }

    /** Fills in the levels below a new top. The function makes a lone node from its parent-to-be and its original. */
    private static <T extends @Nullable Object, R extends @Nullable Object> Tree<R> downward(
            Tree<T> tree, Tree<R> top, int levels, BiFunction<Tree<R>, Tree<T>, Tree<R>> newNode) {
        int degree = tree.declaredDegree();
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
        int degree = tree.declaredDegree();
        ArrayDeque<Siblings<R>> pending = new ArrayDeque<>(List.of(new Siblings<>()));
        for (Walk<T> walk = new Walk<>(tree); walk.step(); ) {
            if (walk.isEntering()) {
                pending.push(new Siblings<>());
            } else {
                Siblings<R> below = pending.pop();
                Tree<R> node = Nodes.unary(combine.apply(walk.node().get(), below.values()));
                pending.element().add(walk.slot(), below.attachTo(node, degree));
            }
        }
        return pending.element().children.get(0).node();
    }

    static <T extends @Nullable Object> @Nullable Tree<T> keep(Tree<T> tree, Predicate<? super T> test) {
        int degree = tree.declaredDegree();
        Siblings<T> tops = new Siblings<>();
        ArrayDeque<Siblings<T>> pending = new ArrayDeque<>(List.of(tops));
        for (Walk<T> walk = new Walk<>(tree); walk.step(); ) {
            if (walk.isEntering()) {
                pending.push(new Siblings<>());
                pending.element().parentPassed = test.test(walk.node().get());
                continue;
            }
            Siblings<T> below = pending.pop();
            if (below.parentPassed || !below.children.isEmpty()) {
                pending.element().add(walk.slot(), below.attachTo(Nodes.copyOf(walk.node()), degree));
            } else if (degree == Tree.OPEN) {
                pending.element().closedGaps++;
            }
        }
        return tops.children.isEmpty() ? null : tops.children.get(0).node();
    }

    static <T extends @Nullable Object> List<Tree<T>> filter(Tree<T> tree, Predicate<? super T> test) {
        List<Tree<T>> forest = new ArrayList<>();
        // For each level of the walk, the copy that adopts the survivors found there; null stands for the forest.
        List<@Nullable Tree<T>> adopters = new ArrayList<>();
        adopters.add(null);
        for (Walk<T> walk = new Walk<>(tree); walk.step(); ) {
            if (!walk.isEntering()) {
                adopters.remove(walk.depth() + 1);
                continue;
            }
            Tree<T> adopter = adopters.get(walk.depth());
            T value = walk.node().get();
            if (test.test(value)) {
                Tree<T> survivor = Nodes.open(value);
                if (adopter == null) {
                    forest.add(survivor);
                } else {
                    Links.linkLast(adopter, survivor);
                }
                adopter = survivor;
            }
            adopters.add(adopter);
        }
        return forest;
    }

    private record Child<R extends @Nullable Object>(int slot, Tree<R> node) {}

    /** The finished children of a node that is yet to be made. */
    private static final class Siblings<R extends @Nullable Object> {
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
