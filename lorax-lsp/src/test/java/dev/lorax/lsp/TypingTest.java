package dev.lorax.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.lsp.feature.Repairs;
import java.io.IOException;
import org.eclipse.lsp4j.SignatureInformation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Completion and signature help, in code as it stands while it is being typed. */
class TypingTest extends EditorFixture {
    private static final String DECLARATIONS = """
            import java.util.ArrayDeque;
            record P(string name, int pay);
            tree<int>(2) add(tree<int>(2) t, dict<int, int> d, int key) { return t; }
            """;

    @BeforeEach
    void saveALibrary() throws IOException {
        editor.save("heaps.lrx", "record Entry(int key); int push() { return 1; } private int secret;");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "p.‸ }",
                "p.na‸ }",
                "p.‸¶ int k = 1; }",
                "p.‸¶ p = p; }",
                "p.‸¶ println(1); }",
                "int k = p.‸¶}",
                "if (p.‸¶}",
                "if (p.‸) {} }",
                "println(1, t@.‸); }",
                "println(add(null, {}, p.‸¶ return; }",
                "for (int i = 0; i < p.‸¶}",
                "for (n in t) n@.‸¶}",
                "map(t, e -> e.‸) }",
                "map(t, e -> e.‸¶}",
                "p.‸",
                "p¶ .‸¶}",
                "var q = <1, p.‸¶}",
                "var q = {1, p.‸}; }",
                "return p.‸ }"
            })
    void completesFields(String rest) {
        assertThat(at(DECLARATIONS + "int f(P p, tree<P> t) { " + rest).completions())
                .containsExactly("name", "pay");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            void f(int a) { int b; ‸ int c; }                  | a b add f P ArrayDeque Heaps height while | c
            void f(int format) { for‸¶ }                       | format for                                | key
            void f(int a) { { int b; } print(‸¶ }              | a                                         | b
            void f(int a) { print(missing(1, ‸)); }            | a                                         | missing
            void f(‸) {}                                       | P ArrayDeque int                          | key
            <T> void f(list<‸> xs) {}                          | P T String                                | key StringUTF16
            ‸¶void f() {}                                      | P record Heaps                            | key
            int n = Heaps.‸                                    | push Entry                                | secret add while
            void f() { Heaps.‸¶ f(); }                         | push Entry                                | secret
            var n = Math.‸;                                    | abs PI                                    | toString
            void f(ArrayDeque<int> q) { q.‸ }                  | addLast size stream                       | elements
            void f(string s) { s.to‸ }                         | toUpperCase                               | valueOf
            """)
    void completesWhatIsInReach(String text, String present, String absent) {
        assertThat(at(DECLARATIONS + text).completions())
                .contains(present.split(" "))
                .doesNotContain(absent.split(" "))
                .noneMatch(name -> name.contains(Repairs.DUMMY));
    }

    @Test
    void completesTheClassesOfAPackage() {
        assertThat(at("import java.util.‸").completions())
                .contains("ArrayList", "Map")
                .doesNotContain("JumboEnumSet", "Map$Entry");
    }

    @Test
    void offersTheNearestFirstAndOverloadsOnce() {
        assertThat(at("int global; void f(int local) { ‸ }").completions())
                .startsWith("local", "global", "f")
                .containsOnlyOnce("size");
    }

    @ParameterizedTest
    @ValueSource(strings = {"// a‸", "/* ‸ */", "var s = \"a‸\";", "var s = \"a\\\" ‸", "var x = 4.‸", "var x = 4‸"})
    void completesNothingInProseOrNumbers(String text) {
        assertThat(at(text).completions()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            add(‸                              | tree<int>(2) add(«tree<int>(2) t», dict<int, int> d, int key)
            add(1[2, 3], ‸¶ return; }          | tree<int>(2) add(tree<int>(2) t, «dict<int, int> d», int key)
            add(null, {1: 2, 3: 4}, (1 + ‸)); }| tree<int>(2) add(tree<int>(2) t, dict<int, int> d, «int key»)
            P("a, (b" /* , */, ‸) }            | record P(string name, «int pay»)
            println(P(‸), 1); }                | record P(«string name», int pay)
            append({<1, 2>}, <3, ‸4>); }       | void append(list<T> xs, «T v»)
            g(1 < 2, ‸ }                       | func<int(bool, «int»)> g
            new StringBuilder(‸16); }          | new StringBuilder(«int»)
            new ArrayDeque<int>(‸16); }        | new ArrayDeque(«int»)
            String.format("", 1, 2, ‸3); }     | String format(String, «Object...»)
            add(null, {}, 1);‸ }               |
            if (‸) {} }                        |
            """)
    void showsTheSignature(String rest, String expected) {
        assertThat(at(DECLARATIONS + "void f(func<int(bool, int)> g) { " + rest).signature())
                .isEqualTo(expected);
    }

    @Test
    void showsEveryOverload() {
        assertThat(at("int n = size(‸{1});").signatures().getSignatures())
                .extracting(SignatureInformation::getLabel)
                .contains("int size(tree<T> t)", "int size(list<T> xs)");
    }
}
