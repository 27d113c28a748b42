package dev.lorax.lsp.project;

import java.nio.file.Path;

/** Which files are the server's to check. */
public final class LoraxFiles {
    private static final String EXTENSION = ".lrx";

    /** Their names, as a pattern for an editor to watch. */
    public static final String GLOB = "*" + EXTENSION;

    /** The name of a text that has none. */
    public static final String UNTITLED = "untitled" + EXTENSION;

    private LoraxFiles() {}

    public static boolean includes(Path file) {
        return file.toString().endsWith(EXTENSION);
    }
}
