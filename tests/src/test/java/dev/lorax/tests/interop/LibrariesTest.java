package dev.lorax.tests.interop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.transpiler.JavaFile;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiled Lorax on the class path. */
class LibrariesTest {
    /** What each released format looked like. These files never change. */
    private static final Path FORMATS = Path.of("src/test/formats");

    @TempDir
    static Path folder;

    private static Path units;
    private static Path heaps;

    @BeforeAll
    static void buildLibraries() throws IOException {
        units = new Project(folder).with("tree/units.lrx", """
                        record Weight(int grams);
                        private record Token(int id);
                        Token token() { return Token(3); }
                        """).jar();
        heaps = new Project(folder, units)
                .with("com/acme/heaps.lrx", """
                        import java.io.File;
                        import java.util.Map;
                        import tree.Units;

                        record Entry(string class, Units.Weight weight, tree<int>(2) shape);
                        private record Secret(int code);

                        tree<string>(*) names;
                        var token = Units.token();
                        private int hidden;

                        tree<int>(3) grow(tree<int>(3) t) { return t; }
                        <K, V> tuple<K, list<V>> pair(K key, tree<V> t) { return <key, values(t)>; }
                        dict<string, func<int(int)>> table() { return {"next": n -> n + 1}; }
                        String path(Map.Entry<File, long> e) { return e.getKey().getName(); }
                        int new(int new_) { return new_; }
                        int new_() { return peek(); }
                        private int peek() { return 8; }
                        """)
                .with("com/acme/Bridge.java", """
                        package com.acme;
                        public final class Bridge {
                            public static tree.Units.Weight weight() { return new tree.Units.Weight(4); }
                        }
                        """)
                .jar();
    }

    @Test
    void aLibraryHasItsFullTypes() throws IOException {
        new Project(folder, heaps, units).with("main.lrx", """
                        import com.acme.Bridge;
                        import com.acme.Heaps;
                        import java.io.File;
                        import java.util.Map;

                        int main() {
                            Heaps.Entry e = Heaps.Entry("a", Bridge.weight(), 1);
                            e.weight.grams += 1;
                            println(e, " ", e.class, degree(e.shape)); // out: Entry("a", Weight(5), 1[]) a2
                            println(degree(Heaps.grow(1[2])), Heaps.pair('k', 1[2])@1#1); // out: 32
                            Heaps.names = "n";
                            Heaps.names%99 = "far";
                            println(size(Heaps.names), (Heaps.table()#"next")(1), Heaps.token.id); // out: 223
                            println(Heaps.path(Map.entry(new File("f"), 1)), Heaps.new(1), Heaps.new_()); // out: f18
                        }
                        """).verify();
    }

    @Test
    void degreesAndPrivacyHoldAcrossAJar() throws IOException {
        new Project(folder, heaps, units).with("main.lrx", """
                        import com.acme.Heaps;

                        int main() {
                            Heaps.grow(1[2, 3, 4, 5]); // error
                            Heaps.grow(1.5[]); // error
                            Heaps.peek(); // error
                            Heaps.hidden = 1; // error
                            Heaps.Secret s; // error
                            Heaps.LoraxOrigin o; // error
                        }
                        """).verify();
    }

    @Test
    void whatALibraryNeedsMattersOnlyWhereItIsUsed() throws IOException {
        String use = "import com.acme.Heaps;\nint main() {\n%s;\n}";
        assertThat(new Project(folder, heaps)
                        .with("main.lrx", use.formatted("Heaps.grow(null)"))
                        .diagnostics())
                .isEmpty();
        assertThat(new Project(folder, heaps)
                        .with("main.lrx", use.formatted("Heaps.Entry e"))
                        .diagnostics())
                .contains("com.acme.Heaps", "tree.Units");
    }

    @Test
    void aRelocatedLibraryIsNamedWhereItsTypesHaveMoved() throws IOException {
        Project original = new Project(folder)
                .with("shop/items.lrx", "record Item(int price);")
                .with("shop/till.lrx", """
                        record Bill(list<Items.Item> lines);
                        int rate() { return 20; }
                        int price(Items.Item item) { return item.price; }
                        Bill none() { return Bill({}); }
                        """);
        Project moved = new Project(folder);
        for (JavaFile file : original.transpile()) {
            moved.with("own/" + file.path(), file.text().replace("package shop;", "package own.shop;"));
        }
        Path library = moved.jar();
        String use = "import own.shop.Till;\nint main() { %s; }";
        new Project(folder, library)
                .with("main.lrx", use.formatted("Till.rate()"))
                .verify();
        for (String call : List.of("Till.price(own.shop.Items.Item(1))", "Till.none()", "Till.Bill b")) {
            assertThat(new Project(folder, library)
                            .with("main.lrx", use.formatted(call))
                            .diagnostics())
                    .as(call)
                    .contains("main.lrx:2:", "relocated", "own.shop.Items.Item")
                    .containsOnlyOnce("error:");
        }
    }

    @Test
    void aDictOfNodesCrossesAJar() throws IOException {
        Project library = new Project(folder).with("lib/marks.lrx", """
            <T> dict<tree<T>, int> depths(tree<T> t) {
                dict<tree<T>, int> found;
                for (n in t) found#n = depth(n);
                return found;
            }
            """);
        new Project(folder, library.jar()).with("main.lrx", """
            import lib.Marks;

            void main() {
                tree t = 1[1[1]];
                println(Marks.depths(t)#(t%0), values(Marks.depths(t))); // out: 1{0, 1, 2}
            }
            """).verify();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 | enum Side { Left }
            2 | private enum Side { Left }
            2 | final int LIMIT = 1;
            2 | list<dict<tree<int>, int>> seen;
            2 | list<Other.Op> all() { return {}; }
            2 | record Box(Other.Op.Num n);
            2 | var first = Other.Op.Add;
            1 | private final int LIMIT = 1;
            1 | private dict<tree<int>, int> seen;
            1 | int f(final int n) { return Other.Op.Num(n) instanceof Num(k) ? k : 0; }
            1 | private Other.Op first;
            1 | record final(int n); final x; record enum(int n); enum y;
            """)
    void onlyDeclarationsThatNeedItHaveFormatTwo(int version, String text) throws IOException {
        Project library = new Project(folder).with("lib.lrx", text).with("other.lrx", "enum Op { Num(int n), Add }");

        assertThat(library.transpile().get(0).text()).contains("version = " + version);
        new Project(folder, library.jar())
                .with("main.lrx", "import static Lib.*;\nvoid main() {}")
                .verify();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "2"})
    void eachFormatStillOpens(String version) throws IOException {
        Project library = new Project(folder);
        try (DirectoryStream<Path> classes = Files.newDirectoryStream(FORMATS.resolve(version), "*.java")) {
            for (Path java : classes) {
                assertThat(java).content().contains("version = " + version);
                library.with("old/" + java.getFileName(), Files.readString(java));
            }
        }
        new Project(folder, library.build())
                .with("main.lrx", Files.readString(FORMATS.resolve(version + "/main.lrx")))
                .verify();
    }

    @Test
    void aNewerFormatIsRefusedByName() throws IOException {
        Path library = new Project(folder)
                .with(
                        "old/Shelf.java",
                        Files.readString(FORMATS.resolve("1/Shelf.java")).replace("version = 1", "version = 99"))
                .build();
        assertThat(new Project(folder, library)
                        .with("main.lrx", "import old.Shelf;\nint main() { Shelf.anything(); }")
                        .diagnostics())
                .contains("main.lrx:1:12: error: `old.Shelf` was compiled by a newer Lorax", "version 99")
                .containsOnlyOnce("error");
    }
}
