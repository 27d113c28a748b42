package dev.lorax.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenameTest extends EditorFixture {
    @Test
    void reachesEveryFile() throws IOException {
        editor.save(
                "staff.lrx", "record Person(int pay); // pay\nrecord Job(int pay);\nint f(Job j) { return j.pay; }");
        editor.save("report.lrx", "int total(tree<Staff.Person> t) { return fold(t, 0, (sum, p) -> sum + p.pay); }");
        Cursor cursor = at("void f(Staff.Person p) { int pay = p.p‸ay += 1; }");

        assertThat(cursor.prepareRename()).isEqualTo(new Range(new Position(0, 37), new Position(0, 40)));
        assertThat(cursor.rename("größe"))
                .containsExactly("main.lrx 0:37-40", "report.lrx 0:72-75", "staff.lrx 0:18-21");
    }

    @Test
    void worksBesideAnErrorThatHidesNothing() {
        assertThat(at("int f(int a‸) { return a; } int g() { return 1 +; }").rename("list"))
                .containsExactly("main.lrx 0:10-11", "main.lrx 0:22-23");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int n = si‸ze({1});                                  | count | belongs to a library
            int n = Math.a‸bs(1);                                | size  | declared in Java
            int a; int n = Ma‸in.a;                              | Other | takes its name from its file, main.lrx
            int ma‸in() {}                                       | start | starts the program
            int f‸() {}                                          | main  | would start the program
            int a‸;                                              | tree  | reserved word
            int a‸;                                              | 2a    | not a name
            int a‸;                                              | b, c  | not a name
            int a‸;                                              | ''    | not a name
            int a = ‸1;                                          | b     | no name to rename
            int a‸, b;                                           | b     | would cause an error at main.lrx:1
            int b; int f(int a‸) {¶ return a + b; }              | b     | would change what `b` means at main.lrx:2
            int f(int a‸) { { int b; return a; } }               | b     | would change what `b` means
            int f‸(tree<int> t) { return 0; } int n = size(1[]); | size  | would change what `size` means
            long f‸(int n) { return 0; } long n = long(1);       | long  | would change what `long` means
            record P(int x); int n = missing().x; int m = P(1).x‸; | y   | an error hides what `x` means at main.lrx:1
            int used‸() {}                                       | other | Java code may use `used`, at Caller.java:2
            """)
    void refusesWhatIsNotSafe(String text, String newName, String reason) throws IOException {
        editor.save("Caller.java", "class Caller {\n int n = Main.used(); int f() { return f(); } }");

        assertThatThrownBy(() -> at(text).rename(newName)).hasMessageContaining(reason);
    }

    @Test
    void refusesAFileThatItCannotRead() throws IOException {
        Files.writeString(folder.resolve("old.lrx"), "/* é */ int n = Main.a;", StandardCharsets.ISO_8859_1);

        assertThatThrownBy(() -> at("int a‸;").rename("b")).hasMessageContaining("old.lrx");
    }
}
