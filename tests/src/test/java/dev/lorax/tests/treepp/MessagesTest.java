package dev.lorax.tests.treepp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.tests.harness.Case;
import dev.lorax.transpiler.Transpiler;
import dev.lorax.transpiler.diagnostic.Diagnostic;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class MessagesTest {
    @Test
    void areOneForEachMistakeAndInTheLanguagesOwnTerms() throws IOException {
        for (String name : List.of("wrong_syntax.tpp", "wrong_types.tpp")) {
            List<Diagnostic> errors = Transpiler.check(
                            Case.read(Path.of("src/test/cases/treepp", name)).request())
                    .diagnostics();
            assertThat(errors).map(Diagnostic::line).isNotEmpty().doesNotHaveDuplicates();
            assertThat(errors)
                    .map(error -> error.message() + " " + error.hint())
                    .noneMatch(text -> text.matches(".*(Lorax|Java|tree<|list<|String|Object|`double`|`null`).*"));
        }
    }

    @Test
    void nameTheCauseAndTheFix() {
        String source = """
                node<int> own = [own:0, 2];
                func twice(int x) { return 2 * x; }
                node<tuple<string>> n = [NULL, (1.5,)];
                print(1 + 2;
                """;
        assertThat(Transpiler.check(Case.of("main.tpp", source).request()).diagnostics())
                .map(error -> error.line() + ":" + error.column() + " "
                        + error.code().id() + " " + error.message() + (error.hint() == null ? "" : "; " + error.hint()))
                .containsExactly(
                        "1:18 L201 `own` is not declared yet; a name is visible from the end of its declaration on",
                        "2:11 L120 expected `<` after `twice`; the result's type comes first, as in `func twice<int>(int x)`",
                        "3:25 L301 expected `node<tuple<string>>`, found `node<tuple<float>>`",
                        "4:12 L121 expected `)` after `2`");
    }
}
