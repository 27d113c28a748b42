package dev.lorax.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuickFixTest extends EditorFixture {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int f(int count) { return cu‸ont; } | Change `cuont` to `count`  | int f(int count) { return count; }
            bool‸ean b;                         | Change `boolean` to `bool` | bool b;
            list<int> xs = nu‸ll;               | Change `null` to `{}`      | list<int> xs = {};
            list<tree<int>(‸2)> ts;             | Remove `(2)`               | list<tree<int>> ts;
            void f() thr‸ows Error {}           | Remove `throws Error`      | void f() {}
            int f(int n) { return switch (n) {¶  default -> 1;¶  ca‸se 2 -> 2;¶}; } | Remove `case 2 -> 2;` | int f(int n) { return switch (n) {¶  default -> 1;¶}; }
            int a = 1‸¶int b;                   | Insert `;` after `1`       | int a = 1;¶int b;
            int m‸od;                           | Insert `_` after `mod`     | int mod_;
            ‸f() {}                             | Insert `void`              | void f() {}
            """)
    void aHintIsCarriedOut(String wrong, String title, String right) {
        assertThat(at(wrong).fixes()).containsExactly(entry(title, right.replace('¶', '\n')));
    }

    @Test
    void onlyTheDiagnosticsAtTheCursorCount() {
        assertThat(at("boolean a;¶int ‸b;").fixes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void theMissingCasesAreFilledIn(String lineEnd) {
        String head =
                "enum Op { Num(int value), Neg, Add }¶int f(tree<Op> e) {¶  return ‸switch (e) {¶    case Neg -> 1;¶";
        String arms =
                "    case Num(_) -> throw new IllegalStateException();¶    case Add -> throw new IllegalStateException();¶";
        assertThat(at((head + "  };¶}").replace("¶", lineEnd)).fixes())
                .containsExactly(entry(
                        "Add `case Num(_), Add -> ...`",
                        (head + arms + "  };¶}").replace("¶", lineEnd).replace("‸", "")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Fi‸le f;                  | java.io.File
            Atomic‸Long n;            | java.util.concurrent.atomic.AtomicLong
            Li‸st<int> xs;            | java.util.List, java.awt.List
            int n = Hea‸ps.push();    | trees.Heaps
            int n = me‸ld();          | static trees.Heaps.meld
            Sl‸ot s;                  | trees.Heaps.Slot
            Col‸our c;                | trees.Heaps.Colour
            var c = R‸ed;             | static trees.Heaps.Colour.Red
            int n = T‸ax.RATE;        | money.Tax
            var n = Ma‸ths.half(4);   | sums.Maths
            Int‸Tree t;               | dev.lorax.runtime.IntTree
            int n = sec‸ret;          |
            Hid‸den h;                |
            """)
    void anImportIsOfferedIfItWorks(String text, String imports) throws IOException {
        editor.save("trees/heaps.lrx", """
                package trees;
                record Slot(int key); enum Colour { Red }
                int push() { return 1; } int meld() { return 2; } private int secret;
                """);
        editor.save("money/Tax.java", "package money; public class Tax { public static int RATE; }");
        editor.save("money/Hidden.java", "package money; class Hidden {}");
        editor.save("sums/maths.lr", "def half{n}{ n / 2 }");
        assertThat(at(text).fixes().values())
                .filteredOn(fixed -> fixed.startsWith("import"))
                .containsExactlyElementsOf(Stream.ofNullable(imports)
                        .flatMap(all -> Stream.of(all.split(", ")))
                        .map(line -> "import " + line + ";\n\n" + text.replace("‸", ""))
                        .toList());
    }

    @Test
    void importsAreSoughtForTheFirstFewNamesOfASelection() {
        Cursor start = at("AtomicLong a; AtomicLong b; AtomicInteger c; AtomicBoolean d; LongAdder e;");
        assertThat(start.fixesUpTo(new Position(1, 0)).keySet())
                .filteredOn(title -> title.contains("import"))
                .map(title -> title.replaceAll(".*\\.|;`", ""))
                .containsExactly("AtomicLong", "AtomicInteger", "AtomicBoolean");
    }

    @Test
    void anImportGoesBehindAByteOrderMark() {
        assertThat(at("\uFEFFFi‸le f;").fixes().values()).containsExactly("\uFEFFimport java.io.File;\n\nFile f;");
    }
}
