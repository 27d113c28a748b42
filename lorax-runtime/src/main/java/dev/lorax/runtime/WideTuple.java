package dev.lorax.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A tuple of more than eight fields. Lorax has checked their types; Java does not know them. */
@SuppressWarnings("exports")
public final class WideTuple implements Tuple {
    private final @Nullable Object[] fields;

    private WideTuple(@Nullable Object[] fields) {
        this.fields = fields;
    }

    /** Gives the tuple of these fields. */
    public static WideTuple of(@Nullable Object... fields) {
        return new WideTuple(fields.clone());
    }

    /** Gives a field, counted from 0, as the type that the caller wants. */
    @SuppressWarnings("TypeParameterUnusedInFormals")
    public <X extends @Nullable Object> X get(int index) {
        return Values.retype(fields[checked(index)]);
    }

    /** Gives a copy with one field replaced. */
    public WideTuple with(int index, @Nullable Object value) {
        @Nullable Object[] changed = fields.clone();
        changed[checked(index)] = value;
        return new WideTuple(changed);
    }

    private int checked(int index) {
        if (index < 0 || index >= fields.length) {
            throw new LoraxException("@" + index + ": the tuple has " + fields.length + " fields");
        }
        return index;
    }

    @Override
    public @Nullable Object[] loraxFields() {
        return fields.clone();
    }

    @Override
    public WideTuple loraxCopy() {
        return new WideTuple(Arrays.stream(fields).map(Values::copyKey).toArray());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WideTuple tuple && Arrays.equals(fields, tuple.fields);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(fields);
    }

    @Override
    public String toString() {
        return Printer.print(this);
    }
}
