package dev.lorax.tests.random.model;

import dev.lorax.tests.random.ast.Throwables;
import dev.lorax.tests.random.ast.Type;

/** Ends the evaluation of a program, unless it is an exception that the program catches. */
final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;

    final Verdict.Ending ending;
    final int status;

    /** The class of the exception, or null. */
    final transient Type thrown;

    Stop(Verdict.Ending ending, int status) {
        this(ending, status, null);
    }

    private Stop(Verdict.Ending ending, int status, Type thrown) {
        super(null, null, false, false);
        this.ending = ending;
        this.status = status;
        this.thrown = thrown;
    }

    static Stop thrown(Type exception) {
        return new Stop(Verdict.Ending.EARLY, 70, exception);
    }

    static void faultIf(boolean condition) {
        if (condition) {
            throw thrown(Throwables.FAULT);
        }
    }

    static <T> T faultIfNull(T value) {
        faultIf(value == null);
        return value;
    }

    static void undecidedIf(boolean condition) {
        if (condition) {
            throw new Stop(Verdict.Ending.UNDECIDED, 0);
        }
    }
}
