package dev.lorax.runtime;

import org.jspecify.annotations.Nullable;

/** A node that holds a {@code long}, unboxed. {@link Trees#tree(long)} and its overloads make one. */
@SuppressWarnings("exports")
public final class LongTree extends PrimitiveTree<Long, LongTree> {
    private long value;

    LongTree(long value) {
        this.value = value;
    }

    LongTree(long value, @Nullable LongTree first, @Nullable LongTree second) {
        super(first, second);
        this.value = value;
    }

    /** Gives this node's value. */
    public long value() {
        return value;
    }

    /** Replaces this node's value, and gives the new one. */
    public long setValue(long value) {
        Annex.unspill(this);
        this.value = value;
        return value;
    }

    @Override
    Long box() {
        return value;
    }

    @Override
    boolean unbox(@Nullable Object box) {
        if (box instanceof Long fitting) {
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
    LongTree copyNode() {
        return new LongTree(value, null, null);
    }
}
