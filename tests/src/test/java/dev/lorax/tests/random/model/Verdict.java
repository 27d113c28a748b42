package dev.lorax.tests.random.model;

/** What the language says that a program does. */
public record Verdict(Ending ending, int status, String out) {
    public enum Ending {
        /** Control ran off the end of {@code main}. */
        COMPLETE,
        /** By {@code return}, {@code exit} or a fault. */
        EARLY,
        /** The program runs too long, or does something that the language leaves open. */
        UNDECIDED
    }
}
