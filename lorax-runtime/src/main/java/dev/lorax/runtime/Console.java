package dev.lorax.runtime;

import java.io.IOException;
import java.io.PrintStream;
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
        if (out instanceof ProgramOutput program) {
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
        return Text.of(TextFiles.read(path));
    }

    /**
     * Makes or replaces a file.
     *
     * @param path the file
     * @param text written as UTF-8
     */
    public static void writeFile(String path, String text) {
        TextFiles.write(path, text);
    }
}
