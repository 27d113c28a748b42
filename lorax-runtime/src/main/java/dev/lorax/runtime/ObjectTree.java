package dev.lorax.runtime;

import org.jspecify.annotations.Nullable;

/** A node that was made for a reference. */
final class ObjectTree<T extends @Nullable Object> extends Tree<T> {
    T value;

    ObjectTree(T value) {
        this.value = value;
    }
}
