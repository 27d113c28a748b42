package dev.lorax.transpiler.source;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Which variety of Lorax a file is written in. Only the front end consults it. */
public enum Dialect {
    STANDARD,
    /** The main restrictions of the 2013 manual. */
    STRICT,
    /** What the 2013 compiler did. */
    CLASSIC,
    /** The designers' first proposal, with no declarations. */
    PROPOSAL;

    /** The dialect that an option names. */
    public static Optional<Dialect> named(String name) {
        return Arrays.stream(values())
                .filter(dialect -> dialect.toString().equalsIgnoreCase(name))
                .findFirst();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
