package dev.lorax.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InlayHintTest extends EditorFixture {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "var t«: tree<int>» = 1[2]; int a = 1, b = 2; tree<int> u;",
                "void f(int n) { var a«: int» = n, s«: string» = \"\"; tree z«: tree<char>»; z = 'a'[]; }",
                "void f(dict<int, bool> d) { for ((k«: int», v«: bool») in d) {} for (c«: tree<char>» in \"ab\") {} for (int i in {1}) {} }",
                "void f() { var (n«: int», s«: string») = <1, \"a\">; }",
                "var xs«: list<bool>» = map({1}, x«: int» -> x > 1); func<int(int)> g = (int y) -> y;",
                "enum E { A(int n) } bool f(tree<E> t, Object o) { return t instanceof A(n«: int»)[l«: tree<E>», ...r«: list<tree<E>>»] && o instanceof int i; }",
                "void f() { try (var r«: StringReader» = new java.io.StringReader(\"\")) {} catch (Exception e) {} }",
                "dialect proposal; f(n«: int») { m«: int» = n; m = 2; return m; } main() { f(1); }",
                "void f() { for (_ in {1}) map({1}, _ -> 1); }",
                "var wrong = missing; void f() { var also = missing; var sound«: int» = 1; int = ; }"
            })
    void standWhereNoTypeIsWritten(String hinted) {
        assertThat(at(hinted.replaceAll("«.*?»", "")).hinted()).isEqualTo(hinted);
    }

    @Test
    void showWhatGrootHasInferred() {
        assertThat(editor.type("a.gt", "(define (twice n) (* n 2))\n(val ten (twice 5))")
                        .hinted())
                .isEqualTo("(define (twice n)«: (int) -> int» (* n 2))\n(val ten«: int» (twice 5))");
    }

    @Test
    void giveAValThatIsAFunctionItsWholeType() {
        String hinted =
                "(val next«: (int) -> int» (lambda (n) (+ n 1))) (val succ«: (int) -> int» next) (val one«: () -> int» (lambda () 1)) (val same«: () -> int» one)";
        assertThat(editor.type("a.gt", hinted.replaceAll("«.*?»", "")).hinted()).isEqualTo(hinted);
    }

    @Test
    void cutALongTypeShort() {
        assertThat(at("var a = <1, 2, 3, 4>;¶‸var b = <a, a, a, a>;").hinted())
                .contains("b«: tuple<" + "tuple<int, int, int, int>, ".repeat(2) + "tuple<int, int, int,...»");
    }

    @Test
    void keepToTheRange() {
        assertThat(at("var a = 1;¶‸var b = 2;").hinted()).isEqualTo("var a = 1;\nvar b«: int» = 2;");
    }

    @Test
    void followAnEditToAnotherFile() throws InterruptedException {
        editor.type("heaps.lrx", "int least;");
        Cursor cursor = at("var n = Heaps.least;");
        assertThat(cursor.hinted()).contains("«: int»");
        assertThat(editor.hintRefreshes.availablePermits()).isZero();

        editor.type("heaps.lrx", "long least;");
        assertThat(editor.hintRefreshes.tryAcquire(1, TimeUnit.MINUTES)).isTrue();
        assertThat(cursor.hinted()).contains("«: long»");
    }
}
