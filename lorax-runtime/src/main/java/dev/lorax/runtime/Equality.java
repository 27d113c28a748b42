package dev.lorax.runtime;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;

/** Structural equality and hashing. A tree is determined by the depth, slot and value of its nodes in preorder. */
final class Equality {
    private Equality() {}

    static boolean equal(Tree<?> left, Tree<?> right) {
        Walk<?> leftWalk = new Walk<>(left);
        Walk<?> rightWalk = new Walk<>(right);
        while (leftWalk.nextNode()) {
            if (!rightWalk.nextNode()
                    || leftWalk.depth() != rightWalk.depth()
                    || leftWalk.slot() != rightWalk.slot()
                    || !equalValues(leftWalk.node(), rightWalk.node())) {
                return false;
            }
        }
        return !rightWalk.nextNode();
    }

    private static boolean equalValues(Tree<?> left, Tree<?> right) {
        if (left instanceof PrimitiveTree<?, ?> primitive
                && left.getClass() == right.getClass()
                && !Annex.isSpilled(left)
                && !Annex.isSpilled(right)) {
            return primitive.bits() == ((PrimitiveTree<?, ?>) right).bits();
        }
        return Objects.equals(left.get(), right.get());
    }

    static int hash(Tree<?> tree) {
        int hash = 0;
        for (Walk<?> walk = new Walk<>(tree); walk.nextNode(); ) {
            hash = 31 * hash + walk.depth();
            hash = 31 * hash + walk.slot();
            hash = 31 * hash + Objects.hashCode(walk.node().get());
        }
        return hash;
    }

    @SuppressWarnings("ReferenceEquality") // What two forests share needs no look.
    static boolean equal(Forest<?> first, Forest<?> second) {
        Deque<Forest<?>> pairs = new ArrayDeque<>();
        pairs.push(second);
        pairs.push(first);
        while (!pairs.isEmpty()) {
            Forest<?> left = pairs.pop();
            Forest<?> right = pairs.pop();
            for (; left != right; left = left.sibling, right = right.sibling) {
                if (left.isLeaf() || right.isLeaf() || !Objects.equals(left.held(), right.held())) {
                    return false;
                }
                pairs.push(right.child);
                pairs.push(left.child);
            }
        }
        return true;
    }

    static int hash(Forest<?> forest) {
        int hash = 1;
        for (ForestWalk<?> walk = new ForestWalk<>(forest); walk.hasNext(); ) {
            hash = 31 * hash + walk.depth();
            hash = 31 * hash + Objects.hashCode(walk.next());
        }
        return hash;
    }
}
