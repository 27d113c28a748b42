package dev.lorax.transpiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.transpiler.diagnostic.DiagnosticRenderer;
import dev.lorax.transpiler.source.SourceFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A mistake in the proposal dialect draws one error, whose advice can be followed there. */
class ProposalErrorsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int f(x) {} main() { f(1); }                         | with no type or keyword
            f(int x) {} main() { f(1); }                         | with no type or keyword
            main() { tree<int> t(2); print(t); }                 | has no declarations
            main() { t = <int>6[](2); print(t); }                | no type is written
            main() { i = 0; print(<1, 2> @ i); }                 | must be a literal number
            main() { n = 2147483648; }                           | add `.0` for a `double`
            main() { t = parse("1[2]"); }                        | `t = 0[0]; t = parse(text);`
            main() { t = 1[2]; t++; }                            | needs a number, not
            main() { print(max(1[2], 3[4])); }                   | `root(t)`
            main() { t = 1; t = t[2]; }                          | a node cannot hold a tree
            f() { if (1) return 1; return "a"; } main() { f(); } | `f` returns `int` elsewhere
            """)
    void speaksInTheTermsOfTheDialect(String program, String words) {
        SourceFile file = new SourceFile("untyped.lrx", "", "dialect proposal;\n" + program);
        assertThat(Transpiler.check(Request.of(file)).diagnostics())
                .map(diagnostic -> DiagnosticRenderer.terminal(diagnostic, false))
                .singleElement()
                .asString()
                .contains(words);
    }
}
