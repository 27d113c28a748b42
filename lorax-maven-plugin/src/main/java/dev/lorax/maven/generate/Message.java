package dev.lorax.maven.generate;

import java.io.Serializable;
import java.nio.file.Path;

/**
 * An error or a warning, already worded, so that a build that does not transpile can repeat it.
 *
 * @param summary the text for an IDE's marker, which shows the place by itself
 * @param report the text for a console, starting with the place
 */
public record Message(boolean isError, Path file, int line, int column, String summary, String report)
        implements Serializable {
    /** An error about a file as a whole. */
    static Message error(Path file, String summary) {
        return new Message(true, file, 1, 1, summary, file + ":[1,1] " + summary);
    }

    /** The place, as the compiler plugin writes it. */
    public String place() {
        return file + ":[" + line + "," + column + "]";
    }
}
