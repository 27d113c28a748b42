package dev.lorax.runtime;

import org.jspecify.annotations.Nullable;

/** A case of an enum that Lorax declared with fields. One that has none itself prints as its bare name. */
@SuppressWarnings("exports")
public interface LoraxCase extends LoraxRecord {
    /**
     * Gives what {@code compare} looks at first.
     *
     * @return the position of this case in its enum, from 0
     */
    int loraxOrdinal();

    @Override
    default @Nullable Object[] loraxFields() {
        return new Object[0];
    }
}
