package dev.lorax.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.cli.io.Failure;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest extends CommandFixture {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                       | Usage: lorax
            chekc ~/hello.lrx                        | lorax check
            ~/hello.lrx                              | lorax run hello.lrx
            run                                      | FILE
            run --fast ~/hello.lrx                   | --fast
            run ~/absent.lrx                         | cannot read absent.lrx: no such file
            run ~/absent/hello.lrx                   | cannot read absent/hello.lrx: no such file
            run ~/src                                | src is a folder
            jar ~/src                                | src is a folder
            check ~/notes                            | notes holds no .lrx, .tpp, .gt or .lr file
            help chekc                               | unknown command `chekc`
            run -                                    | stdin.lrx has no `main` function
            run ~/src/library.lrx                    | library.lrx has no `main` function
            jar ~/src/library.lrx                    | library.lrx has no `main` function
            run --dialect=modern ~/hello.lrx         | [standard, strict, classic, proposal]
            run --encoding=?? ~/hello.lrx            | unknown encoding `??`
            run -cp ~/absent.jar ~/hello.lrx         | class path entry absent.jar: no such file
            run -cp ~/hello.lrx ~/hello.lrx          | hello.lrx is neither a folder nor a jar
            transpile ~/hello.lrx                    | --directory
            transpile -d ~/hello.lrx ~/hello.lrx     | hello.lrx is not a folder
            jar -o ~/src ~/hello.lrx                 | cannot write src: it is a folder
            jar -o ~/hello.lrx ~/hello.lrx           | is a source file's name
            """)
    void explainsAMistake(String commandLine, String message) throws IOException {
        write("hello.lrx", HELLO);
        write("notes/hello.txt", HELLO);
        write("src/library.lrx", "int one() { return 1; }");

        Outcome outcome = lorax(commandLine);

        assertThat(outcome.err()).contains(message).doesNotContain("Exception");
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "run ", "check ", "transpile ", "jar ", "show ", "classpath ", "lsp ", "help "})
    void helpGoesToStandardOutput(String command) {
        Outcome outcome = lorax(command + "--help");

        assertThat(outcome).isEqualTo(printed(outcome.out()));
        assertThat(outcome.out()).startsWith("Usage: lorax " + command);
        assertThat(lorax("help " + command)).isEqualTo(outcome);
    }

    @Test
    void anUnforeseenProblemIsOneLineAndAFault() {
        Failure failure = Failure.from(new IllegalStateException("oops"));

        assertThat(failure.status()).isEqualTo(70);
        assertThat(failure.getMessage()).contains("internal error", "oops").hasLineCount(1);
        assertThat(Failure.from(new RuntimeException(new OutOfMemoryError()))).hasMessageContaining("-Xmx");
    }
}
