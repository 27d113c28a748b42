package dev.lorax.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command on Lorax's relatives, and on files that name their dialect. */
class LanguagesTest extends CommandFixture {
    private static final String ONE = "func one<int>() { return 1; }";
    private static final String USES_SMALL = "void main() { print(Small.one()); }";

    @Test
    void theExtensionChoosesTheLanguage() throws IOException {
        write("main.tpp", "print((1, 2));");
        write("small.tpp", ONE);
        write("wrong.tpp", "int n;\nfloat f = n;");

        assertThat(lorax("run --dialect=classic ~/main.tpp")).isEqualTo(printed("(1, 2)\n"));
        assertThat(lorax("run ~/small.tpp").err()).contains("small.tpp has nothing to run");
        assertThat(lorax("~/main.tpp").err()).contains("lorax run");
        assertThat(lorax("check ~").err()).startsWith("wrong.tpp:2:11: error");

        write("LOUD.TPP", "print((3,));");
        assertThat(lorax("run ~/LOUD.TPP")).isEqualTo(printed("(3,)\n"));
    }

    @Test
    void aFragmentIsNoClass() throws IOException {
        write("_small.lr", "def one{}{ 1 }");
        write("small.lr", "_include \"_small.lr\"");
        write("main.lrx", USES_SMALL);

        assertThat(lorax("run ~/main.lrx")).isEqualTo(printed("1"));
        assertThat(lorax("run ~/_small.lr").err()).contains("only for including");
    }

    @Test
    void anErrorInASharedFileIsToldOnceWithItsWayIn() throws IOException {
        write("_wrong.lr", "def 1");
        write("a.lr", "\n_include \"_wrong.lr\"");
        write("b.lr", "_include \"_wrong.lr\"");

        assertThat(lorax("check ~/.").err()).containsOnlyOnce("error:");
        assertThat(lorax("check ~/a.lr ~/b.lr").err())
                .containsOnlyOnce("error:")
                .contains("_wrong.lr:1:5: error", "a.lr:2:1: note: included here");
    }

    @ParameterizedTest
    @CsvSource({"a.lrx, int %s;", "a.tpp, int %s;", "a.gt, (val %s 1)", "a.lr, def %s 1"})
    void aNameHasOneLimitInEveryLanguage(String name, String text) throws IOException {
        write(name, text.formatted("x".repeat(10_001)));

        assertThat(lorax("check ~/" + name).err()).containsOnlyOnce("error:").contains("[L211]");
    }

    @Test
    void theProposalIsChosenByTheOptionOrByTheFile() throws IOException {
        write("main.lrx", "main() { print(6 @ 0); }");

        assertThat(lorax("run --dialect=proposal ~/main.lrx")).isEqualTo(printed("6"));
        assertThat(lorax("run -", "dialect proposal; main() { print(6 @ 0); }")).isEqualTo(printed("6"));
        assertThat(lorax("run --help").out()).containsIgnoringWhitespaces("standard, strict, classic, proposal");
    }

    @Test
    void aPackageLineIsFoundAfterADialectLine() throws IOException {
        write("shop/main.lrx", "dialect classic; package shop; import maths.Small; " + USES_SMALL);
        write("maths/small.lrx", "// a\ndialect /* b */ proposal ;\npackage maths; one() { return 1; }");

        assertThat(lorax("run ~/shop/main.lrx")).isEqualTo(printed("1"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"app/main.lrx ~/app/small.tpp", "app", "app/main.lrx"})
    void aFileWithoutAPackageLineTakesThatOfItsImporter(String named) throws IOException {
        write("app/main.lrx", "package shop; " + USES_SMALL);
        write("app/small.tpp", ONE);

        assertThat(lorax("transpile -d ~/out ~/" + named)).isEqualTo(printed(""));

        try (Stream<Path> written = Files.walk(folder.resolve("out")).filter(Files::isRegularFile)) {
            assertThat(written.map(folder.resolve("out")::relativize))
                    .containsExactlyInAnyOrder(Path.of("shop/Main.java"), Path.of("shop/Small.java"));
        }
    }

    @Test
    void orThatOfItsFolderOnTheClassPath() throws IOException {
        write("app/main.lrx", "import org.maths.Small; " + USES_SMALL);
        write("app/small.tpp", ONE.replace('1', '2'));
        write("lib/org/maths/small.tpp", ONE);

        assertThat(lorax("run -cp ~/lib ~/app/main.lrx")).isEqualTo(printed("1"));
        assertThat(lorax("run ~/app/main.lrx").status()).isEqualTo(1);
    }

    @Test
    void javaBesideTheProgramCallsIt() throws IOException {
        write("main.lrx", "void main() { print(Bridge.two()); }");
        write("Bridge.java", "public class Bridge { public static int two() { return Small.one() + 1; } }");
        write("small.tpp", ONE);

        assertThat(lorax("run ~/main.lrx")).isEqualTo(printed("2"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"run ~/main.lrx", "check ~"})
    void twoFilesOfOneClassAreBothNamed(String commandLine) throws IOException {
        write("main.lrx", USES_SMALL);
        write("small.lrx", "int one() { return 1; }");
        write("small.tpp", ONE);

        Outcome outcome = lorax(commandLine);

        assertThat(outcome.err()).contains("small.lrx", "small.tpp", "would both");
        assertThat(outcome.status()).isNotZero();
    }

    @Test
    void aJarHoldsNoSourceAndIsALibrary() throws IOException {
        write("lib/small.tpp", ONE + " print(one());");
        write("app/main.lrx", USES_SMALL);

        assertThat(lorax("jar -cp ~/lib -o ~/small.jar ~/lib/small.tpp")).isEqualTo(printed(""));

        try (JarFile jar = new JarFile(folder.resolve("small.jar").toFile())) {
            assertThat(jar.getEntry("small.tpp")).isNull();
        }
        assertThat(lorax("run -cp ~/small.jar ~/app/main.lrx")).isEqualTo(printed("1"));
        assertThat(lorax("jar -o ~/lib/small.tpp ~/lib/small.tpp").err()).contains("a source file's name");
    }

    @Test
    void aFaultNamesTheLinesOfEachLanguage() throws IOException {
        write("main.lrx", "dialect proposal;\nmain() {\n print(half(0));\n}\nhalf(n) {\n return Small.share(n);\n}");
        write("small.tpp", "func share<int>(int n) {\n return 1 / n;\n}");

        Outcome outcome = lorax("run ~/main.lrx");

        assertThat(outcome.err().lines().skip(1).map(String::strip))
                .containsExactly("in share at small.tpp:2", "in half at main.lrx:6", "in main at main.lrx:3");
        assertThat(outcome.status()).isEqualTo(70);
    }
}
