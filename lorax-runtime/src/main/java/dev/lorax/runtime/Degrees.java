package dev.lorax.runtime;

import org.jspecify.annotations.Nullable;

/** The rules of degrees: which are valid, what a declared one accepts, and widening. */
final class Degrees {
    static final int MAX = 65_536;

    private Degrees() {}

    static int valid(int degree) {
        if (degree < 1 || degree > MAX) {
            throw Faults.invalidDegree(degree);
        }
        return degree;
    }

    static int validOrOpen(int degree) {
        return degree == Tree.OPEN ? degree : valid(degree);
    }

    /** Gives the least degree with that many slots. */
    static int fitting(int slots) {
        return slots > MAX ? Tree.OPEN : slots;
    }

    /** Applies a declared degree to a tree that has another. */
    static void conform(Tree<?> tree, int declared) {
        if (tree.declaredDegree() > validOrOpen(declared) || tree.parent != null || !tree.isLeaf()) {
            throw Faults.wrongDegree(tree.declaredDegree(), declared);
        }
        Slots.setDegree(tree, declared);
    }

    static void widen(Tree<?> tree, int degree) {
        // Released code makes each leaf this way. After inlining, the JIT knows the answer.
        if (isLoneUnary(tree)) {
            Slots.setDegree(tree, validOrOpen(degree));
        } else if (tree.declaredDegree() != degree || degree == 0) {
            checkAndWiden(tree, degree);
        }
    }

    /** Whether a child can go under a node of degree 2 without a walk to widen it. */
    static boolean fitsBinary(@Nullable Tree<?> child) {
        return child == null || child.isBinary() || isLoneUnary(child);
    }

    /** Whether a node is as a bare value makes it. */
    static boolean isLoneUnary(Tree<?> node) {
        return !node.isBinary() && node.first == null && node.parent == null;
    }

    private static void checkAndWiden(Tree<?> tree, int degree) {
        if (tree.declaredDegree() > validOrOpen(degree)) {
            throw Faults.wrongDegree(tree.declaredDegree(), degree);
        }
        if (tree.parent != null) {
            throw Faults.fault("widen", "the node has a parent, and all nodes of a tree have one degree");
        }
        raise(tree, degree);
    }

    /** Brings a parentless tree up to a degree that is no less than it has. */
    static void raise(Tree<?> tree, int degree) {
        if (tree.declaredDegree() == degree) {
            return;
        }
        if (tree.isLeaf()) {
            Slots.setDegree(tree, degree);
        } else {
            raiseAll(tree, degree);
        }
    }

    private static <T extends @Nullable Object> void raiseAll(Tree<T> tree, int degree) {
        for (Walk<T> walk = new Walk<>(tree); walk.nextNode(); ) {
            Slots.setDegree(walk.node(), degree);
        }
    }
}
