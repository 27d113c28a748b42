package dev.lorax.tests.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** Prints how long {@code lorax run} takes to say hello, against Java's own launcher of source files. */
final class Startup {
    private static final int PAIRS = 11;
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private Startup() {}

    public static void main(String[] args) throws Exception {
        long[] lorax = new long[PAIRS];
        long[] java = new long[PAIRS];
        for (int pair = 0; pair < PAIRS; pair++) {
            lorax[pair] = nanos("../lorax", "run", "bench/hello/hello.lrx");
            java[pair] = nanos(JAVA, "bench/hello/Hello.java");
        }
        System.out.printf(
                Locale.ROOT,
                "lorax run %.0f ms, java Hello.java %.0f ms, ratio %.2f%n",
                median(lorax) / 1e6,
                median(java) / 1e6,
                median(lorax) / median(java));
    }

    private static long nanos(String... command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0 || !output.equals("Hello, world!\n")) {
            throw new IllegalStateException(String.join(" ", command) + " printed " + output);
        }
        return System.nanoTime() - start;
    }

    private static double median(long[] times) {
        return Arrays.stream(times).sorted().toArray()[times.length / 2];
    }
}
