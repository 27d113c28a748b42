package dev.lorax.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosticsTest extends EditorFixture {
    @Test
    void followTheTyping() throws InterruptedException {
        assertThat(editor.problems("main.lrx", "int f(int count) { return cuont; }"))
                .singleElement()
                .asString()
                .contains("`cuont` is not declared", "\nhint: ", "`count`");
        assertThat(editor.problems("main.lrx", "int f(int count) { return count; }"))
                .isEmpty();
    }

    @Test
    void carryCodeSeverityAndRelatedPlaces() throws InterruptedException {
        at("int a;\nint a;\nvoid f(int n) { if (n) print(1); }");

        List<Diagnostic> found = editor.diagnostics("main.lrx");

        assertThat(found)
                .extracting(Diagnostic::getSeverity)
                .containsExactly(DiagnosticSeverity.Error, DiagnosticSeverity.Warning);
        assertThat(found.get(0).getCode().getLeft()).matches("L\\d{3}");
        assertThat(found.get(0).getRelatedInformation().get(0).getLocation().getRange())
                .isEqualTo(new Range(new Position(0, 4), new Position(0, 5)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "var s = \"🌲🌲\" + ‸x;",
                "\uFEFFvar s = ‸x;",
                "int a;\r\n\r\n\tvar s = ‸x;",
                "int a;\rvar 𝑠 = ‸x;"
            })
    void countInUtf16AsTheEditorDoes(String text) throws InterruptedException {
        Position expected = at(text).position();

        assertThat(editor.diagnostics("main.lrx"))
                .extracting(found -> found.getRange().getStart())
                .containsExactly(expected);
    }

    @Test
    void seeUnsavedImportsUntilTheyAreClosed() throws Exception {
        editor.save("heaps.lrx", "int one() { return 1; }");
        assertThat(editor.problems("main.lrx", "int n = Heaps.two();"))
                .singleElement()
                .asString()
                .contains("has no `two`");

        editor.type("heaps.lrx", "int two() { return 2; }");
        assertThat(editor.problems("main.lrx")).isEmpty();

        editor.close("heaps.lrx");
        assertThat(editor.problems("heaps.lrx")).isEmpty();
        assertThat(editor.problems("main.lrx")).hasSize(1);
    }

    @Test
    void noticeFilesThatAppear() throws Exception {
        assertThat(editor.problems("main.lrx", "int n = Unsaved.one + Tax.RATE;"))
                .hasSize(2);

        editor.type("unsaved.lrx", "int one = 1;");
        assertThat(editor.problems("main.lrx")).hasSize(1);

        editor.save("Tax.java", "public class Tax { public static int RATE; }");
        editor.noticeChanges("Tax.java");
        assertThat(editor.problems("main.lrx")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"static List<String> all() { return null; }", "} static void all() {}"})
    void showAMistakeInJavaWhereLoraxRunsIntoIt(String member) throws Exception {
        editor.save("Stock.java", "public class Stock {\n" + member + "\n}");
        editor.type("main.lrx", "void f() { Stock.all(); }");

        assertThat(editor.diagnostics("main.lrx")).singleElement().satisfies(problem -> {
            assertThat(problem.getCode().getLeft()).isEqualTo("L503");
            assertThat(problem.getMessage()).startsWith("this needs `Stock`, but Stock.java:2 has an error: ");
            assertThat(editor.describe(editor.uri("main.lrx"), problem.getRange()))
                    .isEqualTo("main.lrx 0:17-20");
            assertThat(problem.getRelatedInformation())
                    .map(related -> related.getLocation().getUri())
                    .containsExactly(editor.uri("Stock.java"));
        });
    }

    @Test
    void followAnEditOfARange() throws InterruptedException {
        assertThat(editor.problems("main.lrx", "int a;\r\nint b = /*🌲*/ c;")).hasSize(1);

        TextDocumentContentChangeEvent change =
                new TextDocumentContentChangeEvent(new Range(new Position(1, 15), new Position(1, 16)), "a");
        editor.documents.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(editor.uri("main.lrx"), 1), List.of(change)));

        assertThat(editor.problems("main.lrx")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"untitled:Untitled-1", "a b/100%/x.lrx"})
    void workUnderAnyName(String name) throws InterruptedException {
        assertThat(editor.problems(name, "int a = b;"))
                .singleElement()
                .asString()
                .contains("`b` is not declared");
    }
}
