package dev.lorax.runtime;

import org.jspecify.annotations.Nullable;

/** A node that holds a {@code float}, unboxed. {@link Trees#tree(float)} and its overloads make one. */
@SuppressWarnings("exports")
public final class FloatTree extends PrimitiveTree<Float, FloatTree> {
    private float value;

    FloatTree(float value) {
        this.value = value;
    }

    FloatTree(float value, @Nullable FloatTree first, @Nullable FloatTree second) {
        super(first, second);
        this.value = value;
    }

    /** Gives this node's value. */
    public float value() {
        return value;
    }

    /** Replaces this node's value, and gives the new one. */
    public float setValue(float value) {
        Annex.unspill(this);
        this.value = value;
        return value;
    }

    @Override
    Float box() {
        return value;
    }

    @Override
    boolean unbox(@Nullable Object box) {
        if (box instanceof Float fitting) {
            setValue(fitting);
            return true;
        }
        return false;
    }

    @Override
    long bits() {
        return Float.floatToIntBits(value);
    }

    @Override
    FloatTree copyNode() {
        return new FloatTree(value, null, null);
    }
}
