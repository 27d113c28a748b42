package dev.lorax.runtime;

import org.jspecify.annotations.Nullable;

/** A node that was made for a reference. */
final class ObjectTree<T extends @Nullable Object> extends Tree<T> {
    private T value;

    ObjectTree(T value) {
        this.value = value;
    }

    @Override
    Tree<T> copyNode() {
        return Nodes.forValue(value);
    }

    @Override
    public T get() {
        return value;
    }

    @Override
    public T set(T value) {
        // Storing a reference costs the collector's barriers, and updates often change nothing.
        if (this.value != value) {
            this.value = value;
        }
        return value;
    }
}
