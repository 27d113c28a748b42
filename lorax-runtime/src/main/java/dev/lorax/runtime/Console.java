package dev.lorax.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Lorax's input and output. Input is UTF-8, or UTF-16 with a byte-order mark, and its lines may end in LF, CRLF or CR.
 */
@SuppressWarnings("exports")
public final class Console {
    private Console() {}

    /**
     * Writes values to the current {@code System.out} in Lorax's print form, with nothing between or after them.
     *
     * @param values what to write
     * @return 0
     */
    public static int print(@Nullable Object @Nullable ... values) {
        return write(values, false);
    }

    /**
     * Writes as {@link #print} does, then {@code \n}.
     *
     * @param values what to write
     * @return 0
     */
    public static int println(@Nullable Object @Nullable ... values) {
        return write(values, true);
    }

    private static int write(@Nullable Object @Nullable [] given, boolean endLine) {
        // Java passes a lone null as the array itself.
        @Nullable Object[] values = given == null ? new Object[1] : given;
        PrintStream out = System.out;
        if (out instanceof StandardStreams.Out program) {
            program.buffer.print(values, endLine);
            return 0;
        }
        StringBuilder text = new StringBuilder();
        for (Object value : values) {
            text.append(Printer.print(value));
        }
        out.print(endLine ? text.append('\n') : text);
        return 0;
    }

    /**
     * Reads a line of standard input; a fault at the end of it.
     *
     * @return the line, without its end
     */
    public static Text readLine() {
        try {
            String line = LineInput.standard().readLine("readline: standard input");
            if (line == null) {
                throw new LoraxException("readline: the input is at its end; test `eof()` first");
            }
            return Text.of(line);
        } catch (IOException failure) {
            throw unreadable("readline", failure);
        }
    }

    /**
     * Looks ahead in standard input, and waits for it if need be.
     *
     * @return whether no line is left
     */
    public static boolean eof() {
        try {
            return LineInput.standard().atEnd("eof: standard input");
        } catch (IOException failure) {
            throw unreadable("eof", failure);
        }
    }

    private static LoraxException unreadable(String function, IOException failure) {
        return new LoraxException(function + ": cannot read standard input: " + failure.getMessage(), failure);
    }

    /**
     * Reads a whole file.
     *
     * @param path the file
     * @return its text, without a byte-order mark and with {@code \n} for each line end
     */
    public static Text readFile(String path) {
        try (InputStream in = Files.newInputStream(Path.of(path))) {
            return Text.of(new LineInput(in).readAll("readfile: " + quoted(path)));
        } catch (IOException | InvalidPathException failure) {
            String cause = failure instanceof NoSuchFileException ? "there is no such file" : cause(failure);
            throw new LoraxException("readfile: cannot read " + quoted(path) + ": " + cause, failure);
        }
    }

    /**
     * Makes or replaces a file.
     *
     * @param path the file
     * @param text written as UTF-8
     */
    public static void writeFile(String path, String text) {
        // The path may be the terminal's.
        System.out.flush();
        try {
            Files.writeString(Path.of(path), text);
        } catch (IOException | InvalidPathException failure) {
            String cause = failure instanceof NoSuchFileException ? "its folder does not exist" : cause(failure);
            throw new LoraxException("writefile: cannot write " + quoted(path) + ": " + cause, failure);
        }
    }

    private static String quoted(String path) {
        return '"' + Escapes.visible(path) + '"';
    }

    private static String cause(Exception failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (failure instanceof CharacterCodingException) {
            return "the text holds half of a surrogate pair, which UTF-8 cannot express";
        }
        if (failure instanceof InvalidPathException invalid) {
            return "this system and locale do not allow the name (" + invalid.getReason() + ")";
        }
        return String.valueOf(
                failure instanceof FileSystemException system ? system.getReason() : failure.getMessage());
    }
}
