package dev.lorax.tests.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lorax.tests.harness.Folders;
import dev.lorax.tests.harness.Outcome;
import dev.lorax.tests.harness.Shell;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class LineEndsTest {
    private static final Map<String, String> FILES = Map.of(
            "lorax", "a\nb\n",
            "tests/src/test/golden/Hello.java", "a\nb\n",
            "tests/src/test/cases/text/lines.lrx", "a\r\nb\r\n",
            "lorax-transpiler/src/test/resources/unix.txt", "a\nb\n",
            "lorax-transpiler/src/test/resources/windows.txt", "a\r\nb\r\n");

    @Test
    void gitConvertsNeitherScriptsNorTestsFilesUnderAutocrlf(@TempDir Path folder) throws Exception {
        Shell shell = new Shell(folder);
        assumeTrue(shell.run("command -v git").status() == 0, "git is not installed");
        shell.write("first/.gitattributes", Files.readString(Folders.CHECKOUT.resolve(".gitattributes")));
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            shell.write("first/" + file.getKey(), file.getValue());
        }

        Outcome copied = shell.run("""
                unset $(git rev-parse --local-env-vars)
                cd first && git init -q && git config core.autocrlf true && git add . &&
                    git checkout-index --all --prefix=../second/
                """);

        assertThat(copied.status()).as(copied.err()).isZero();
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            assertThat(folder.resolve("second/" + file.getKey())).content().isEqualTo(file.getValue());
        }
    }
}
