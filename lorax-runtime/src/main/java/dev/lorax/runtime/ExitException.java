package dev.lorax.runtime;

/** What Lorax's {@code exit} throws. A program ends with the status; a Java caller may catch it instead. */
public final class ExitException extends LoraxException {
    private static final long serialVersionUID = 1L;

    /** The argument of {@code exit}. */
    private final int status;

    ExitException(int status) {
        super("exit: status " + status);
        this.status = status;
    }

    /**
     * Gives the exit status.
     *
     * @return the argument of {@code exit}
     */
    public int status() {
        return status;
    }
}
