package dev.lorax.tests.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.tests.harness.Outcome;
import dev.lorax.tests.harness.Shell;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The zip of the command, unpacked far from the checkout and started through a link. */
@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
    private static final String TOP = "lorax-" + Repository.VERSION;
    private static final Path ZIP = Repository.CHECKOUT.resolve("lorax-cli/target/" + TOP + "-bin.zip");

    private static Shell shell;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws Exception {
        shell = new Shell(folder);
        // Unlike unzip, jar is sure to be there, but it drops the modes.
        Outcome unpacked =
                shell.run("jar xf '%s' && mv %s 'my tools' && chmod +x 'my tools/bin/lorax'".formatted(ZIP, TOP)
                        + " && ln -s 'my tools/bin/lorax' linked");
        assertThat(unpacked).isEqualTo(new Outcome(0, "", ""));
    }

    @Test
    void theScriptsAreReadyForTheirSystems() throws Exception {
        try (FileSystem zip = FileSystems.newFileSystem(ZIP, Map.of("enablePosixFileAttributes", true))) {
            assertThat(Files.getPosixFilePermissions(zip.getPath(TOP, "bin/lorax")))
                    .hasSize(7);
            assertThat(Files.readString(zip.getPath(TOP, "bin/lorax.cmd"))).startsWith("@echo off\r\n");
        }
    }

    @Test
    void everyLibraryHasItsLicence() throws Exception {
        Path home = shell.folder().resolve("my tools");
        assertThat(home.resolve("README.md")).content().contains("LICENSE", "THIRD-PARTY.txt");
        assertThat(home.resolve("LICENSE")).content().contains("Apache License");
        String licences = Files.readString(home.resolve("THIRD-PARTY.txt"));
        assertThat(shell.run("ls 'my tools/lib' | grep -v '^lorax-' | sed -n 's/-[0-9].*jar$//p'")
                        .out()
                        .lines())
                .isNotEmpty()
                .allSatisfy(library -> assertThat(licences).contains("\n" + library + " "));
    }

    @Test
    void runsAProgramAndKeepsAClassArchive() throws Exception {
        shell.write("hello.lrx", "void main() { println(1[2, 3]); }");
        assertThat(shell.run("./linked run hello.lrx && test -s 'my tools'/cache/*.jsa"))
                .isEqualTo(new Outcome(0, "1[2, 3]\n", ""));
    }

    @Test
    void showsAFile() throws Exception {
        shell.write("apes.nwk", "(human,chimp)hominini;");
        assertThat(shell.run("./linked show apes.nwk").out()).contains("hominini", "└── chimp");
    }

    @Test
    void servesAnEditor() throws Exception {
        String request = "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"initialize\",\"params\":{\"capabilities\":{}}}";
        shell.write("request", "Content-Length: " + request.length() + "\r\n\r\n" + request);
        // The server ends with its input, which therefore stays open until there is an answer.
        assertThat(shell.run(
                                "{ cat request; until [ -s answer ]; do sleep 1; done; } | ./linked lsp >answer; cat answer")
                        .out())
                .contains("hoverProvider");
    }

    @Test
    void completesCommandsAndOptions() throws Exception {
        shell.write("complete", """
                . 'my tools/completion/lorax.bash'
                COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"
                _complete_lorax 2>/dev/null
                echo "${COMPREPLY[@]}"
                """);
        assertThat(shell.run("bash complete lorax tra; bash complete lorax run --dia")
                        .out())
                .isEqualTo("transpile\n--dialect\n");
        assertThat(shell.run("bash complete lorax show --from x; bash complete lorax show --to sv")
                        .out())
                .isEqualTo("xml\nsvg\n");
        assertThat(shell.run("bash complete lorax help ch; bash complete lorax run -cp link")
                        .out())
                .isEqualTo("check\nlinked\n");
    }
}
