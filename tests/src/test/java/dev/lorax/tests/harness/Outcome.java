package dev.lorax.tests.harness;

/** What a user sees of a run: the exit status, standard output and standard error. */
public record Outcome(int status, String out, String err) {}
