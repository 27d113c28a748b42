package dev.lorax.runtime;

import org.jspecify.annotations.Nullable;

/** A node that holds a {@code boolean}, unboxed. {@link Trees#tree(boolean)} and its overloads make one. */
@SuppressWarnings("exports")
public final class BoolTree extends PrimitiveTree<Boolean, BoolTree> {
    private boolean value;

    BoolTree(boolean value) {
        this.value = value;
    }

    BoolTree(boolean value, @Nullable BoolTree first, @Nullable BoolTree second) {
        super(first, second);
        this.value = value;
    }

    /** Gives this node's value. */
    public boolean value() {
        return value;
    }

    /** Replaces this node's value, and gives the new one. */
    public boolean setValue(boolean value) {
        Annex.unspill(this);
        this.value = value;
        return value;
    }

    @Override
    Boolean box() {
        return value;
    }

    @Override
    boolean unbox(@Nullable Object box) {
        if (box instanceof Boolean fitting) {
            setValue(fitting);
            return true;
        }
        return false;
    }

    @Override
    long bits() {
        return value ? 1 : 0;
    }

    @Override
    BoolTree copyNode() {
        return new BoolTree(value, null, null);
    }
}
