package dev.lorax.runtime;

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
}
