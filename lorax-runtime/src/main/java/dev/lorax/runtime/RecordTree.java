package dev.lorax.runtime;

/**
 * A node that holds a record's fields rather than the record, so that assigning one of them allocates nothing. Only
 * generated code extends it: see {@link LoraxRecord#loraxNode}.
 *
 * @param <T> the record
 */
public abstract non-sealed class RecordTree<T> extends Tree<T> {
    /** Makes a lone node, which is given its value at once. */
    protected RecordTree() {}

    /**
     * Reads the fields.
     *
     * @return a record of them
     */
    protected abstract T load();

    /**
     * Writes the fields.
     *
     * @param value a record of the class that {@link #load} gives
     */
    protected abstract void store(T value);

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // What was spilled was given as a T.
    public final T get() {
        return Slots.isSpilled(this) ? (T) Slots.spilled(this) : load();
    }

    @Override
    public final T set(T value) {
        // As a Tree<Object>, the node may be given anything.
        if (value != null && value.getClass() == load().getClass()) {
            Slots.unspill(this);
            store(value);
        } else {
            Slots.spill(this, value);
        }
        return value;
    }
}
