package dev.lorax.tests.bench;

import dev.lorax.cli.javac.Classes;
import dev.lorax.cli.javac.Javac;
import dev.lorax.cli.javac.Rejection;
import dev.lorax.tests.harness.Harness;
import dev.lorax.transpiler.JavaFile;
import dev.lorax.transpiler.Request;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The transpiler on the {@link Corpus}, and {@code javac} on the result: both warm, in memory, in a 512 MB heap. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 6, time = 5)
@Measurement(iterations = 3, time = 3)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xms512m", "-Xmx512m"})
public class TranspilerBenchmark {
    @Param("10000")
    public int lines;

    @Param
    public Corpus corpus;

    private Request request;

    @Setup
    public void read() throws IOException {
        request = corpus.of(lines);
    }

    @Benchmark
    public List<JavaFile> transpile() {
        return Harness.transpile(request);
    }

    @Benchmark
    public Classes javac(Output output) throws Rejection {
        return output.javac.compile(output.files);
    }

    /** What {@code javac} is given. */
    @State(Scope.Benchmark)
    public static class Output {
        private final Javac javac = new Javac(Harness.PLAIN, List.of());
        private List<JavaFile> files;

        @Setup
        public void transpile(TranspilerBenchmark benchmark) {
            files = benchmark.transpile();
        }
    }

    /** Prints the ratios. */
    public static void main(String[] args) throws RunnerException {
        for (Corpus corpus : Corpus.values()) {
            double small = millis("transpile", 10_000, corpus);
            double javac = millis("javac", 10_000, corpus);
            double large = millis("transpile", 100_000, corpus);
            System.out.printf(
                    Locale.ROOT,
                    "%s: 10,000 lines %.0f ms, %.2f of javac's %.0f ms; 100,000 lines %.0f ms, %.1f times as long%n",
                    corpus,
                    small,
                    small / javac,
                    javac,
                    large,
                    large / small);
        }
    }

    private static double millis(String method, int lines, Corpus corpus) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include("TranspilerBenchmark." + method)
                        .param("lines", String.valueOf(lines))
                        .param("corpus", corpus.name())
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getScore();
    }
}
