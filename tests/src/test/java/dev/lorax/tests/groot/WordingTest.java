package dev.lorax.tests.groot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.tests.harness.Case;
import dev.lorax.tests.harness.Folders;
import dev.lorax.tests.harness.Harness;
import dev.lorax.transpiler.Transpiler;
import dev.lorax.transpiler.diagnostic.Diagnostic;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** How errors and the generated Java read. */
class WordingTest {
    @Test
    void aTypeErrorShowsBothTypesAndWhereEachCameFrom() {
        String source = """
                (define (double n) (* n 2))
                (val flag #t)
                (map double (cons flag nil))
                """;
        assertThat(Harness.diagnostics(
                        Transpiler.check(Case.of("main.gt", source).request())))
                .containsSubsequence(
                        "main.gt:3:13: error: expected `tree<int>`, found `tree<bool>`",
                        "main.gt:1:21: note: `int` is expected because of this",
                        "main.gt:2:11: note: `bool` comes from here");
    }

    @Test
    void errorsAreInTheLanguagesTermsAndJavaHasNoCasts() throws IOException {
        List<Path> places = Folders.casesIn(Path.of("src/test/cases/groot"));
        assertThat(places).isNotEmpty();
        for (Path place : places) {
            Case program = Case.read(place);
            if (program.expectsErrors()) {
                List<Diagnostic> errors = Transpiler.check(program.request()).diagnostics();
                assertThat(errors)
                        .map(error -> error.message() + " " + error.hint())
                        .noneMatch(text -> text.matches(".*(Lorax|Java|Forest|func<|_PAREN|EOF).*"));
            } else {
                assertThat(Harness.transpile(program.request()).get(0).text().replaceAll("//.*", ""))
                        .doesNotContain("Object")
                        .doesNotContainPattern("\\((int|char|boolean|[A-Z]\\w*(<[^()]*>)?)\\) [\\w(]");
            }
        }
    }
}
