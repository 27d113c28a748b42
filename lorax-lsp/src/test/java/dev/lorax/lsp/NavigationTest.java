package dev.lorax.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.lorax.lsp.feature.LibraryPage;
import dev.lorax.transpiler.ir.Library;
import java.io.IOException;
import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NavigationTest extends EditorFixture {
    private static final String TAX = """
            public class Tax {
                /** In {@code percent}. */
                public static final int LOW = 7, RATE = 19;
                public Tax(int rate) {}
                public static int of(String price) { return 0; }
                public static int of(int price) { return 0; }
                public record Band(int top) {}
                public enum Kind { FOOD }
            }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            void f() { tree<int> t(2); print(‸t); }                     | tree<int>(2) t
            void f() { tree z‸; z = 'H'['i']; }                         | tree<char> z
            var xs = map({1.5}, x -> ‸x > 1.0);                         | float x
            <T> T id(T x) { return x; } int n = i‸d(1);                 | <T> T id(T x)
            record P(string name); var s = P("a").na‸me;                | string name
            int n = Math.a‸bs(-1);                                      | int abs(int)
            void f() { int size = 1; int n = 1 +; print(‸size); }       | int size
            int g( { ¶ int f(long n) { return ‸n                        | long n
            """)
    void hoverGivesTheType(String text, String declaration) {
        assertThat(at(text).hover()).isEqualTo("```lorax\n" + declaration + "\n```");
    }

    @Test
    void hoverGivesTheCommentAsText() throws IOException {
        editor.save("heaps.lrx", """
                // Not this.

                // Makes a tree<int>, see `a_b`.
                // *Quick*.
                int make() { return 1; } // Nor this.
                /**
                 * The most.
                 */
                int most;
                """);
        editor.save("Tax.java", TAX);

        assertThat(at("int n = Heaps.ma‸ke();").hover())
                .endsWith("```\n\nMakes a tree\\<int\\>, see `a_b`.\n\\*Quick\\*.");
        assertThat(at("int n = Heaps.mo‸st;").hover()).endsWith("```\n\nThe most.");
        assertThat(at("int n = Tax.RA‸TE;").hover()).endsWith("```\n\nIn `percent`.");
        assertThat(at("int n = 1 +‸ 2;").hover()).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            void f(int a) { { int a; print(‸a); } }                     | main.lrx 0:22-23
            int size; int n = size‸ + size(1[]);                        | main.lrx 0:4-8
            <T> void f(list<‸T> xs) {}                                  | main.lrx 0:1-2
            int n = Heaps.pu‸sh();                                      | heaps.lrx 1:13-17
            int n = Hea‸ps.push();                                      | heaps.lrx 0:0-0
            Heaps.En‸try e;                                             | heaps.lrx 0:7-12
            tree<Heaps.Entry> t; int n = t@.k‸ey;                       | heaps.lrx 0:17-20
            T‸ax t;                                                     | Tax.java 0:13-16
            var t = new T‸ax(1);                                        | Tax.java 3:11-14
            int n = Tax.RA‸TE;                                          | Tax.java 2:37-41
            int n = Tax.o‸f("1");                                       | Tax.java 4:22-24
            int n = Tax.o‸f(1);                                         | Tax.java 5:22-24
            var xs = map({1}, Tax.o‸f);                                 | Tax.java 5:22-24
            Tax.Band b; int n = b.to‸p();                               | Tax.java 6:27-30
            var k = Tax.Kind.FO‸OD;                                     | Tax.java 7:23-27
            """)
    void definitionLeadsToTheName(String text, String place) throws IOException {
        editor.save("heaps.lrx", "\uFEFFrecord Entry(int key);\r\n/* 🌲 */ int push() { return 1; }");
        editor.save("Tax.java", TAX);

        assertThat(at(text).definition()).containsExactly(place);
    }

    @Test
    void whatHasNoSourceHasNoDefinition() {
        assertThat(at("int n = si‸ze({1});").definition()).isEmpty();
        assertThat(at("int n = Math.a‸bs(1);").definition()).isEmpty();
    }

    @Test
    void referencesReachClosedFilesAndPassOverNamesakes() throws IOException {
        editor.save("user.lrx", "int n = Main.top(); // top\nvar t = top(1[]);");
        Cursor cursor = at("int to‸p() { int top; return top + top(); }");

        assertThat(cursor.references(true)).containsExactly("main.lrx 0:4-7", "main.lrx 0:34-37", "user.lrx 0:13-16");
        assertThat(cursor.references(false)).containsExactly("main.lrx 0:34-37", "user.lrx 0:13-16");
    }

    @Test
    void outlineOutlivesSyntaxErrors() {
        List<DocumentSymbol> outline = at("int a, b;\nrecord P(int x, int y);\nint f(int n) { n +; }\nvoid g() {}")
                .outline();

        assertThat(outline)
                .extracting(DocumentSymbol::getName, DocumentSymbol::getKind)
                .containsExactly(
                        tuple("a", SymbolKind.Variable),
                        tuple("b", SymbolKind.Variable),
                        tuple("P", SymbolKind.Struct),
                        tuple("f", SymbolKind.Function),
                        tuple("g", SymbolKind.Function));
        assertThat(outline.get(2).getChildren())
                .extracting(DocumentSymbol::getName)
                .containsExactly("x", "y");
        assertThat(outline.get(3).getRange()).isEqualTo(new Range(new Position(2, 0), new Position(2, 21)));
    }

    @Test
    void hoverExplainsTheLibrary() {
        assertThat(at("int n = si‸ze(1[2]);").hover())
                .startsWith("```lorax\nint size(tree<T> t)\n```\n\nThe number of nodes.");
        assertThat(at("int n = dep‸th(1[]);").hover())
                .endsWith(
                        "```\n\nThe number of its ancestors.\n\nCost: d. Here d is the number of the node's ancestors.");
        assertThat(at("var t = ro‸ot(1[]);").hover()).contains("\nThe parent");
        assertThat(at("var s = str‸ing(1);").hover()).contains("\nThe printed form of `x`.");
        assertThat(at("int n = size(‸{1});").signatures().getSignatures())
                .anyMatch(form -> String.valueOf(form.getDocumentation()).contains("The number of items."));
        assertThat(Library.values())
                .allSatisfy(function -> assertThat(
                                LibraryPage.describe(function.entry().display()))
                        .contains("Cost: ")
                        .doesNotContain("](", "**"));
    }

    @Test
    void highlightsPassOverNamesakes() {
        assertThat(at("int n; int f(int ‸n) { return n + n; } // n").highlights())
                .containsExactly("main.lrx 0:17-18", "main.lrx 0:29-30", "main.lrx 0:33-34");
        assertThat(at("int n = 1 +‸ 2;").highlights()).isEmpty();
    }

    @Test
    void foldsAreBracketsCommentsAndImports() {
        assertThat(at("""
        import java.io.File;
        import java.util.Map;
        // One {
        // and two.
        void f(bool b) {
            if (b) {
                print("}",
                      1[2]);
            } else {
                print((1;
            }
        }
        /* Three,
           four. */ int n; // five
        int m; // six
        """).folds())
                .containsExactly("0-1 imports", "2-3 comment", "4-10", "5-7", "6-7", "8-9", "12-13 comment");
        assertThat(editor.type("a.gt", "(print\n1)").folds()).isNull();
    }

    @Test
    void foldsDoNotCross() {
        assertThat(
                        at("void f(int a,¶ int b,¶ int c) {¶ map({1}, n -> {¶ return n;¶ });¶}¶void g(int a,¶ int b) {¶ g(a, b);¶}")
                                .folds())
                .containsExactly("0-1", "2-5", "3-4", "8-9");
    }

    @Test
    void whatIsAskedUnpromptedOfADocumentThatIsGoneIsNoError() {
        Cursor cursor = at("int ‸n = true;");
        editor.close("main.lrx");
        assertThat(cursor.highlights()).isEmpty();
        assertThat(cursor.fixes()).isEmpty();
    }

    @Test
    void symbolsAreFoundInAllFilesOfTheFolder() throws IOException {
        editor.save("deep/heaps.lrx", "package deep;\nenum Kind { Pushed }\nint pushAll() { return 1; }\nint pop;");
        editor.save("app/pom.xml", "<project/>");
        editor.save("app/src/main/lorax/untyped.lrx", "push_one(t) { return t; }");
        editor.save("app/target/copy.lrx", "int push;");
        editor.save("stack.gt", "(define (push-two n) n)");
        assertThat(editor.symbols("psh"))
                .containsExactlyInAnyOrder(
                        "Kind.Pushed heaps.lrx 1:12-18",
                        "Heaps.pushAll heaps.lrx 2:0-27",
                        "Untyped.push_one untyped.lrx 0:0-25",
                        "Stack.push-two stack.gt 0:0-23");

        editor.type("deep/heaps.lrx", "package deep; int unsaved;");
        assertThat(editor.symbols("unsaved")).containsExactly("Heaps.unsaved heaps.lrx 0:18-25");
        assertThat(editor.symbols("pushAll")).isEmpty();
        assertThat(editor.warnings).as("what a run of Maven would say").isEmpty();
    }
}
