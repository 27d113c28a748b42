package dev.lorax.tests.groot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.tests.harness.Case;
import dev.lorax.tests.harness.Harness;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The names and signatures that Java callers rely on. */
class JavaViewTest {
    private static final Pattern METHOD = Pattern.compile("(?m)^    (\\w+) static (.*\\)) \\{$");

    @Test
    void namesAreSpeltAsInJava() {
        assertThat(methods("""
                        (val level-fold 1) (val tree->list 1) (val null? 1) (val has-key? 1) (val is-ok? 1)
                        (val set! 1) (val x+1 1) (val a_b--c 1) (val a->b? 1)
                        """))
                .map(method -> method.replaceAll("public int |\\(\\)", ""))
                .containsExactly("levelFold", "treeToList", "isNull", "hasKey", "isOk", "set", "x1", "a_bC", "isAToB");
    }

    @Test
    void unchangedNamesChooseFirstAndPrivateOnesLast() {
        assertThat(methods("""
                        (val limit 1) (val limit 2) (val limit 3) (val limit-1 4) (val limit1 5)
                        (val main 1) (val main_ 2) (val class 3) (val hash-code 4)
                        """))
                .containsExactly(
                        "private int limit1__()",
                        "private int limit2()",
                        "public int limit()",
                        "public int limit1_()",
                        "public int limit1()",
                        "public int main__()",
                        "public int main_()",
                        "public int class_()",
                        "public int hashCode_()");
    }

    @Test
    void functionsAreGenericMethodsAndOtherValsTakeNoParameters() {
        assertThat(methods("""
                        (define (choose c a) (if c a 'b'))
                        (val same (lambda (x) x))
                        (val less <)
                        (val again same)
                        (val size node-count)
                        (val none leaf)
                        (val unsettled (o same same))
                        """))
                .containsExactly(
                        "public char choose(boolean c, char a)",
                        "public <A> A same(A x)",
                        "public <K extends Comparable<K>> boolean less(K x, K y)",
                        "public <A> A again(A x)",
                        "public <E> int size(Forest<E> x)",
                        "public <E> Forest<E> none()",
                        "public Function<Integer, Integer> unsettled()",
                        "private void initialize$()");
    }

    @Test
    void anExpressionMakesMain() {
        assertThat(methods("(print 1)")).containsExactly("public void main()", "public void main(String[] args)");
    }

    private static List<String> methods(String source) {
        String java =
                Harness.transpile(Case.of("words.gt", source).request()).get(0).text();
        return METHOD.matcher(java)
                .results()
                .map(method -> method.group(1) + " " + method.group(2))
                .toList();
    }
}
