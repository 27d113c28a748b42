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
     * @param value the record; anything else must fail before a field is written
     */
    protected abstract void store(T value);

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // What was spilled was given as a T.
    public final T get() {
        return Annex.isSpilled(this) ? (T) Annex.of(this).spilled : load();
    }

    /**
     * Tells whether the fields hold the value. They do unless Java code has stored null, or no record of this class.
     *
     * @return false if only {@link #get} knows the value
     */
    public final boolean holdsFields() {
        return !Annex.isSpilled(this);
    }

    @Override
    final Tree<T> copyNode() {
        return Nodes.binary(load());
    }

    @Override
    public final T set(T value) {
        try {
            store(value);
            Annex.unspill(this);
        } catch (ClassCastException | NullPointerException foreign) {
            // As a Tree<Object>, the node may be given anything.
            Annex.spill(this, value);
        }
        return value;
    }
}
