package dev.lorax.runtime;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The questions that parent links answer. */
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
        for (Tree<T> ancestor = node.parent; ancestor != null; ancestor = ancestor.parent) {
            ancestors.add(ancestor);
        }
        return ancestors;
    }

    static <T extends @Nullable Object> @Nullable Tree<T> sibling(Tree<T> node) {
        Tree<T> parent = node.parent;
        if (parent == null) {
            return null;
        }
        Tree<T> sibling = null;
        for (int slot = node.slot() + 1; sibling == null && slot < parent.reach(); slot++) {
            sibling = parent.at(slot);
        }
        return sibling;
    }
}
