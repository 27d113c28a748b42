package dev.lorax.runtime;

import org.jspecify.annotations.Nullable;

/** A node that holds a {@code double}, unboxed. {@link Trees#tree(double)} and its overloads make one. */
@SuppressWarnings("exports")
public final class DoubleTree extends PrimitiveTree<Double, DoubleTree> {
    private double value;

    DoubleTree(double value) {
        this.value = value;
    }

    DoubleTree(double value, @Nullable DoubleTree first, @Nullable DoubleTree second) {
        super(first, second);
        this.value = value;
    }

    /** Gives this node's value. */
    public double value() {
        return value;
    }

    /** Replaces this node's value, and gives the new one. */
    public double setValue(double value) {
        Annex.unspill(this);
        this.value = value;
        return value;
    }

    @Override
    Double box() {
        return value;
    }

    @Override
    boolean unbox(@Nullable Object box) {
        if (box instanceof Double fitting) {
            setValue(fitting);
            return true;
        }
        return false;
    }

    @Override
    long bits() {
        return Double.doubleToLongBits(value);
    }

    @Override
    DoubleTree copyNode() {
        return new DoubleTree(value, null, null);
    }
}
