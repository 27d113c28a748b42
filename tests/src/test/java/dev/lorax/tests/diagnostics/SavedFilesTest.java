package dev.lorax.tests.diagnostics;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.tests.harness.Harness;
import dev.lorax.tests.harness.Outcome;
import dev.lorax.transpiler.Request;
import dev.lorax.transpiler.front.SourceDecoder;
import dev.lorax.transpiler.source.Dialect;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** However an editor saves a file, it is the same program with the same positions. */
class SavedFilesTest {
    /** No space stands in a literal or a comment, so each may be replaced. */
    private static final String PROGRAM = """
            /*Größe,
            木*/
            int half(int n, int by) {
              //divides
              return n
                / by;
            }

            int main() {
              println("é😀", 1[2, 3], half(8, 2));
              half(1, 0);
            }
            """;

    private static final String WRONG = """
            int first = true; //comment
            /*two
            lines*/ int main() {
              int größe = 1
              print("é", missing);
              print("open);
              while (größe) {}
            }
            """;

    record Form(String name, Charset charset, UnaryOperator<String> change) {
        Request request(String text) {
            byte[] bytes = change.apply(text).getBytes(charset);
            SourceDecoder.Decoded decoded = SourceDecoder.decode("main.lrx", null, bytes, UTF_8);
            assertThat(decoded.problems()).isEmpty();
            return new Request(List.of(decoded.file()), Dialect.STANDARD, Harness.PLAIN);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private static final Form PLAIN = new Form("plain", UTF_8, text -> text);

    static Stream<Form> forms() {
        return Stream.of(
                PLAIN,
                new Form("UTF-8 with a mark", UTF_8, text -> "\uFEFF" + text),
                new Form("UTF-16BE", UTF_16BE, text -> "\uFEFF" + text),
                new Form("UTF-16LE with CRLF", UTF_16LE, text -> "\uFEFF" + text.replace("\n", "\r\n")),
                new Form("CRLF", UTF_8, text -> text.replace("\n", "\r\n")),
                new Form("CR", UTF_8, text -> text.replace('\n', '\r')),
                new Form(
                        "mixed line ends",
                        UTF_8,
                        text -> text.replace(";\n", ";\r\n").replace("{\n", "{\r")),
                new Form("no final line end", UTF_8, String::stripTrailing),
                new Form("tabs", UTF_8, text -> text.replace(' ', '\t')),
                new Form("no-break spaces", UTF_8, text -> text.replace(' ', '\u00A0')),
                new Form("narrow no-break spaces", UTF_8, text -> text.replace(' ', '\u202F')));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void becomesTheSameJava(Form form) {
        assertThat(Harness.transpile(form.request(PROGRAM)).get(0).text())
                .isEqualTo(Harness.transpile(PLAIN.request(PROGRAM)).get(0).text());
    }

    @ParameterizedTest
    @MethodSource("forms")
    void printsTheSameAndFaultsOnTheSameLines(Form form) {
        Outcome outcome = Harness.run(form.request(PROGRAM));

        assertThat(outcome.out()).isEqualTo("é😀1[2, 3]4\n");
        assertThat(outcome.err()).endsWith("    in half at main.lrx:6\n    in main at main.lrx:11\n");
    }

    @ParameterizedTest
    @MethodSource("forms")
    void hasItsErrorsInTheSamePlaces(Form form) {
        String report = Harness.run(form.request(WRONG)).err();

        assertThat(Pattern.compile("\\d+:\\d+: \\w+").matcher(report).results().map(MatchResult::group))
                .containsExactly("1:13: error", "4:16: error", "5:14: error", "6:9: error", "7:10: warning");
        assertThat(report).doesNotContain("\r", "\uFEFF");
    }
}
