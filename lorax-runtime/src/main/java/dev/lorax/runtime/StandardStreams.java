package dev.lorax.runtime;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Gives a program buffered UTF-8 streams in place of System's, and sees that no output is left waiting. */
final class StandardStreams {
    /** Too short for a person to notice, and long enough to cost a busy program nothing. */
    private static final long FLUSH_INTERVAL_MILLIS = 40;

    private final InputStream callersIn = System.in;
    private final PrintStream callersOut = System.out;
    private final PrintStream callersErr = System.err;
    private final OutputBuffer output = new OutputBuffer(callersOut);
    private final PrintStream errors;

    private final Thread flusher = new Thread("lorax-output") {
        @Override
        public void run() {
            try {
                do {
                    Thread.sleep(FLUSH_INTERVAL_MILLIS);
                } while (output.tryFlush());
            } catch (InterruptedException | OutOfMemoryError stop) {
                // The program is over, or about to be; restore() writes the rest.
            }
        }
    };

    /** For Java code that calls {@code System.exit}, and for Ctrl-C. */
    private final Thread shutdownHook = new Thread("lorax-last-output") {
        @Override
        public void run() {
            if (endedBySignal()) {
                // A stalled reader must not keep the process alive, so only give the flusher its turn.
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(3 * FLUSH_INTERVAL_MILLIS));
            } else {
                output.tryFlush();
            }
        }
    };

    StandardStreams() {
        errors = afterOutput(callersErr);
        System.setIn(LineInput.standard());
        System.setOut(new Out(output));
        System.setErr(errors);
        Runtime.getRuntime().addShutdownHook(shutdownHook);
        flusher.setDaemon(true);
        flusher.start();
    }

    /** A stream that writes to {@code target} only after the output that came before, as a terminal should show it. */
    private PrintStream afterOutput(PrintStream target) {
        OutputStream ordered = new OutputStream() {
            @Override
            public void write(int oneByte) {
                write(new byte[] {(byte) oneByte}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                output.tryFlush();
                target.write(bytes, offset, length);
                target.flush();
            }
        };
        return new PrintStream(ordered, false, StandardCharsets.UTF_8);
    }

    private static boolean endedBySignal() {
        return Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().matches("SIG\\w+ handler"));
    }

    /** Writes what is pending; throws what should end the program if that fails. */
    void flush() {
        output.flush();
    }

    void printError(String text) {
        errors.print(text);
    }

    /** Puts the caller's streams back. */
    void restore() {
        flusher.interrupt();
        output.tryFlush();
        System.setIn(callersIn);
        System.setOut(callersOut);
        System.setErr(callersErr);
        try {
            Runtime.getRuntime().removeShutdownHook(shutdownHook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running already, which does no harm.
        }
    }

    /** What {@code System.out} is while a program runs. {@code print} knows it, and goes straight to its buffer. */
    static final class Out extends PrintStream {
        final OutputBuffer buffer;

        Out(OutputBuffer buffer) {
            super(buffer, false, StandardCharsets.UTF_8);
            this.buffer = buffer;
        }
    }
}
