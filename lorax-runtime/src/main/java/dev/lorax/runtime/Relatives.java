package dev.lorax.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The questions that parent links answer. */
@SuppressWarnings("ReferenceEquality") // Nodes are told apart by identity.
final class Relatives {
    private Relatives() {}

    static <T extends @Nullable Object> Tree<T> top(Tree<T> node) {
        Tree<T> top = node;
        while (top.parent != null) {
            top = top.parent;
        }
        return top;
    }

    static int depth(Tree<?> node) {
        int depth = 0;
        for (Tree<?> ancestor = node.parent; ancestor != null; ancestor = ancestor.parent) {
            depth++;
        }
        return depth;
    }

    static <T extends @Nullable Object> List<Tree<T>> ancestors(Tree<T> node) {
        List<Tree<T>> ancestors = new ArrayList<>();
        climb(node.parent, null, ancestors);
        return ancestors;
    }

    static <T extends @Nullable Object> @Nullable Tree<T> sibling(Tree<T> node) {
        Tree<T> parent = node.parent;
        if (parent == null) {
            return null;
        }
        Tree<T> sibling = null;
        for (int slot = node.slot() + 1; sibling == null && slot < parent.slotBound(); slot++) {
            sibling = parent.at(slot);
        }
        return sibling;
    }

    static <T extends @Nullable Object> @Nullable Tree<T> commonAncestor(Tree<T> a, Tree<T> b) {
        Tree<T> left = a;
        Tree<T> right = b;
        // Each climber starts again at the other's node, so they meet after equally many steps, if only at null.
        while (left != right) {
            left = left == null ? b : left.parent;
            right = right == null ? a : right.parent;
        }
        return left;
    }

    static <T extends @Nullable Object> List<Tree<T>> path(Tree<T> from, Tree<T> to) {
        List<Tree<T>> path = new ArrayList<>();
        Tree<T> turn = commonAncestor(from, to);
        if (turn != null) {
            climb(from, turn.parent, path);
            int wayUp = path.size();
            climb(to, turn, path);
            Collections.reverse(path.subList(wayUp, path.size()));
        }
        return path;
    }

    /** Lists a node and its ancestors below {@code end}. */
    private static <T extends @Nullable Object> void climb(
            @Nullable Tree<T> start, @Nullable Tree<T> end, List<Tree<T>> nodes) {
        for (Tree<T> node = start; node != null && node != end; node = node.parent) {
            nodes.add(node);
        }
    }

    static <T extends @Nullable Object> int distance(Tree<T> a, Tree<T> b) {
        Tree<T> turn = commonAncestor(a, b);
        return turn == null ? -1 : depth(a) + depth(b) - 2 * depth(turn);
    }
}
