package dev.lorax.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.SymbolKind;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Enums, the names that patterns and other statements bind, and those that imports bring. */
class PatternsTest extends EditorFixture {
    @BeforeEach
    void saveALibrary() throws IOException {
        editor.save("lib.lrx", """
                // An operation.
                enum Op {
                    // A number.
                    Num(int value),
                    Neg(Op inner), // Its opposite.
                    Add, Mul // A product.
                }
                enum Colour { Red, Green }
                private enum Secret { Kept }
                final int LIMIT = 3;
                int twice(int n) { return 2 * n; }
                private int hidden;
                """);
    }

    private Cursor inBody(String code) {
        return at("enum Own { Mine }\nint f(Lib.Op op, tree<Lib.Op> t, Lib.Colour c, Object o) {\n" + code);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            Lib.Col‸our x; }                                      | enum Colour { Red, Green } | lib.lrx 7:5-11
            print(Mi‸ne); }                                       | Own.Mine          | main.lrx 0:11-15
            print(Lib.Op.Nu‸m(1)); }                              | Op.Num(int value) | lib.lrx 3:4-7
            switch (t) { case A‸dd[_, _] -> {} } }                | Op.Add            | lib.lrx 5:4-7
            switch (op) { case Lib.Op.Ne‸g(_) -> {} } }           | Op.Neg(Op inner)  | lib.lrx 4:4-7
            if (op instanceof Nu‸m n) {} }                        | Op.Num(int value) | lib.lrx 3:4-7
            if (op instanceof Num n) print(n.val‸ue); }           | int value         | lib.lrx 3:12-17
            if (op instanceof Num(Lib.LI‸MIT)) {} }               | final int LIMIT   | lib.lrx 9:10-15
            switch (t) { case Num(n) when ‸n > 0 -> {} } }        | int n             | main.lrx 2:22-23
            switch (t) { case Add[a, ...r] -> print(‸r); } }      | list<tree<Op>> r  | main.lrx 2:28-29
            switch (t) { case Add[a?] as w -> print(‸w); } }      | tree<Op> w        | main.lrx 2:29-30
            if (!(o instanceof String s)) return 0; print(‸s); }  | String s          | main.lrx 2:26-27
            try {} catch (Exception e) { print(‸e); } }           | Exception e       | main.lrx 2:24-25
            try (var r = new java.io.StringReader("")) { ‸r; } }  | StringReader r    | main.lrx 2:9-10
            var (a, b) = <1, 'c'>; print(‸b); }                   | char b            | main.lrx 2:8-9
            for ((k, v) in {1: true}) print(‸v); }                | bool v            | main.lrx 2:9-10
            """)
    void aNameHasItsDeclarationAndItsPlace(String code, String declaration, String place) {
        Cursor cursor = inBody(code);

        assertThat(cursor.hover()).startsWith("```lorax\n" + declaration + "\n```");
        assertThat(cursor.definition()).containsExactly(place);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            import static Lib.tw‸ice;                  | lib.lrx 10:4-9
            import static Lib.LI‸MIT;                  | lib.lrx 9:10-15
            import static Lib.Col‸our;                 | lib.lrx 7:5-11
            import static Lib.Op.A‸dd;                 | lib.lrx 5:4-7
            import static Lib.Col‸our.*;               | lib.lrx 7:5-11
            import static Lib.*; int n = tw‸ice(1);    | lib.lrx 10:4-9
            import static Lib.*; var f = map({1}, tw‸ice); | lib.lrx 10:4-9
            import static Lib.*; Col‸our c;            | lib.lrx 7:5-11
            import static Lib.Op.*; var op = Nu‸m(1);  | lib.lrx 3:4-7
            import static Lib.Op.*; var op = A‸dd;     | lib.lrx 5:4-7
            """)
    void anImportedNameLeadsHome(String text, String place) {
        assertThat(at(text).definition()).containsExactly(place);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Lib.O‸p x; }                                | An operation.
            Lib.Op.Nu‸m(1); }                           | A number.
            Lib.Op.Ne‸g(op); }                          | Its opposite.
            print(Lib.Op.M‸ul); }                       | A product.
            print(Lib.Op.A‸dd); }                       | ```
            if (op instanceof Num n) print(n.val‸ue); } | ```
            """)
    void hoverGivesACaseItsOwnComment(String code, String lastLine) {
        assertThat(inBody(code).hover()).endsWith("\n" + lastLine);
    }

    @Test
    void aScriptsFirstLineIsNeitherCodeNorDocumentation() {
        assertThat(at("#!/usr/bin/env -S lor‸ax run").completions()).isEmpty();
        assertThat(at("#!/usr/bin/env -S lorax run\nint ru‸n() {}").hover()).isEqualTo("```lorax\nint run()\n```");
        assertThat(at("#!/usr/bin/env -S lorax run\nint ru‸n() { 1 +; }").rename("go"))
                .containsExactly("main.lrx 1:4-7");
    }

    @Test
    void theOutlineNestsCasesAndTheirFields() {
        List<DocumentSymbol> outline =
                at("enum Op { Num(int value), Add }\nfinal int LIMIT = 1;").outline();

        assertThat(outline)
                .extracting(DocumentSymbol::getName, DocumentSymbol::getKind)
                .containsExactly(tuple("Op", SymbolKind.Enum), tuple("LIMIT", SymbolKind.Constant));
        assertThat(outline.get(0).getChildren())
                .extracting(DocumentSymbol::getName, DocumentSymbol::getKind)
                .containsExactly(tuple("Num", SymbolKind.EnumMember), tuple("Add", SymbolKind.EnumMember));
        assertThat(outline.get(0).getChildren().get(0).getChildren())
                .extracting(DocumentSymbol::getName)
                .containsExactly("value");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "switch (op) { case ‸ -> {} } }",
                "switch (op) { case ‸ } }",
                "switch (op) {¶ case ‸¶ }¶}",
                "switch (op) {¶ case N‸ // soon¶ }¶}",
                "switch (op) {¶ case n‸¶ }¶}",
                "switch (op) {¶ case ‸¶ case Mul -> {}¶ }¶}",
                "switch (op) {¶ case Mul -> print(1);¶ case Add, ‸¶ default -> {}¶ }¶}",
                "switch (op) {¶ case ‸¶}",
                "switch (op) {¶ case ‸",
                "return switch (t) {¶ case Add[‸]¶ };¶}",
                "return switch (t) {¶ case Add[a, Neg(‸¶ }¶}",
                "int n = switch (t) {¶ case Num(k) -> k;¶ case ‸¶ };¶}",
                "switch (<c, op>) {¶ case <Red, ‸¶ }¶}",
                "switch (op) {¶ case Lib.Op.‸¶ }¶}",
                "if (op instanceof ‸) {} }",
                "if (t instanceof Mul[_, ‸¶}",
                "print(Lib.Op.‸); }"
            })
    void offersTheSubjectsOwnCases(String code) {
        assertThat(inBody(code).completions()).containsExactly("Add", "Mul", "Neg", "Num");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ‸ }                                                      | Mine Own switch try throw final do | Add
            switch (op) {¶ ca‸¶ }¶}                                  | case default        | Kept
            switch (op) {¶ case Num(n) -> print(‸¶ }¶}               | n op                | Add
            switch (op) {¶ case Num(n) when ‸¶ }¶}                   | n op                | Add
            switch (op) {¶ case Num(n) -> {}¶ case Add -> ‸¶ }¶}     | op                  | n
            switch (op) {¶ case Num n -> n.‸¶ }¶}                    | value               | inner
            switch (o) {¶ case ‸¶ }¶}                                | String Own          | Add
            switch (java.time.DayOfWeek.MONDAY) {¶ case ‸¶ }¶}       | MONDAY SUNDAY       | op values
            if (op instanceof Num(n) && ‸) {} }                      | n                   | value
            try {} catch (Exception e) { e.‸ } }                     | getMessage          | op
            try {} catch (‸¶}                                        | Exception           | Add
            try (var r = new java.io.StringReader("")) { r.‸ } }     | read close          | op
            var (a, b) = <1, 2>; ‸ }                                 | a b                 | Add
            c.‸ }                                                    | name ordinal        | Red
            """)
    void completesWhatIsInReach(String code, String present, String absent) {
        assertThat(inBody(code).completions()).contains(present.split(" ")).doesNotContain(absent.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            import static Lib.‸                               | twice LIMIT Op        | hidden Secret while
            import static Lib.Op.‸                            | Add Num               | twice
            import static java.lang.Math.‸                    | floorMod              | while
            import static Lib.*; var x = ‸;                   | twice LIMIT Op        | hidden Secret Add
            import Lib.*; var x = ‸;                          | Op                    | twice
            import static Lib.twice; var x = ‸;               | twice                 | LIMIT Op
            import static Lib.Op.*; var x = ‸;                | Add Num               | Red
            import static java.lang.Math.*; var x = ‸;        | floorMod PI           | twice
            import java.util.*; var x = ‸;                    | ArrayDeque            | JumboEnumSet
            dialect proposal; main() { ‸ }                    | while                 | switch enum
            """)
    void completesWhatImportsBring(String text, String present, String absent) {
        assertThat(at(text).completions()).contains(present.split(" ")).doesNotContain(absent.split(" "));
    }

    @Test
    void showsTheFieldsOfACase() {
        assertThat(inBody("print(Lib.Op.Num(‸").signature()).isEqualTo("Op.Num(«int value»)");
        assertThat(inBody("switch (op) {¶ case Neg(‸)¶ }¶}").signature()).isEqualTo("Op.Neg(«Op inner»)");
    }

    @Test
    void renamesACaseHoweverItIsWritten() throws IOException {
        editor.save("user.lrx", "import static Lib.Op.Add;\nvar sum = Add; enum Key { Mul }");
        Cursor cursor = inBody("if (t instanceof A‸dd[Lib.Op.Add]) print(Lib.Op.Add); }");
        String[] places = {
            "lib.lrx 5:4-7",
            "main.lrx 2:17-20",
            "main.lrx 2:28-31",
            "main.lrx 2:47-50",
            "user.lrx 0:21-24",
            "user.lrx 1:10-13"
        };

        assertThat(cursor.references(true)).containsExactly(places);
        assertThat(cursor.rename("Plus")).containsExactly(places);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            import static Lib.twice; int n = tw‸ice(1);                   | lib.lrx 10:4-9, main.lrx 0:18-23, main.lrx 0:33-38
            import static Lib.Colour.*; Lib.Col‸our c = Red;              | lib.lrx 7:5-11, main.lrx 0:18-24, main.lrx 0:32-38
            bool f(Lib.Op op) { return op instanceof Num(n‸) && n > 0; }  | main.lrx 0:45-46, main.lrx 0:51-52
            void f() { try {} catch (Exception e‸) { throw e; } }         | main.lrx 0:35-36, main.lrx 0:46-47
            """)
    void renamesWhatIsImportedOrBound(String text, String places) {
        assertThat(at(text).rename("other")).containsExactly(places.split(", "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            if (op instanceof A‸dd) {} }                         | add   | would change what `add` means at main.lrx:3
            if (op instanceof A‸dd) {} }                         | _     | would change what
            if (op instanceof A‸dd) {} }                         | Mul   | would cause an error at lib.lrx:6
            if (op instanceof Num(n‸)) {} }                      | N     | would cause an error at main.lrx:3
            if (op instanceof Neg(x‸)) {} }                      | Add   | would change what `Add` means at main.lrx:3
            switch (c) { case Red -> {} case x‸ -> {} } }        | Green | would change what `Green` means at main.lrx:3
            print(Lib.Colour.Gr‸een); }                          | BEST  | would change what `BEST` means at user.lrx:2
            print(Lib.tw‸ice(1)); }                              | round | would cause an error at user.lrx:3
            print(Lib.Op.Ne‸g(op)); }                            | Minus | Java code may use `Neg`, at Caller.java:1
            print(Lib.Colour.R‸ed); }                            | Pink  | Java code may use `Red`, at Painter.java:1
            """)
    void refusesANameThatWouldMeanSomethingElse(String code, String newName, String reason) throws IOException {
        editor.save("user.lrx", """
                import static Lib.*; import static java.lang.Math.*; final Colour BEST = Colour.values()#0;
                bool isBest(Colour c) { return c instanceof BEST; }
                long n = round(1.5);
                """);
        editor.save("Caller.java", "class Caller { boolean f(Lib.Op op) { return op instanceof Lib.Op.Neg; } }");
        editor.save("Painter.java", "class Painter { void f() { switch (User.BEST) { case Red -> {} } } }");

        assertThatThrownBy(() -> inBody(code).rename(newName)).hasMessageContaining(reason);
    }
}
