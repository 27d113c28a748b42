package dev.lorax.transpiler.diagnostic;

/** A kind of diagnostic. Each phase lists its own in an enum. A number, once released, keeps its meaning. */
public interface Code {
    /** Codes from this number up are warnings. */
    int FIRST_WARNING = 900;

    int number();

    /** The code as users see it, such as {@code L201}. */
    default String id() {
        return "L" + number();
    }
}
