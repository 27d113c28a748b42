package dev.lorax.tests.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.tests.harness.Outcome;
import dev.lorax.tests.harness.Shell;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** When the script builds. It runs in a mock checkout, with stand-ins for Maven and Java that take no time. */
@DisabledOnOs(OS.WINDOWS)
class RebuildTest {
    private static final String SOURCE = "lorax-cli/src/main/source";

    private Shell shell;

    @BeforeEach
    void mockCheckout(@TempDir Path folder) throws Exception {
        shell = new Shell(folder);
        // The "jar" is a copy of the source, and running it prints it and then standard input.
        shell.write("bin/mvn", """
                #!/bin/sh
                for word; do case $word in -Dlorax.scratch=*) out=${word#*=}/lorax-cli ;; esac; done
                echo built >>builds; echo chatter; cat; sleep 0.2
                mkdir -p "$out/lib" && cp lorax-cli/src/main/source "$out/lorax-cli.jar" && ! grep broken "$out/lorax-cli.jar"
                """);
        shell.write("bin/java", """
                #!/bin/sh
                for word; do case $word in *.jar) cat "$word" - ;; esac; done
                """);
        Outcome setUp = shell.run("""
                set -e
                chmod +x bin/* && cp "$(command -v lorax)" . && mkdir docs && touch pom.xml docs/library.md
                for module in runtime formats transpiler lsp cli; do mkdir -p lorax-$module/src/main; touch lorax-$module/pom.xml; done
                cp -R "$(dirname "$(command -v lorax)")/lorax-cli/src/main/dist" lorax-cli/src/main
                """);
        assertThat(setUp).isEqualTo(new Outcome(0, "", ""));
        shell.write(SOURCE, "one\n");
    }

    private Outcome run(String commands) throws Exception {
        return shell.run("export JAVA_HOME=\"$PWD\" PATH=\"$PWD/bin:$PATH\"\n" + commands);
    }

    @Test
    void buildsOnceAndLeavesTheStreamsAlone() throws Exception {
        assertThat(run("echo input | ./lorax; touch " + SOURCE + "; ./lorax; cat builds"))
                .isEqualTo(new Outcome(0, "one\ninput\none\nbuilt\n", ""));
    }

    @Test
    void buildsAgainAfterAnEditWhateverItsDate() throws Exception {
        assertThat(run("./lorax; echo two >" + SOURCE + "; touch -t 200001010000 " + SOURCE + "; ./lorax"))
                .isEqualTo(new Outcome(0, "one\ntwo\n", ""));
    }

    @Test
    void buildsAgainAfterADeletion() throws Exception {
        shell.write("lorax-runtime/src/main/other", "");

        assertThat(run("./lorax; rm lorax-runtime/src/main/other; ./lorax; cat builds")
                        .out())
                .isEqualTo("one\none\nbuilt\nbuilt\n");
    }

    @Test
    void servesSeveralThatStartAtOnceWithOrWithoutFlock() throws Exception {
        String three = "./lorax & ./lorax & ./lorax & wait";

        assertThat(run(three)).isEqualTo(new Outcome(0, "one\n".repeat(3), ""));
        assertThat(run("echo false >bin/flock; chmod +x bin/flock; echo two >" + SOURCE + "; " + three))
                .isEqualTo(new Outcome(0, "two\n".repeat(3), ""));
    }

    @Test
    void showsAFailedBuildAndDoesNotTrustIt() throws Exception {
        Outcome outcome = run("./lorax; echo broken >" + SOURCE + "; ./lorax; ./lorax");

        assertThat(outcome.status()).isEqualTo(70);
        assertThat(outcome.out()).isEqualTo("one\n");
        assertThat(outcome.err()).contains("chatter", "could not build the command");
    }
}
