package dev.lorax.lsp.project;

/** How much is known of what a file can see. */
public enum Certainty {
    SURE,
    /** The folders and options are known, but the class path may lack something. */
    INCOMPLETE,
    /** Maven has not told of the whole build, so the usual folders and options may stand in. */
    GUESSED,
    /** Maven is running. */
    AWAITED
}
