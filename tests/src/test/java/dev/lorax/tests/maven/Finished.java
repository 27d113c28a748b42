package dev.lorax.tests.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** A process that has ended, with its standard output and error in one text. */
record Finished(int status, String output) {
    static Finished run(ProcessBuilder command, String input) throws IOException, InterruptedException {
        Process process = command.redirectErrorStream(true).start();
        CompletableFuture.delayedExecutor(10, TimeUnit.MINUTES).execute(process::destroyForcibly);
        try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(UTF_8));
        }
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Finished(process.waitFor(), output.replace("\r\n", "\n"));
    }

    Finished succeeded() {
        assertThat(status).as(output).isZero();
        return this;
    }

    Finished failed() {
        assertThat(status).as(output).isNotZero();
        assertThat(output).doesNotContain("\tat dev.lorax");
        return this;
    }
}
