package dev.lorax.runtime;

/**
 * A node that holds a record's fields rather than the record, so that assigning one of them allocates nothing. Only
 * generated code extends it: see {@link LoraxRecord#loraxNode}.
 *
 * @param <T> the record
 */
public abstract non-sealed class RecordTree<T> extends Tree<T> {
    /**
     * While {@link #get} has one implementation, HotSpot calls that without noting the node's class at the call, and
     * then cannot tell whose {@link #load} to inline. This gives it a second.
     */
    @SuppressWarnings("UnusedVariable")
    private static final Tree<?> RIVAL = new ObjectTree<>("");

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
     * @param value the record; anything else must fail before a field is written
     */
    protected abstract void store(T value);

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // What was spilled was given as a T.
    public final T get() {
        return slots != null && Slots.isSpilled(this) ? (T) Slots.spilled(this) : load();
    }

    @Override
    public final T set(T value) {
        try {
            store(value);
            Slots.unspill(this);
        } catch (ClassCastException | NullPointerException foreign) {
            // As a Tree<Object>, the node may be given anything.
            Slots.spill(this, value);
        }
        return value;
    }
}
