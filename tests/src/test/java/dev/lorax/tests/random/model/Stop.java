package dev.lorax.tests.random.model;

/** Ends the evaluation of a program. */
final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;

    final Verdict.Ending ending;
    final int status;

    Stop(Verdict.Ending ending, int status) {
        super(null, null, false, false);
        this.ending = ending;
        this.status = status;
    }

    static void faultIf(boolean condition) {
        if (condition) {
            throw new Stop(Verdict.Ending.EARLY, 70);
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
