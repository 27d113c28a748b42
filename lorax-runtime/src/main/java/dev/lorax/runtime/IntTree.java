package dev.lorax.runtime;

import org.jspecify.annotations.Nullable;

/** A node that holds an {@code int}, unboxed. {@link Trees#tree(int)} and its overloads make one. */
@SuppressWarnings("exports")
public final class IntTree extends PrimitiveTree<Integer, IntTree> {
    private int value;

    IntTree(int value) {
        this.value = value;
    }

    IntTree(int value, @Nullable IntTree first, @Nullable IntTree second) {
        super(first, second);
        this.value = value;
    }

    /** Gives this node's value. */
    public int value() {
        return value;
    }

    /** Replaces this node's value, and gives the new one. */
    public int setValue(int value) {
        Annex.unspill(this);
        this.value = value;
        return value;
    }

    @Override
    Integer box() {
        return value;
    }

    @Override
    boolean unbox(@Nullable Object box) {
        if (box instanceof Integer fitting) {
            setValue(fitting);
            return true;
        }
        return false;
    }

    @Override
    long bits() {
        return value;
    }

    @Override
    IntTree copyNode() {
        return new IntTree(value, null, null);
    }
}
