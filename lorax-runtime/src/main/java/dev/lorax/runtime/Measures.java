package dev.lorax.runtime;

import org.jspecify.annotations.Nullable;

/** Sizes and heights: by recursion near the root, and by a {@link Walk} below. */
final class Measures {
    private Measures() {}

    static int size(@Nullable Tree<?> tree) {
        return tree == null ? 0 : size(tree, Walk.RECURSION_LIMIT);
    }

    private static int size(Tree<?> node, int levelsLeft) {
        if (!node.isBinary() || levelsLeft == 0) {
            return levelsLeft == 0 ? walkedSize(node) : sizeBySlots(node, levelsLeft - 1);
        }
        Tree<?> first = node.left();
        int left = first == null ? 0 : size(first, levelsLeft - 1);
        return 1 + left + (node.second == null ? 0 : size(node.second, levelsLeft - 1));
    }

    private static int sizeBySlots(Tree<?> node, int levelsLeft) {
        int size = 1;
        for (int slot = 0, bound = node.slotBound(); slot < bound; slot++) {
            Tree<?> child = node.at(slot);
            size += child == null ? 0 : size(child, levelsLeft);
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
        return tree == null ? 0 : height(tree, Walk.RECURSION_LIMIT);
    }

    private static int height(Tree<?> node, int levelsLeft) {
        if (!node.isBinary() || levelsLeft == 0) {
            return levelsLeft == 0 ? walkedHeight(node) : heightBySlots(node, levelsLeft - 1);
        }
        Tree<?> first = node.left();
        int left = first == null ? 0 : height(first, levelsLeft - 1);
        return 1 + Math.max(left, node.second == null ? 0 : height(node.second, levelsLeft - 1));
    }

    private static int heightBySlots(Tree<?> node, int levelsLeft) {
        int tallest = 0;
        for (int slot = 0, bound = node.slotBound(); slot < bound; slot++) {
            Tree<?> child = node.at(slot);
            tallest = Math.max(tallest, child == null ? 0 : height(child, levelsLeft));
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
