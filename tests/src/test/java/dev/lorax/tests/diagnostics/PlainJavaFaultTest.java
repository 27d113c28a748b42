package dev.lorax.tests.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.cli.javac.RuntimeJar;
import dev.lorax.tests.harness.Case;
import dev.lorax.tests.harness.Harness;
import dev.lorax.tests.harness.Outcome;
import dev.lorax.tests.harness.Shell;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Faults under {@code java Main}, where no launcher of ours stands between the JVM and the generated class. */
@DisabledOnOs(OS.WINDOWS)
class PlainJavaFaultTest {
    @TempDir
    private Path folder;

    @Test
    void namesALambdaAndItsCaller() throws Exception {
        Outcome outcome = run("""
                void main() {
                    print("so far");
                    map(1[0], v ->
                        1 / v);
                }
                """);

        assertThat(outcome.out()).isEqualTo("so far");
        assertThat(outcome.err()).endsWith("zero\n    in a lambda in main at main.lrx:4\n    in main at main.lrx:3\n");
    }

    @Test
    void namesAFileLevelInitialiser() throws Exception {
        Outcome outcome = run("""
                int first(list<int> xs) { return xs#0; }
                int printed = print("so far");
                int broken = first({});
                void main() { print("never"); }
                """);

        assertThat(outcome.out()).isEqualTo("so far");
        assertThat(outcome.err())
                .hasLineCount(3)
                .endsWith("    in first at main.lrx:1\n    in a file-level initialiser at main.lrx:3\n");
    }

    @Test
    void reportsMemoryThatALocalHolds() throws Exception {
        Outcome outcome = run("""
                void main() {
                    print("so far");
                    tree t = 0[];
                    while (true) t = 0[t];
                }
                """);

        assertThat(outcome.out()).isEqualTo("so far");
        assertThat(outcome.err()).contains("out of memory", "in main at main.lrx:4");
    }

    @Test
    void reportsMemoryThatIsNeverFreed() throws Exception {
        Outcome outcome = run("""
                tree t = 0[];
                void grow() { while (true) t = 0[t]; }
                void main() { print("so far"); grow(); }
                """);

        assertThat(outcome.out()).isEqualTo("so far");
        assertThat(outcome.err()).contains("out of memory", "in grow at main.lrx:2", "in main at main.lrx:3");
    }

    @Test
    void reportsMemoryThatAnInitialiserUsesUp() throws Exception {
        Outcome outcome = run("""
                tree t = 0[];
                int grow() { while (true) t = 0[t]; }
                int grown = grow();
                void main() {}
                """);

        assertThat(outcome.err()).contains("out of memory", "in a file-level initialiser at main.lrx:3");
    }

    private Outcome run(String source) throws Exception {
        Shell shell = new Shell(folder);
        shell.write(
                "Main.java",
                Harness.transpile(Case.of("main.lrx", source).request()).get(0).text());
        String runtime = RuntimeJar.path().toString();
        String java = folder.resolve("Main.java").toString();
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-cp", runtime, java))
                .isZero();

        Outcome outcome = shell.run("java -Xmx32m -cp '" + runtime + ":.' Main");

        assertThat(outcome.status()).as(outcome.err()).isEqualTo(70);
        assertThat(outcome.err()).startsWith("fault: ").doesNotContain(".java", "Exception");
        return outcome;
    }
}
