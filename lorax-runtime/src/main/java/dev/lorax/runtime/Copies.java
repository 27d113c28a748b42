package dev.lorax.runtime;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Copies whole trees: for {@code copy}, {@code map} and {@code +}. */
final class Copies {
    private Copies() {}

    /** Copies a tree into a degree that is no less than it has. */
    static <T extends @Nullable Object> Tree<T> copy(Tree<T> tree, int degree) {
        return new Replica<Tree<T>, T>(degree) {
            @Override
            Tree<T> nodeFor(Tree<T> original) {
                return Nodes.copyOf(original);
            }
        }.of(tree);
    }

    /** Copies a tree's shape. The function makes a lone node of degree 2 for each of the old ones, in preorder. */
    static <N extends Tree<?>, R extends @Nullable Object> Tree<R> map(N tree, Function<N, Tree<R>> newNode) {
        return new Replica<N, R>(tree.declaredDegree()) {
            @Override
            Tree<R> nodeFor(N original) {
                return newNode.apply(original);
            }
        }.of(tree);
    }

    static <T extends @Nullable Object> Tree<T> plus(Tree<T> left, Tree<T> right) {
        int degree = Math.max(1, Math.max(left.declaredDegree(), right.declaredDegree()));
        Tree<T> sum = copy(left, degree);
        for (Tree<T> node : new LevelOrder<>(sum)) {
            for (int slot = 0; slot < degree; slot++) {
                if (node.at(slot) == null) {
                    Links.link(node, slot, copy(right, degree));
                    return sum;
                }
            }
        }
        throw new AssertionError("a leaf has an empty slot");
    }

    /**
     * Builds a tree in the shape of another: by recursion near the root, and by a {@link Walk} below.
     *
     * <p>A callback may widen the original meanwhile. What it puts past the replica's degree is left out.
     */
    private abstract static class Replica<N extends Tree<?>, R extends @Nullable Object> {
        private final int degree;

        Replica(int degree) {
            this.degree = degree;
        }

        /** Makes the lone node of degree 2 that stands for an original. It is called in preorder. */
        abstract Tree<R> nodeFor(N original);

        final Tree<R> of(N tree) {
            return build(tree, Walk.RECURSION_LIMIT);
        }

        private Tree<R> build(Tree<?> original, int levelsLeft) {
            Tree<R> node = start(original);
            if (levelsLeft == 0) {
                walkBelow(original, node);
            } else if (degree == 2) {
                Tree<?> first = original.at(0);
                if (first != null) {
                    Tree<R> child = build(first, levelsLeft - 1);
                    node.first = child;
                    child.parent = node;
                }
                Tree<?> second = original.at(1);
                if (second != null) {
                    Tree<R> child = build(second, levelsLeft - 1);
                    node.second = child;
                    child.parent = node;
                }
            } else {
                buildChildren(original, node, levelsLeft - 1);
            }
            return node;
        }

        private void buildChildren(Tree<?> original, Tree<R> node, int levelsLeft) {
            for (int slot = 0; slot < degree && slot < original.slotBound(); slot++) {
                Tree<?> child = original.at(slot);
                if (child != null) {
                    Links.link(node, slot, build(child, levelsLeft));
                }
            }
        }

        private void walkBelow(Tree<?> original, Tree<R> replica) {
            Walk<?> walk = new Walk<>(original);
            walk.step();
            Tree<R> current = replica;
            while (current != null && walk.step()) {
                if (!walk.isEntering()) {
                    current = current.parent;
                } else if (walk.slot() < degree) {
                    Tree<R> child = start(walk.node());
                    Links.link(current, walk.slot(), child);
                    current = child;
                } else {
                    walk.skip();
                }
            }
        }

        /** Unlike {@link Nodes#withDegree}, it checks nothing, since the classic dialect copies leaves of degree 0. */
        private Tree<R> start(Tree<?> original) {
            Tree<R> node = nodeFor(Nodes.<N>cast(original));
            if (degree != 2) {
                Slots.initDegree(node, degree);
            }
            return node;
        }
    }
}
