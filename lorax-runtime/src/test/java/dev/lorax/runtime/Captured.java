package dev.lorax.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.function.IntSupplier;

/** What some code gave and wrote, with System's streams replaced. */
record Captured(int status, String out, String err) {
    static Captured of(InputStream input, ByteArrayOutputStream out, IntSupplier code) {
        InputStream oldIn = System.in;
        PrintStream oldOut = System.out;
        PrintStream oldErr = System.err;
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        PrintStream newOut = new PrintStream(out, false, UTF_8);
        System.setIn(input);
        System.setOut(newOut);
        System.setErr(new PrintStream(err, false, UTF_8));
        try {
            int status = code.getAsInt();
            assertThat(System.in).isSameAs(input);
            assertThat(System.out).isSameAs(newOut);
            return new Captured(status, out.toString(UTF_8), err.toString(UTF_8));
        } finally {
            System.setIn(oldIn);
            System.setOut(oldOut);
            System.setErr(oldErr);
        }
    }

    /** Runs the code as a Java caller would. */
    static Captured call(byte[] input, Runnable code) {
        return of(new ByteArrayInputStream(input), new ByteArrayOutputStream(), () -> {
            code.run();
            return 0;
        });
    }

    /** Runs the code as a program. */
    static Captured program(InputStream input, ByteArrayOutputStream out, Runnable code) {
        IntSupplier main = () -> {
            code.run();
            return 0;
        };
        return of(input, out, () -> new Execution().onBigStack(main, Captured.class.getClassLoader()));
    }

    static Captured program(Runnable code) {
        return program(InputStream.nullInputStream(), new ByteArrayOutputStream(), code);
    }
}
