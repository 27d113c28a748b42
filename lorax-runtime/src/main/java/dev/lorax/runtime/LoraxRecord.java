package dev.lorax.runtime;

import org.jspecify.annotations.Nullable;

/** A record that Lorax declared, or a tuple: what printing and {@code compare} need to know of it. */
@SuppressWarnings("exports")
public interface LoraxRecord {
    /**
     * Gives the fields.
     *
     * @return a new array of their values, in order
     */
    @Nullable
    Object[] loraxFields();

    /**
     * Gives the name that is printed.
     *
     * @return the record's name in Lorax
     */
    default String loraxName() {
        return getClass().getSimpleName();
    }

    /**
     * Gives an equal record that is safe as a dict's key.
     *
     * @return a record that shares no string with this one; this one, if it holds none
     */
    default LoraxRecord loraxCopy() {
        return this;
    }

    /**
     * Makes a node for this record to be stored in. Most records have a class of their own.
     *
     * @return a new node, or null for the ordinary kind, which refers to the record
     */
    default @Nullable RecordTree<?> loraxNode() {
        return null;
    }
}
