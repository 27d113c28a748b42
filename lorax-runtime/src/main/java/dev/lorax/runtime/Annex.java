package dev.lorax.runtime;

import org.jspecify.annotations.Nullable;

/**
 * What a node needs to know beyond its array of slots, if that array grows on demand or the node's value is spilled.
 *
 * <p>It is not a node. It extends Tree only to fit the field {@code second}, which such a node has to spare.
 */
final class Annex<T extends @Nullable Object> extends Tree<T> {
    int degree;

    /** The last occupied slot plus 1. */
    int used;

    /** The slot that the last search found. Any value will do, so readers may race on it. */
    int lastFound;

    /** Whether the node was given a value that does not fit its own fields, as a {@code Tree<Object>} may be. */
    boolean isSpilled;

    @Nullable
    Object spilled;

    /** What a {@link Rewrite} wants done when the node is given a parent. */
    @Nullable
    Runnable watcher;

    Annex(int degree, int used) {
        this.degree = degree;
        this.used = used;
    }

    @Override
    public T get() {
        throw new AssertionError("an annex is no node");
    }

    @Override
    public T set(T value) {
        throw new AssertionError("an annex is no node");
    }
}
