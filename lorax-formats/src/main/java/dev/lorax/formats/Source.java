package dev.lorax.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A text to be read, with the name that messages call it by.
 *
 * <p>Bytes are decoded as their byte-order mark or XML declaration says. Without either they are UTF-16 if they look
 * so, UTF-8 if they can be, and otherwise Windows-1252. The whole text is held in memory, and more than 1,000,000,000
 * bytes are refused. Making a source takes linear time.
 */
public final class Source {
    /** Whatever its characters, a text of this many fits a Java string. */
    static final int SIZE_LIMIT = 1_000_000_000;

    private final String name;
    private final String text;

    Source(String name, String text) {
        this.name = name;
        this.text = text;
    }

    /**
     * Reads a file.
     *
     * @throws FormatException if it cannot be read, is too large or is not text
     */
    public static Source of(Path file) {
        String name = file.toString();
        try {
            if (Files.isDirectory(file)) {
                throw new FormatException(name + ": this is a folder, not a file");
            }
            checkSize(name, Files.size(file));
            if (Files.isRegularFile(file)) {
                return of(name, Files.readAllBytes(file)); // One array, where a stream fills many and joins them.
            }
            try (InputStream in = Files.newInputStream(file)) {
                return of(name, in);
            }
        } catch (IOException failure) {
            throw Disk.cannotRead(name, failure);
        }
    }

    /**
     * Reads a stream to its end, and leaves it open.
     *
     * @throws FormatException if it cannot be read, is too large or is not text
     */
    public static Source of(String name, InputStream in) {
        try {
            return of(name, in.readNBytes(SIZE_LIMIT + 1));
        } catch (IOException failure) {
            throw Disk.cannotRead(name, failure);
        }
    }

    /**
     * Decodes bytes.
     *
     * @throws FormatException if they are too many or are not text
     */
    public static Source of(String name, byte[] bytes) {
        checkSize(name, bytes.length);
        return new Source(name, Decoding.decode(name, bytes));
    }

    /** Takes a text as it is, but for a byte-order mark. Messages call it {@code <text>}. */
    public static Source ofText(String text) {
        return new Source("<text>", Decoding.withoutMark(text));
    }

    /** For the overloads that take a file's name. */
    static Source ofFile(String file) {
        return of(Disk.path(file));
    }

    private static void checkSize(String name, long bytes) {
        if (bytes > SIZE_LIMIT) {
            throw new FormatException(name + ": this is larger than the limit of 1,000,000,000 bytes");
        }
    }

    /** Gives the name that messages start with. */
    public String name() {
        return name;
    }

    /** Gives the text, without a byte-order mark and with its line ends as they were. */
    public String text() {
        return text;
    }

    /** An error of the source as a whole. */
    FormatException error(String cause) {
        return new FormatException(name + ": " + cause);
    }

    /**
     * An error at an index of the text. A line ends at LF, CRLF or CR, and a column is one code point. They are counted
     * here, so that readers need keep no count until something is wrong.
     */
    FormatException error(int offset, String cause) {
        int end = Math.min(offset, text.length());
        int line = 1;
        int lineStart = 0;
        for (int i = 0; i < end; i++) {
            char c = text.charAt(i);
            if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
                line++;
                lineStart = i + 1;
            }
        }
        return error(line, text.codePointCount(lineStart, end) + 1, cause);
    }

    /** An error at a line and column, both from 1. */
    FormatException error(int line, int column, String cause) {
        return new FormatException(name + ":" + line + ":" + column + ": " + cause);
    }

    /** An error in the row of a table that starts on this line. */
    FormatException rowError(int line, String cause) {
        return error(line, 1, "row " + line + ": " + cause);
    }

    /** What {@code read} makes of the result of {@code readAll}. */
    <T> T only(List<T> trees) {
        if (trees.size() != 1) {
            throw error(
                    trees.isEmpty()
                            ? "there is no tree here"
                            : "there are " + trees.size() + " trees here, not one; readAll gives them all");
        }
        return trees.get(0);
    }
}
