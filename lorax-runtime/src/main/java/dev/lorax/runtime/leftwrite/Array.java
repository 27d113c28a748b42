package dev.lorax.runtime.leftwrite;

import java.util.AbstractList;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A sequence whose size and items are fixed. */
final class Array extends AbstractList<@Nullable Object> implements RandomAccess {
    private final @Nullable Object[] items;

    /** Takes the items over. */
    Array(@Nullable Object[] items) {
        this.items = items;
    }

    @Override
    public @Nullable Object get(int index) {
        return items[index];
    }

    @Override
    public int size() {
        return items.length;
    }
}
