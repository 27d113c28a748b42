package dev.lorax.formats;

import dev.lorax.runtime.Tree;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The writers' depth-first walk, which enters each node, walks its children and leaves it. It skips empty slots. */
final class Walk<T extends @Nullable Object> {
    private final List<Level<T>> path = new ArrayList<>();
    private boolean started;
    private boolean entering = true;

    private static final class Level<T extends @Nullable Object> {
        final Tree<T> node;
        final int degree;
        final boolean isFirst;
        int nextSlot;

        Level(Tree<T> node, boolean isFirst) {
            this.node = node;
            this.degree = node.degree();
            this.isFirst = isFirst;
        }
    }

    /** A walk of the empty tree has no steps. */
    Walk(@Nullable Tree<T> root) {
        if (root != null) {
            path.add(new Level<>(root, true));
        }
    }

    /** Enters or leaves one node. Gives false once the root has been left. */
    boolean step() {
        if (!started) {
            started = true;
            return !path.isEmpty();
        }
        if (!entering) {
            path.remove(depth());
            if (path.isEmpty()) {
                return false;
            }
        }
        Level<T> level = path.get(depth());
        while (level.nextSlot < level.degree) {
            Tree<T> child = level.node.child(level.nextSlot++);
            if (child != null) {
                path.add(new Level<>(child, entering));
                entering = true;
                return true;
            }
        }
        entering = false;
        return true;
    }

    boolean isEntering() {
        return entering;
    }

    Tree<T> node() {
        return path.get(depth()).node;
    }

    /** Whether the node is its parent's first child, or the root. */
    boolean isFirst() {
        return path.get(depth()).isFirst;
    }

    /** The root's is 0. */
    int depth() {
        return path.size() - 1;
    }
}
