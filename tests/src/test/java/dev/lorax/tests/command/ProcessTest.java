package dev.lorax.tests.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.lorax.tests.harness.Outcome;
import dev.lorax.tests.harness.Shell;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process of {@code ./lorax} can show. The subcommands have quicker tests in lorax-cli. */
@DisabledOnOs(OS.WINDOWS)
class ProcessTest {
    private Shell shell;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        shell = new Shell(folder);
        shell.write("hello.lrx", "int main() { println(\"hello\"); return 3; }");
    }

    @Test
    void exitsWithEachStatus() throws Exception {
        shell.write("wrong.lrx", "int main() { return x; }");
        shell.write("faulty.lrx", "int main() { println(\"so far\"); assert(false); }");

        Outcome outcome = shell.run("for f in hello wrong absent faulty; do lorax run $f.lrx; echo $?; done");

        assertThat(outcome.out()).isEqualTo("hello\n3\n1\n2\nso far\n70\n");
        assertThat(outcome.err())
                .contains("wrong.lrx:1:21: error", "absent.lrx: no such file", "faulty.lrx:1")
                .doesNotContain("\u001b", ".java");
    }

    @Test
    void givesStandardInputToTheProgram() throws Exception {
        shell.write("echo.lrx", "void main() { while (!eof()) println(\"<\", readline(), \">\"); }");

        assertThat(shell.run("printf 'a\\nb' | lorax run echo.lrx")).isEqualTo(new Outcome(0, "<a>\n<b>\n", ""));
    }

    @Test
    void endsQuietlyWhenThePipeCloses() throws Exception {
        shell.write("yes.lrx", "void main() { while (true) println(\"y\"); }");

        assertThat(shell.run("lorax run yes.lrx | head -n 2")).isEqualTo(new Outcome(0, "y\ny\n", ""));
    }

    @Test
    void showEndsQuietlyWhenThePipeCloses() throws Exception {
        shell.write("wide.nwk", "(" + "leaf,".repeat(100_000) + "leaf)top;");

        assertThat(shell.run("lorax show wide.nwk | head -n 1")).isEqualTo(new Outcome(0, "top\n", ""));
    }

    @Test
    void aProgramUsesTheFormatsWhenRunPackedOrTranspiled() throws Exception {
        shell.write("a.csv", "id,parent\nx,\ny,x\n");
        shell.write("reads.lrx", "import dev.lorax.formats.Csv; void main() { println(Csv.read(\"a.csv\")); }");

        assertThat(shell.run("""
                lorax run reads.lrx
                lorax jar reads.lrx && java -jar reads.jar
                lorax transpile -d . reads.lrx && java -cp "$(lorax classpath --formats)" Reads.java
                """)).isEqualTo(new Outcome(0, "x[y]\n".repeat(3), ""));
    }

    @Test
    void showsAPromptBeforeWaitingForTheAnswer() throws Exception {
        shell.write("ask.lrx", "void main() { print(\"name? \"); println(\"hi \", readline()); }");
        Process process = shell.prepare("exec lorax run ask.lrx").start();
        try {
            assertTimeoutPreemptively(Duration.ofMinutes(5), () -> {
                assertThat(process.getInputStream().readNBytes(6))
                        .asString(UTF_8)
                        .isEqualTo("name? ");
                try (OutputStream answer = process.getOutputStream()) {
                    answer.write("Ann\n".getBytes(UTF_8));
                }
                assertThat(process.getInputStream().readAllBytes())
                        .asString(UTF_8)
                        .isEqualTo("hi Ann\n");
            });
        } finally {
            Shell.stop(process);
        }
    }

    @Test
    void keepsAccentsInAnAsciiLocaleOrAMissingOne() throws Exception {
        Outcome outcome = shell.run("""
                mkdir 'é 100%'
                echo 'void main(list<string> args) { println("木", args, size(args#0), readline()); }' >'é 100%/größe.lrx'
                for locale in POSIX xx_XX.UTF-8; do echo ü | LC_ALL=$locale lorax run 'é 100%/größe.lrx' ñ; done
                rm -r 'é 100%'
                """);

        assertThat(outcome.out()).as(outcome.err()).isEqualTo("木{\"ñ\"}1ü\n".repeat(2));
    }

    @Test
    void worksThroughAChainOfLinks() throws Exception {
        Outcome outcome = shell.run("""
                mkdir 'my bin' && ln -s "$(command -v lorax)" first && ln -s ../first 'my bin/second'
                'my bin/second' --version
                rm first
                """);

        assertThat(outcome.out()).matches("lorax \\d+\\.\\d+\\.\\d+\\S*\n");
        assertThat(outcome.err()).isEmpty();
    }

    @Test
    void transpiledJavaRunsOnThePrintedClassPath() throws Exception {
        Outcome outcome = shell.run("""
                runtime=$(lorax classpath) && lorax transpile -d out hello.lrx &&
                javac -Xlint:all -Werror -cp "$runtime" out/Hello.java && java -cp "$runtime:out" Hello
                """);

        assertThat(outcome).isEqualTo(new Outcome(3, "hello\n", ""));
    }

    @Test
    void jarRunsAloneAndIsTheSameFromAnyFolderAndTimeZone() throws Exception {
        shell.write("deep.lrx", """
                int down(int n) { return n == 0 ? 0 : 1 + down(n - 1); }
                int levels = down(500000);
                int main(list<string> args) { println(levels, args); return 4; }
                """);

        Outcome outcome = shell.run("""
                lorax jar deep.lrx && mkdir other && cd other && TZ=Asia/Tokyo lorax jar ../deep.lrx &&
                cmp deep.jar ../deep.jar && java -jar deep.jar a
                """);

        assertThat(outcome).isEqualTo(new Outcome(4, "500000{\"a\"}\n", ""));
    }

    @Test
    void aScriptRunsDirectlyAndFromAJarAndNamesItsLines() throws Exception {
        shell.write("ops.lrx", """
                enum Op { Num(int value), Add }
                int eval(tree<Op> t) { return switch (t) { case Num(n) -> n; case Add[a, b] -> eval(a) + eval(b); }; }
                """);
        shell.write("add-up", """
                #!/usr/bin/env -S lorax run
                import static Ops.Op.*;
                enum Side { Left, Right }
                void main(list<string> args) {
                    switch (Right) {
                        case Left -> {}
                        case Right -> println(args, Ops.eval(Add[Num(1), Num(2)]));
                    }
                    Ops.eval(Add[]);
                }
                """);

        for (String command : List.of("chmod +x add-up && ./add-up", "lorax jar add-up && java -jar add-up.jar")) {
            assertThat(shell.run(command + " --help")).isEqualTo(new Outcome(70, "{\"--help\"}3\n", """
                    fault: switch: no case matches Add[]
                        in eval at ops.lrx:2
                        in main at add-up:9
                    """));
        }
    }

    @Test
    void saysNothingOfAClassArchiveThatDoesNotFit() throws Exception {
        Outcome outcome = shell.run("LORAX_OPTS='-XX:-UseCompressedOops -Xmx1g' lorax run hello.lrx");

        assertThat(outcome).isEqualTo(new Outcome(3, "hello\n", ""));
    }

    @Test
    void namesWhatIsMissingFromTheMachine() throws Exception {
        Outcome noJava = shell.run("JAVA_HOME=absent lorax run hello.lrx");
        Outcome noJavac = shell.run("LORAX_OPTS=--limit-modules=java.se lorax run hello.lrx");

        assertThat(noJava.status()).isEqualTo(2);
        assertThat(noJava.err()).contains("found no java in absent/bin");
        assertThat(noJavac.status()).isEqualTo(2);
        assertThat(noJavac.err()).contains("has no compiler; install a JDK").hasLineCount(1);
    }

    @Test
    void coloursForATerminalUnlessAskedNotTo() throws Exception {
        shell.write("wrong.lrx", "int main() { return x; }");
        String check = "TERM=xterm LORAX_OPTS=-Dlorax.terminal=true lorax check wrong.lrx";

        assertThat(shell.run(check).err()).contains("\u001b[");
        assertThat(shell.run("NO_COLOR=1 " + check).err()).contains("error").doesNotContain("\u001b");
    }
}
