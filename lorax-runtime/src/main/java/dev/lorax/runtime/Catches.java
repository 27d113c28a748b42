package dev.lorax.runtime;

/** What generated code needs for Lorax's {@code catch}. */
public final class Catches {
    private Catches() {}

    /**
     * Gives what a {@code catch} sees: an exception of Java code or of a throw statement as itself, and a fault as a {@link LoraxException}.
     *
     * @throws ExitException if that is what was thrown, since {@code exit} passes every {@code catch}
     */
    public static Throwable seen(Throwable thrown) {
        Throwable failure = JavaFailures.original(thrown);
        if (failure instanceof ExitException exit) {
            throw exit;
        }
        return JavaFailures.isFault(failure) ? LoraxException.from(thrown) : failure;
    }

    /** Gives what to throw when no {@code catch} wants this, or throws it. */
    public static RuntimeException passOn(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return thrown instanceof RuntimeException unchecked ? unchecked : LoraxException.from(thrown);
    }
}
