package dev.lorax.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A fault: an operation that Lorax forbids, such as {@code @} on the empty tree. The message names the operation and the
 * cause, and {@link #loraxTrace()} the places in source files.
 */
@SuppressWarnings("exports")
public class LoraxException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Whether this only carries its cause past code that declares no exceptions. */
    final boolean isCarrier;

    /** Where the classes in the stack trace are likeliest to be found, even if another thread asks. */
    private final transient @Nullable ClassLoader loader =
            Thread.currentThread().getContextClassLoader();

    /**
     * Makes a fault at the current place.
     *
     * @param message the operation and the cause, in Lorax's terms
     */
    public LoraxException(String message) {
        super(message);
        isCarrier = false;
    }

    LoraxException(String message, Throwable cause) {
        this(message, cause, false);
    }

    LoraxException(String message, Throwable cause, boolean isCarrier) {
        super(message, cause);
        this.isCarrier = isCarrier;
    }

    /**
     * Gives any failure as a fault.
     *
     * @param failure what was thrown
     * @return the fault that {@code failure} is or merely wraps; else a new one that says it in Lorax's terms, with
     *     {@code failure} as its cause and the same stack trace
     */
    public static LoraxException from(Throwable failure) {
        return JavaFailures.translate(failure);
    }

    /**
     * Records the stack. In a program, that includes the outermost calls of a stack too deep for the JVM's own record.
     *
     * @return this fault
     */
    @Override
    public synchronized Throwable fillInStackTrace() {
        super.fillInStackTrace();
        if (Thread.currentThread() instanceof ProgramThread && DeepStack.isCut(getStackTrace())) {
            setStackTrace(DeepStack.bothEnds());
        }
        return this;
    }

    /**
     * Gives the Lorax calls that were active.
     *
     * @return the calls, innermost first, each with its source file and line
     */
    public List<StackTraceElement> loraxTrace() {
        return new SourceLines(loader).loraxFrames(getStackTrace());
    }

    /**
     * Gives what a program writes to standard error when this fault ends it.
     *
     * @return the message, then a line for each active Lorax call; a long trace is shortened
     */
    public String report() {
        return FaultReport.of(String.valueOf(getMessage()), getStackTrace(), new SourceLines(loader));
    }
}
