package dev.lorax.runtime;

import org.jspecify.annotations.Nullable;

/** Sizes and heights: by recursion near the root, and by a {@link Walk} below. */
final class Measures {
    private Measures() {}

    static int size(@Nullable Tree<?> tree) {
        return sizeOrZero(tree, Walk.RECURSION_LIMIT);
    }

    private static int sizeOrZero(@Nullable Tree<?> tree, int levelsLeft) {
        return tree == null ? 0 : levelsLeft == 0 ? walkedSize(tree) : nodeSize(tree, levelsLeft - 1);
    }

    private static int nodeSize(Tree<?> node, int levelsLeft) {
        if (node.slots == null) {
            return 1 + sizeOrZero(node.first, levelsLeft) + sizeOrZero(node.second, levelsLeft);
        }
        int size = 1;
        for (int slot = 0, reach = node.reach(); slot < reach; slot++) {
            size += sizeOrZero(node.at(slot), levelsLeft);
        }
        return size;
    }

    private static int walkedSize(Tree<?> tree) {
        int size = 0;
        for (Walk<?> walk = new Walk<>(tree); walk.nextNode(); ) {
            size++;
        }
        return size;
    }

    static int height(@Nullable Tree<?> tree) {
        return heightOrZero(tree, Walk.RECURSION_LIMIT);
    }

    private static int heightOrZero(@Nullable Tree<?> tree, int levelsLeft) {
        return tree == null ? 0 : levelsLeft == 0 ? walkedHeight(tree) : nodeHeight(tree, levelsLeft - 1);
    }

    private static int nodeHeight(Tree<?> node, int levelsLeft) {
        if (node.slots == null) {
            return 1 + Math.max(heightOrZero(node.first, levelsLeft), heightOrZero(node.second, levelsLeft));
        }
        int tallest = 0;
        for (int slot = 0, reach = node.reach(); slot < reach; slot++) {
            tallest = Math.max(tallest, heightOrZero(node.at(slot), levelsLeft));
        }
        return 1 + tallest;
    }

    private static int walkedHeight(Tree<?> tree) {
        int deepest = 0;
        for (Walk<?> walk = new Walk<>(tree); walk.nextNode(); ) {
            deepest = Math.max(deepest, walk.depth());
        }
        return 1 + deepest;
    }

    /** Walks both trees in step, so the cost is that of the smaller. */
    static int compareSizes(@Nullable Tree<?> left, @Nullable Tree<?> right) {
        if (left == null || right == null) {
            return Boolean.compare(left != null, right != null);
        }
        Walk<?> leftWalk = new Walk<>(left);
        Walk<?> rightWalk = new Walk<>(right);
        while (leftWalk.nextNode()) {
            if (!rightWalk.nextNode()) {
                return 1;
            }
        }
        return rightWalk.nextNode() ? -1 : 0;
    }
}
