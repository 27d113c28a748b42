package dev.lorax.runtime;

import org.jspecify.annotations.Nullable;

/**
 * Builds a tree in the shape of another: by recursion near the root, and by a {@link Walk} below.
 *
 * <p>A callback may widen the original meanwhile. What it puts past the replica's degree is left out.
 */
abstract class Replica<N extends Tree<?>, R extends @Nullable Object> {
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
        for (int slot = 0; slot < degree && slot < original.reach(); slot++) {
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

    private Tree<R> start(Tree<?> original) {
        Tree<R> node = nodeFor(Nodes.<N>kin(original));
        if (degree != 2) {
            Slots.initDegree(node, degree);
        }
        return node;
    }
}
