package dev.lorax.runtime;

import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * A depth-first walk on a stack of its own, which enters each node, walks its children and leaves it.
 *
 * <p>It reads a slot only when it gets there and never follows a parent link, so no edit can derail it.
 */
final class Walk<T extends @Nullable Object> {
    /**
     * Recursion is quicker than a walk, so the hottest operations recurse this deep, which covers any balanced tree,
     * and walk whatever lies below.
     */
    static final int RECURSION_LIMIT = 64;

    private static final int INITIAL_HEIGHT = 8;

    private @Nullable Tree<T>[] path = Literals.newArray(INITIAL_HEIGHT);
    private int[] nextSlots = new int[INITIAL_HEIGHT];
    private int depth = -1;
    private boolean entering = true;

    Walk(Tree<T> root) {
        path[0] = root;
    }

    /** Enters or leaves one node. Gives false once the root has been left, and must not be called after that. */
    boolean step() {
        if (depth < 0) {
            depth = 0;
            return true;
        }
        if (!entering && --depth < 0) {
            return false;
        }
        Tree<T> node = node();
        for (int slot = nextSlots[depth], bound = node.slotBound(); slot < bound; slot++) {
            Tree<T> child = node.at(slot);
            if (child != null) {
                nextSlots[depth] = slot + 1;
                enter(child);
                return true;
            }
        }
        entering = false;
        return true;
    }

    /** Steps on until it enters a node, which gives preorder. */
    boolean nextNode() {
        while (step()) {
            if (entering) {
                return true;
            }
        }
        return false;
    }

    /** Leaves the node that was just entered, without walking its children. */
    void skip() {
        entering = false;
    }

    private void enter(Tree<T> child) {
        if (++depth == path.length) {
            path = Arrays.copyOf(path, 2 * depth);
            nextSlots = Arrays.copyOf(nextSlots, 2 * depth);
        }
        path[depth] = child;
        nextSlots[depth] = 0;
        entering = true;
    }

    boolean isEntering() {
        return entering;
    }

    @SuppressWarnings("NullAway") // The path is full up to depth.
    Tree<T> node() {
        return path[depth];
    }

    /** Counts the levels between the root of the walk and the node. */
    int depth() {
        return depth;
    }

    /** Gives the slot in which the node was found, or -1 for the root of the walk. */
    int slot() {
        return depth == 0 ? -1 : nextSlots[depth - 1] - 1;
    }

    /** The values of a tree in preorder, lazily. */
    static final class PreorderValues<T extends @Nullable Object> implements Iterator<T> {
        private final Walk<T> walk;
        private boolean mustAdvance = true;
        private boolean hasNext;

        PreorderValues(Tree<T> root) {
            walk = new Walk<>(root);
        }

        @Override
        public boolean hasNext() {
            if (mustAdvance) {
                hasNext = walk.nextNode();
                mustAdvance = false;
            }
            return hasNext;
        }

        @Override
        public T next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            mustAdvance = true;
            return walk.node().get();
        }
    }
}
