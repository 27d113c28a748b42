package dev.lorax.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class LauncherTest {
    private static Captured launch(String className, String... args) {
        return Captured.of(
                InputStream.nullInputStream(),
                new ByteArrayOutputStream(),
                () -> Launcher.run(LauncherTest.class.getClassLoader(), className, List.of(args)));
    }

    private static Captured scenario(String... args) {
        return launch(Scenarios.class.getName(), args);
    }

    @Test
    void givesTheProgramsStatus() {
        assertThat(scenario("a", "b")).isEqualTo(new Captured(0, "before {\"a\", \"b\"}", ""));
        assertThat(scenario("status")).isEqualTo(new Captured(3, "before ", ""));
        assertThat(scenario("exit")).isEqualTo(new Captured(4, "before ", ""));
        assertThat(scenario("exitInThread")).isEqualTo(new Captured(4, "before ", ""));
    }

    @Test
    void waitsForThreadsThatOutliveMain() {
        Captured run = Captured.program(() -> {
            Thread main = Thread.currentThread();
            new Thread(() -> {
                        while (main.isAlive()) {
                            Thread.onSpinWait();
                        }
                        Console.print("late");
                    })
                    .start();
        });
        assertThat(run).isEqualTo(new Captured(0, "late", ""));
    }

    @Test
    void aFaultNamesEachCall() {
        assertThat(scenario("lambda")).isEqualTo(new Captured(70, "before ", """
                fault: assert: at the bottom
                    in down at scenarios.lrx:7
                    in a lambda in main at scenarios.lrx:7
                    in main at scenarios.lrx:7
                """));
    }

    @Test
    void aDeepTraceKeepsBothEnds() {
        assertThat(scenario("deepFault").err()).isEqualTo("""
                fault: assert: at the bottom
                    in down at scenarios.lrx:7
                    in a lambda in down at scenarios.lrx:7
                    ... those 2 calls many more times
                    in main at scenarios.lrx:7
                """);
    }

    @Test
    void recursionGoesAMillionDeepThroughLambdas() {
        assertThat(scenario("deep")).isEqualTo(new Captured(0, "before 1000000", ""));
    }

    @Test
    void aFaultInAnInitialiserIsReported() {
        assertThat(launch(Broken.class.getName())).isEqualTo(new Captured(70, "", """
                fault: /: division by zero
                    in a file-level initialiser at broken.lrx:2
                """));
    }

    @Test
    void aFaultInAnotherThreadEndsTheProgram() {
        CompletableFuture<Void> testIsOver = new CompletableFuture<>();
        Captured run = Captured.program(() -> {
            new Thread(() -> Program.check(false)).start();
            testIsOver.join();
        });
        testIsOver.complete(null);
        assertThat(run).isEqualTo(new Captured(70, "", "fault: assert: the test failed\n"));
    }

    @Test
    void whatIsNoProgramIsRefused() {
        assertThat(launch("Absent").err()).contains("there is no class Absent");
        assertThat(launch(Samples.class.getName()).err()).contains("has no Lorax `main` function");
    }

    static final class Broken {
        static final int QUOTIENT = Values.divide(1, 0);

        private Broken() {}

        static int main() {
            return QUOTIENT;
        }

        @LoraxSource(version = 1, file = "broken.lrx", lines = "1:2")
        @SuppressWarnings("UnusedNestedClass")
        private interface LoraxOrigin {}
    }
}
