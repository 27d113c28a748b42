package dev.lorax.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Folders and standard input in the place of files. */
class ArgumentsTest extends CommandFixture {
    private static final String ONE = "int one() { return 1; }";

    @Test
    void checksEveryFileUnderAFolderButTheHidden() throws IOException {
        write("src/a.lrx", "int a() { return x; }");
        write("src/deep/er/b.lrx", "int b() { return y; }");
        write("src/._a.lrx", "twin");
        write("src/.history/a.lrx", "old");

        Outcome outcome = lorax("check ~/src");

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err().lines().filter(line -> line.contains(": error: ")))
                .map(line -> line.substring(0, line.indexOf(':')))
                .map(Path::of)
                .containsExactly(Path.of("src/a.lrx"), Path.of("src/deep/er/b.lrx"));
    }

    @Test
    void aSubFolderIsThePackageOfAFileThatDeclaresNone() throws IOException {
        write("src/main.lrx", "import my_app.Numbers; int main() { return Numbers.one() + org.Other.one(); }");
        write("src/my-app/numbers.lrx", ONE);
        write("src/my-app/main.lrx", "int main() { return Numbers.one(); }");
        write("src/elsewhere/other.lrx", "package org; " + ONE);

        assertThat(transpiled("~/src/my-app/main.lrx ~/src ~/src/my-app"))
                .containsExactly("Main.java", "my_app/Main.java", "my_app/Numbers.java", "org/Other.java");
    }

    @ParameterizedTest
    @ValueSource(strings = {"~/app", "~/app/src/main/lorax", "~/app/src/main/lorax/shop"})
    void mavensLayoutIsReadAsMavenWould(String named) throws IOException {
        write(
                "app/src/main/lorax/shop/till.lrx",
                "import maths.Numbers; int sum() { return Numbers.one() + Tax.RATE; }");
        write("app/src/main/lorax/maths/numbers.lrx", ONE);
        write("app/src/main/java/shop/Tax.java", "package shop; public class Tax { public static int RATE; }");

        assertThat(transpiled(named)).containsExactly("maths/Numbers.java", "shop/Till.java");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void visitsAFolderOnceAndByItsOwnName() throws IOException {
        write("src/real/a.lrx", ONE);
        write("outside/b.lrx", ONE);
        write("unrelated.lrx", ONE);
        link("src/alias", "real");
        link("src/real/parent", "..");
        link("src/real/top", "../..");
        link("src/first", "../outside");
        link("src/second", "../outside");
        link("outside/back", "../src");

        assertThat(transpiled("~/src")).containsExactly("first/B.java", "real/A.java");
    }

    @Test
    void runsAProgramFromStandardInput() {
        assertThat(lorax("run - a -b", "int main(list<string> args) { print(args); return 3; }"))
                .isEqualTo(new Outcome(3, "{\"a\", \"-b\"}", ""));
    }

    @Test
    void namesStandardInputInErrorsAndFaults() {
        assertThat(lorax("check - -", "\nint a() { return x; }").err()).startsWith("stdin.lrx:2:18: error:");
        assertThat(lorax("run -", "int main() {\n int zero; return 1 / zero; }").err())
                .contains("stdin.lrx:2");
    }

    private List<String> transpiled(String arguments) throws IOException {
        assertThat(lorax("transpile -d ~/out " + arguments)).isEqualTo(printed(""));
        Path out = folder.resolve("out");
        try (Stream<Path> files = Files.walk(out)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> out.relativize(file).toString().replace(File.separatorChar, '/'))
                    .sorted()
                    .toList();
        }
    }
}
