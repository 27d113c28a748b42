package dev.lorax.runtime;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** What {@code System.out} is while a program runs. {@code print} knows it, and goes straight to its buffer. */
final class ProgramOutput extends PrintStream {
    /** What a shell shows for a C program that a closed pipe has ended. */
    private static final int CLOSED_PIPE_STATUS = 141;

    final OutputBuffer buffer;

    ProgramOutput(OutputBuffer buffer) {
        super(buffer, false, StandardCharsets.UTF_8);
        this.buffer = buffer;
    }

    /** A stream that writes to {@code errors} only after the output that came before, as a terminal should show it. */
    PrintStream inOrderWith(PrintStream errors) {
        OutputStream ordered = new OutputStream() {
            @Override
            public void write(int oneByte) {
                write(new byte[] {(byte) oneByte}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                buffer.tryFlush();
                errors.write(bytes, offset, length);
                errors.flush();
            }
        };
        return new PrintStream(ordered, false, StandardCharsets.UTF_8);
    }

    /** How to end after a failed write: quietly if the reader has left, with a fault if output is being lost. */
    static LoraxException failure() {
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
