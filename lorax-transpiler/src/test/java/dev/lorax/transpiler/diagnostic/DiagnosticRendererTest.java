package dev.lorax.transpiler.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import org.junit.jupiter.api.Test;

class DiagnosticRendererTest {
    private static final Code ERROR = () -> 201;
    private static final Code WARNING = () -> 901;

    @Test
    void showsThePlaceTheRelatedPlacesAndTheHint() {
        assertThat(DiagnosticRenderer.terminal(full(), false)).isEqualTo("""
                a.lrx:1:5: error: wrong [L201]
                  1 | int total;
                    |     ^^^^^
                b.lrx:10:1: note: first here
                 10 | other
                    | -----
                    = hint: try this
                            or that""");
    }

    @Test
    void mavenGetsItsOwnFormOfPosition() {
        assertThat(DiagnosticRenderer.maven(full()).lines())
                .contains("a.lrx:[1,5] wrong [L201]", "b.lrx:[10,1] note: first here");
    }

    @Test
    void colourAddsNothingButEscapes() {
        String coloured = DiagnosticRenderer.terminal(full(), true);
        assertThat(coloured).contains("\u001B[1;31merror:\u001B[0m");
        assertThat(coloured.replaceAll("\u001B\\[[0-9;]*m", "")).isEqualTo(DiagnosticRenderer.terminal(full(), false));
    }

    @Test
    void aWarningSaysSo() {
        assertThat(DiagnosticRenderer.terminal(at(WARNING, "x", "x"), false))
                .startsWith("a.lrx:1:1: warning: wrong [L901]");
    }

    @Test
    void tabsWideCharactersAndAccentsKeepTheMarkInLine() {
        assertThat(lines("\ta\t木😀e\u0301 森林;", "森林"))
                .containsExactly(
                        "a.lrx:1:9: error: wrong [L201]", " 1 |     a   木😀e\u0301 森林;", "   |               ^^^^");
    }

    @Test
    void controlCharactersAreSpelledOut() {
        assertThat(lines("\u001B[2J\u202E x", "x"))
                .endsWith(" 1 | <U+001B>[2J<U+202E> x", "   |                     ^");
    }

    @Test
    void aSpanOfSeveralLinesIsMarkedOnItsFirst() {
        assertThat(lines("f(a,\n  b);", "(a,\n  b)")).endsWith(" 1 | f(a,", "   |  ^^^");
    }

    @Test
    void aLongLineIsCutRoundTheMarkWhereverThatIs() {
        for (int before = 0; before < 300; before++) {
            for (int after : List.of(0, 10, 100_000)) {
                List<String> lines = lines("a".repeat(before) + "X" + "b".repeat(after), "X");
                assertThat(lines.get(1)).hasSizeLessThan(130);
                assertThat(lines.get(2).indexOf('^')).isEqualTo(lines.get(1).indexOf('X'));
            }
        }
    }

    @Test
    void aMessageIsOneShortLine() {
        SourceFile file = new SourceFile("a.lrx", null, "");
        Diagnostic flood = Diagnostic.of(ERROR, file, new Span(0, 0), "a\nb\u0007".repeat(10_000));
        assertThat(DiagnosticRenderer.terminal(flood, false))
                .hasLineCount(1)
                .hasSizeLessThan(400)
                .doesNotContain("\u0007");
        assertThat(Excerpts.quote("x".repeat(70_000))).hasSize(62).endsWith("...`");
    }

    private static Diagnostic full() {
        SourceFile other = new SourceFile("b.lrx", null, "\n".repeat(9) + "other");
        return at(ERROR, "int total;", "total")
                .withRelated(other, new Span(9, 14), "first here")
                .withHint("try this\nor that");
    }

    private static List<String> lines(String text, String marked) {
        return DiagnosticRenderer.terminal(at(ERROR, text, marked), false)
                .lines()
                .toList();
    }

    private static Diagnostic at(Code code, String text, String marked) {
        int start = text.indexOf(marked);
        return Diagnostic.of(
                code, new SourceFile("a.lrx", null, text), new Span(start, start + marked.length()), "wrong");
    }
}
