package dev.lorax.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class ImportsTest extends CommandFixture {
    private static final String ONE = "int one() { return 1; }";
    private static final String USES_SMALL_NUMBERS = "int main() { print(SmallNumbers.one()); }";
    private static final String IMPORTS_SMALL_NUMBERS = "import org.maths.SmallNumbers; " + USES_SMALL_NUMBERS;

    @Test
    void findsAFileBesideTheImporterAndReadsNoOther() throws IOException {
        write("main.lrx", USES_SMALL_NUMBERS);
        write("small-numbers.lrx", ONE);
        write("._small-numbers.lrx", "not Lorax");
        write("unrelated.lrx", "not Lorax");

        assertThat(lorax("run ~/main.lrx")).isEqualTo(printed("1"));
    }

    @Test
    void findsAFileOfAnotherPackageBesideTheImporter() throws IOException {
        write("main.lrx", IMPORTS_SMALL_NUMBERS);
        write("small_numbers.lrx", "/* a\n*/ // b\npackage org . /* c */ maths;" + ONE);

        assertThat(lorax("run ~/main.lrx")).isEqualTo(printed("1"));
    }

    @Test
    void looksUnderThePackageRootPastANamesakeInAnotherPackage() throws IOException {
        write("com/acme/main.lrx", "package com.acme; " + IMPORTS_SMALL_NUMBERS);
        write("com/acme/small_numbers.lrx", "package com.acme; int one() { return 2; }");
        write("org/maths/small_numbers.lrx", "package org.maths; " + ONE);

        assertThat(lorax("run ~/com/acme/main.lrx")).isEqualTo(printed("1"));
    }

    @Test
    void looksInClassPathFolders() throws IOException {
        write("main.lrx", IMPORTS_SMALL_NUMBERS);
        write("lib/org/maths/small_numbers.lrx", "package org.maths; " + ONE);

        assertThat(lorax("run --class-path ~/lib ~/main.lrx")).isEqualTo(printed("1"));
        assertThat(lorax("run ~/main.lrx").status()).isEqualTo(1);
    }

    @Test
    void usesALoraxLibraryInAJar() throws IOException {
        write("main.lrx", IMPORTS_SMALL_NUMBERS);
        write("src/small_numbers.lrx", "package org.maths; " + ONE + HELLO);

        assertThat(lorax("jar -o ~/lib/numbers.jar ~/src/small_numbers.lrx")).isEqualTo(printed(""));
        assertThat(lorax("run -cp ~/lib/* ~/main.lrx")).isEqualTo(printed("1"));
    }

    @Test
    void filesMayImportEachOtherAndBeNamedTwice() throws IOException {
        write("main.lrx", ONE + USES_SMALL_NUMBERS);
        write("small_numbers.lrx", "int one() { return Main.one(); }");

        assertThat(lorax("run ~/main.lrx")).isEqualTo(printed("1"));
        assertThat(lorax("check ~/main.lrx ~/./main.lrx ~/small_numbers.lrx")).isEqualTo(printed(""));
    }

    @Test
    void refusesTwoFilesThatFitOneImport() throws IOException {
        write("main.lrx", USES_SMALL_NUMBERS);
        write("small_numbers.lrx", ONE);
        write("SmallNumbers.lrx", ONE);

        assertThat(lorax("run ~/main.lrx").err()).contains("SmallNumbers.lrx and small_numbers.lrx");
    }

    @Test
    void blamesBadBytesOnTheImportedFileAlone() throws IOException {
        write("main.lrx", USES_SMALL_NUMBERS);
        Files.write(folder.resolve("small_numbers.lrx"), new byte[] {'/', '/', (byte) 0xE9, '\n'});

        assertThat(lorax("check ~/main.lrx").err())
                .startsWith("small_numbers.lrx:1:3: error")
                .doesNotContain("main.lrx");
    }

    @Test
    void compilesJavaBesideTheProgram() throws IOException {
        write("main.lrx", ONE + USES_SMALL_NUMBERS);
        write("SmallNumbers.java", "public class SmallNumbers { public static int one() { return Main.one(); } }");
        write("module-info.java", "module unrelated {}");

        assertThat(lorax("run ~/main.lrx")).isEqualTo(printed("1"));
    }

    @Test
    void showsAnErrorInThatJava() throws IOException {
        write("main.lrx", USES_SMALL_NUMBERS);
        write("SmallNumbers.java", "public class SmallNumbers {\npublic static int one() { return two; } }");

        Outcome outcome = lorax("run ~/main.lrx");

        assertThat(outcome.err()).startsWith("SmallNumbers.java:2:34: error: cannot find symbol");
        assertThat(outcome.status()).isEqualTo(1);
    }
}
