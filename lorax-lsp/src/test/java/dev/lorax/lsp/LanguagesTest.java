package dev.lorax.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lorax's relatives, and the proposal dialect. */
class LanguagesTest extends EditorFixture {
    private static final String ONE = "func one<int>() { return 1; }";
    private static final String TWICE = "dialect proposal;\n// Doubles.\ntwice(n) { return n * 2; }";

    @ParameterizedTest
    @ValueSource(strings = {"small.tpp", "untitled:small.tpp", "git:/small.tpp?ref=HEAD"})
    void theExtensionChoosesTheLanguage(String name) throws Exception {
        assertThat(editor.problems(name, ONE)).isEmpty();
        assertThat(editor.problems(name, ONE + " int n = typo;"))
                .singleElement()
                .asString()
                .contains("`typo`");
    }

    @ParameterizedTest
    @CsvSource({
        "small.gt, (define (one) 1), (+ 1 typo), 1:5-9",
        "small.gt, (define (one) 1), (one)), 1:5-6",
        "small.lr, def one{}{ 1 }, ptln{1 $}, 1:7-8"
    })
    void anErrorIsShownAtItsPlace(String name, String right, String wrong, String place) throws Exception {
        assertThat(editor.problems(name, right)).isEmpty();
        editor.type(name, right + "\n" + wrong);
        assertThat(editor.diagnostics(name))
                .map(found -> editor.describe(editor.uri(name), found.getRange()))
                .containsExactly(name + " " + place);
    }

    @ParameterizedTest
    @CsvSource({"small.gt, (define (one n) (+ n 1)), int one(int n)", "small.lr, def one{n}{ n + 1 }, Object one("})
    void loraxCallsUnsavedGrootAndLeftwrite(String name, String text, String head) throws Exception {
        editor.type(name, text);
        Cursor call = at("void main() { print(Small.o‸ne(1)); }");
        assertThat(editor.problems("main.lrx")).isEmpty();
        assertThat(call.hover()).contains(head);
        assertThat(call.completions()).containsExactly("one");

        editor.type(name, text.replace("one", "first"));
        assertThat(editor.problems("main.lrx")).singleElement().asString().contains("has no `one`");
        editor.type(name, text + " (");
        assertThat(editor.problems("main.lrx"))
                .as("the caller of a broken file")
                .isEmpty();
    }

    @Test
    void loraxAndJavaSeeUnsavedTreePlusPlus() throws Exception {
        editor.save("Bridge.java", "public class Bridge { public static int two() { return Small.one() + 1; } }");
        editor.type("small.tpp", ONE);
        assertThat(editor.problems("main.lrx", "int n = Bridge.two() + Small.one();"))
                .isEmpty();

        editor.type("small.tpp", ONE.replace("one", "first"));
        assertThat(editor.problems("main.lrx")).singleElement().asString().contains("has no `one`");
    }

    @Test
    void aFileWithoutAPackageLineHasTheOneInWhichItIsFound() throws Exception {
        editor.save("small.tpp", ONE);
        editor.save("maths/large.tpp", ONE);

        assertThat(editor.problems("main.lrx", "package shop; int n = Small.one() + maths.Large.one();"))
                .isEmpty();
        assertThat(editor.problems("main.lrx", "import other.Small;")).hasSize(1);
    }

    @Test
    void aCallIntoTreePlusPlusHasItsTypes() throws Exception {
        editor.save("small.tpp", ONE);
        Cursor call = at("int n = Small.o‸ne();");

        assertThat(call.hover()).contains("int one()");
        assertThat(call.completions()).containsExactly("one");
        assertThat(call.definition()).isEmpty();
        assertThatThrownBy(() -> call.rename("first")).hasMessageContaining("another language");
    }

    @ParameterizedTest
    @ValueSource(strings = {"small.tpp", "small.gt", "small.lr", "_small.lr"})
    void aRelativeIsNotMistakenForLorax(String name) {
        Cursor inside = editor.type(name, "int n = 1; print(‸n);");

        assertThat(inside.hover()).isNull();
        assertThat(inside.signatures()).isNull();
        assertThat(inside.definition()).isEmpty();
        assertThat(inside.references(true)).isEmpty();
        assertThat(inside.completions()).isEmpty();
        assertThat(inside.highlights()).isEmpty();
        assertThat(inside.outline())
                .map(DocumentSymbol::getName)
                .isEqualTo(name.endsWith(".tpp") ? List.of("n") : List.of());
        assertThatThrownBy(() -> inside.rename("m")).hasMessageContaining("only names in Lorax files");
    }

    @Test
    void anUntypedFunctionIsCheckedAsOtherFilesCallIt() throws Exception {
        editor.save("main.lrx", "");
        assertThat(editor.problems("maths.lrx", TWICE))
                .singleElement()
                .asString()
                .contains("never called");
        editor.type("main.lrx", "int n = Maths.twice(1);");
        assertThat(editor.problems("maths.lrx")).isEmpty();

        assertThat(editor.problems("main.lrx", "void f() { Maths.twice(\"a\"); }"))
                .singleElement()
                .asString()
                .startsWith("this call leads to an error at maths.lrx:3: ");
        assertThat(editor.problems("maths.lrx")).singleElement().asString().contains("`*`");
    }

    @Test
    void anUntypedFunctionIsNavigatedAndRenamed() throws Exception {
        editor.save("maths.lrx", TWICE);
        Cursor call = at("int n = Maths.tw‸ice(1); int m = Maths.twice(2);");
        editor.save("main.lrx", "int n = Maths.twice(1); int m = Maths.twice(2);");

        assertThat(call.hover()).contains("twice(n)", "Doubles.");
        assertThat(call.definition()).containsExactly("maths.lrx 2:0-5");
        assertThat(call.rename("again")).containsExactly("main.lrx 0:14-19", "main.lrx 0:38-43", "maths.lrx 2:0-5");

        Cursor parameter = editor.type("maths.lrx", TWICE.replace("n *", "‸n *"));
        assertThat(parameter.hover()).contains("int n");
        assertThat(parameter.rename("tree")).containsExactly("maths.lrx 2:6-7", "maths.lrx 2:18-19");
        assertThat(parameter.completions()).contains("n", "twice", "return").doesNotContain("tree", "var");
        assertThat(parameter.outline())
                .map(symbol -> symbol.getName() + symbol.getDetail())
                .containsExactly("twice(n)");
    }

    @Test
    void aRenameLeavesNoUseBehindInAFunctionThatIsNeverCalled() {
        Cursor name = at("dialect proposal;¶o‸ne() { return 1; }¶main() { return one(); }¶spare() { return one(); }");

        assertThatThrownBy(() -> name.rename("first")).hasMessageContainingAll("main.lrx:4", "nothing calls");
    }
}
