package dev.lorax.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunTest extends CommandFixture {
    @ParameterizedTest
    @ValueSource(strings = {"--help", "-- a --", "@~/echo.lrx @@x", "--dialect=x -cp", "-h -V \"a\" run ${x} -1"})
    void argumentsAfterTheFileAreThePrograms(String arguments) throws IOException {
        write("echo.lrx", "void main(list<string> args) { print(join(args, \" \")); }");

        assertThat(lorax("run ~/echo.lrx " + arguments)).isEqualTo(printed(arguments.replace("~", folder.toString())));
    }

    @Test
    void takesADialect() throws IOException {
        write("half.lrx", "int main() { print(0.5); }");

        assertThat(lorax("run --dialect=classic ~/half.lrx")).isEqualTo(printed("0.500000"));
    }

    @Test
    void takesAnEncodingAndDoesNotGuessOne() throws IOException {
        Files.writeString(folder.resolve("old.lrx"), "int main() { print(\"é\"); }", StandardCharsets.ISO_8859_1);

        assertThat(lorax("run --encoding=latin1 ~/old.lrx")).isEqualTo(printed("é"));
        assertThat(lorax("run ~/old.lrx").status()).isEqualTo(1);
        assertThat(lorax("run ~/old.lrx").err()).startsWith("old.lrx:1:21: error");
    }

    @Test
    void aWarningDoesNotStopTheProgram() throws IOException {
        write("loose.lrx", "int main() { if (1) print(\"yes\"); }");

        Outcome outcome = lorax("run ~/loose.lrx");

        assertThat(outcome.out()).isEqualTo("yes");
        assertThat(outcome.err()).startsWith("loose.lrx:1:18: warning");
    }

    @Test
    void javacHasTheStackForALongSum() throws IOException {
        write("sum.lrx", "int main() { int x = 1; print(x" + " + x".repeat(4999) + "); }");

        assertThat(lorax("run ~/sum.lrx")).isEqualTo(printed("5000"));
    }

    @Test
    void theProgramCannotSeeTheCommandsLibraries() throws IOException {
        write("peek.lrx", "int main() { Class.forName(\"picocli.CommandLine\"); }");

        Outcome outcome = lorax("run ~/peek.lrx");

        assertThat(outcome.status()).isEqualTo(70);
        assertThat(outcome.err()).contains("picocli.CommandLine");
    }
}
