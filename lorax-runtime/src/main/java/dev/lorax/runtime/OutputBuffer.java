package dev.lorax.runtime;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A program's pending output, as UTF-8. {@code print} and {@code System.out} both write here, so they stay in order. */
final class OutputBuffer extends OutputStream {
    private static final int CAPACITY = 1 << 15;
    private static final int LONGEST_INT = 11;

    /** What a shell shows for a C program that a closed pipe has ended. */
    private static final int CLOSED_PIPE_STATUS = 141;

    private final PrintStream target;
    private final byte[] bytes = new byte[CAPACITY];
    private int count;
    private boolean failed;

    /** The first half of a surrogate pair, or 0. A program that prints char by char sends the second half later. */
    private char highSurrogate;

    OutputBuffer(PrintStream target) {
        this.target = target;
    }

    synchronized void print(@Nullable Object[] values, boolean endLine) {
        for (Object value : values) {
            if (value instanceof String text) {
                text(text);
            } else if (value instanceof Integer number && highSurrogate == 0) {
                digits(number);
            } else {
                text(Printer.print(value));
            }
        }
        if (endLine) {
            text("\n");
        }
    }

    private void text(String text) {
        int length = text.length();
        int ascii = 0;
        if (highSurrogate == 0 && length <= CAPACITY - count) {
            for (char c; ascii < length && (c = text.charAt(ascii)) < 0x80; ascii++) {
                bytes[count + ascii] = (byte) c;
            }
            count += ascii;
        }
        if (ascii < length) {
            encode(text.substring(ascii));
        }
    }

    private void encode(String piece) {
        String text = highSurrogate == 0 ? piece : String.valueOf(highSurrogate).concat(piece);
        char last = text.charAt(text.length() - 1);
        highSurrogate = Character.isHighSurrogate(last) ? last : 0;
        String whole = highSurrogate == 0 ? text : text.substring(0, text.length() - 1);
        byte[] encoded = whole.getBytes(StandardCharsets.UTF_8);
        write(encoded, 0, encoded.length);
    }

    private void digits(int number) {
        if (CAPACITY - count < LONGEST_INT) {
            flush();
        }
        if (number < 0) {
            bytes[count++] = '-';
        }
        // Negative, since the least int has no positive twin.
        int rest = number < 0 ? number : -number;
        int length = 1;
        for (long limit = -10; rest <= limit; limit *= 10) {
            length++;
        }
        for (int at = count + length - 1; at >= count; at--) {
            int higher = rest / 10;
            bytes[at] = (byte) ('0' + higher * 10 - rest);
            rest = higher;
        }
        count += length;
    }

    @Override
    public synchronized void write(int oneByte) {
        if (count == CAPACITY) {
            flush();
        }
        bytes[count++] = (byte) oneByte;
    }

    @Override
    public synchronized void write(byte[] source, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, source.length);
        for (int done = 0; done < length; ) {
            if (count == CAPACITY) {
                flush();
            }
            int piece = Math.min(length - done, CAPACITY - count);
            System.arraycopy(source, offset + done, bytes, count, piece);
            count += piece;
            done += piece;
        }
    }

    /** Writes what is pending, and ends the program if that is no longer possible. */
    @Override
    public void flush() {
        if (!tryFlush()) {
            throw failure();
        }
    }

    /** Writes what is pending, and tells whether all output so far got through. */
    synchronized boolean tryFlush() {
        if (count > 0 && !failed) {
            target.write(bytes, 0, count);
            count = 0;
            failed = target.checkError();
        }
        if (failed) {
            // A full buffer sends the next write to flush, which reports the failure.
            count = CAPACITY;
        }
        return !failed;
    }

    @Override
    public void close() {
        flush();
    }

    /** How to end after a failed write: quietly if the reader has left, with a fault if output is being lost. */
    private static LoraxException failure() {
        return standardOutputIsAFile()
                ? new LoraxException("print: cannot write to standard output; the disk may be full")
                : new ExitException(CLOSED_PIPE_STATUS);
    }

    /** A PrintStream hides why it failed, but a file has a position and a pipe has none. */
    private static boolean standardOutputIsAFile() {
        try {
            return new FileOutputStream(FileDescriptor.out).getChannel().position() >= 0;
        } catch (IOException noPosition) {
            return false;
        }
    }
}
