package dev.lorax.tests.interop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.cli.javac.RuntimeJar;
import dev.lorax.tests.harness.Harness;
import dev.lorax.transpiler.JavaFile;
import dev.lorax.transpiler.Request;
import dev.lorax.transpiler.Result;
import dev.lorax.transpiler.Transpiler;
import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Surroundings;
import dev.lorax.transpiler.source.Upstream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sources that stand in for the classes of a module that has not been compiled. */
class UpstreamSourcesTest {
    private static final String USER = "int two() { return Lib.one() + 1; }";

    @TempDir
    Path folder;

    @Test
    void sourcesLeadToTheSameJavaAsClasses() throws IOException {
        String units = "record Weight(int grams);";
        String heaps = """
                import java.util.Map;
                import base.Units;
                record Entry(string class, Units.Weight weight, tree<int>(2) shape);
                private record Secret(int code);
                var secret = Secret(1);
                var total = Bridge.weight();
                tree<int>(width()) wide;
                int width() { return 3; }
                <K, V> tuple<K, list<V>> pair(K key, tree<V> t) { return <key, values(t)>; }
                private int new_() { return 8; }
                int new(Map.Entry<int, long> e) { return new_(); }
                void grow(tree<Entry> t) { t@.weight.grams += 1; }""";
        String bridge = """
                package acme;
                public final class Bridge {
                    public enum Colour { RED }
                    public record Point(int x) {}
                    private Bridge() {}
                    public static base.Units.Weight weight() { return new base.Units.Weight(4); }
                }""";
        String main = """
                import java.util.Map;
                Heaps.Entry make() { return Heaps.Entry("a", Bridge.weight(), 1); }
                void main(list<string> args) {
                    tree<Heaps.Entry> t = make()[];
                    t@.weight.grams += Heaps.secret.code + Heaps.total.grams;
                    Heaps.wide = 1[2];
                    println(Heaps.pair('k', 1[2])@1#0, Heaps.new(Map.entry(0, 1)), t@.class, size(args));
                    println(Bridge.Colour.valueOf("RED"), new Bridge.Point(1).x());
                }""";
        Path baseClasses = new Project(folder).with("base/units.lrx", units).build();
        Path classes = new Project(folder, baseClasses)
                .with("acme/heaps.lrx", heaps)
                .with("acme/string.lrx", "")
                .with("acme/Bridge.java", bridge)
                .build();
        List<JavaFile> againstClasses = new Project(folder, classes, baseClasses)
                .with("acme/main.lrx", main)
                .transpile();

        Path javaRoot = Files.createDirectories(folder.resolve("java/acme")).getParent();
        Files.writeString(javaRoot.resolve("acme/Bridge.java"), bridge);
        Files.writeString(javaRoot.resolve("module-info.java"), "module acme {}");
        Upstream base = module(Dialect.STANDARD, file("base/units.lrx", units));
        Upstream acme = new Upstream(
                List.of(file("acme/heaps.lrx", heaps), file("acme/string.lrx", "")),
                Dialect.STANDARD,
                surroundings(List.of(javaRoot), base));
        Result againstSources = transpile(file("acme/main.lrx", main), Dialect.STANDARD, acme, base);

        assertThat(Harness.diagnostics(againstSources)).isEmpty();
        assertThat(againstSources.files())
                .map(JavaFile::text)
                .containsExactly(againstClasses.get(0).text());
    }

    @Test
    void enumsAndConstantsLeadToTheSameJavaAsTheirClasses() throws IOException {
        Path classes = new Project(folder)
                .with("lib/syntax.lrx", EnumLibraryTest.LIBRARY)
                .with("User.java", EnumLibraryTest.JAVA)
                .build();
        List<JavaFile> againstClasses = new Project(folder, classes)
                .with("main.lrx", EnumLibraryTest.LORAX)
                .transpile();

        Path javaRoot = Files.createDirectory(folder.resolve("java"));
        Files.writeString(javaRoot.resolve("User.java"), EnumLibraryTest.JAVA);
        Upstream library = new Upstream(
                List.of(file("lib/syntax.lrx", EnumLibraryTest.LIBRARY)),
                Dialect.STANDARD,
                surroundings(List.of(javaRoot)));
        Result againstSources = transpile(file("main.lrx", EnumLibraryTest.LORAX), Dialect.STANDARD, library);

        assertThat(Harness.diagnostics(againstSources)).isEmpty();
        assertThat(againstSources.files())
                .map(JavaFile::text)
                .containsExactly(againstClasses.get(0).text());
    }

    @Test
    void eachModuleKeepsItsDialect() {
        // The strict dialect has no such number, and so no type for the variable.
        SourceFile lib = file("lib.lrx", "var large = 100000;");
        SourceFile user = file("a.lrx", "int f() { return Lib.large; }");
        assertThat(transpile(user, Dialect.STRICT, module(Dialect.STANDARD, lib))
                        .hasErrors())
                .isFalse();
        assertThat(transpile(user, Dialect.STANDARD, module(Dialect.STRICT, lib))
                        .hasErrors())
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "int one() { return nothing; }",
                "int one() { return 1 +; }",
                "int one() { return 1;",
                "int one() { if (true) { return 1; } int other() { return 2; }",
                "import no.Such; int one() { return Such.one(); }",
                "int count = nothing; int one() { return count; }",
                "private Nothing hidden() {} int one() { return 1; }"
            })
    void anErrorThatClassesWouldNotCarryStaysUpstream(String lib) {
        Result result =
                transpile(file("a.lrx", USER), Dialect.STANDARD, module(Dialect.STANDARD, file("lib.lrx", lib)));
        assertThat(Harness.diagnostics(result)).isEmpty();
        assertThat(result.files()).map(JavaFile::className).containsExactly("A");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Nothing one() {}",
                "int one(int, {}",
                "int one() {} int one() {}",
                "var count = nothing; int one() {}",
                "record R(Nothing n); int one() {}",
                "enum E { A(Nothing n) } int one() {}",
                "enum E { A, A } int one() {}",
                "enum E { A(int) } int one() {}"
            })
    void aBrokenDeclarationIsNamedWhereItsFileIsUsed(String lib) {
        Upstream module = module(Dialect.STANDARD, file("lib.lrx", lib));
        assertThat(transpile(file("a.lrx", USER), Dialect.STANDARD, module).diagnostics())
                .singleElement()
                .satisfies(error -> {
                    assertThat(error.file().path()).isEqualTo("a.lrx");
                    assertThat(error.message()).contains("lib.lrx, where a declaration has an error");
                });
        assertThat(transpile(file("b.lrx", "int f() { return 1; }"), Dialect.STANDARD, module)
                        .diagnostics())
                .isEmpty();
    }

    @Test
    void whatIsPrivateStaysSo() {
        Upstream module = module(Dialect.STANDARD, file("lib.lrx", "private int one() { return 1; }"));
        assertThat(Harness.diagnostics(transpile(file("a.lrx", USER), Dialect.STANDARD, module)))
                .contains("a.lrx:1", "`one`");
    }

    private static SourceFile file(String path, String text) {
        return new SourceFile(path, path.substring(0, Math.max(0, path.indexOf('/'))), text);
    }

    private static Upstream module(Dialect dialect, SourceFile file) {
        return new Upstream(List.of(file), dialect, surroundings(List.of()));
    }

    private static Surroundings surroundings(List<Path> javaRoots, Upstream... upstream) {
        int release = Runtime.version().feature();
        return new Surroundings(
                Surroundings.NONE.finder(), javaRoots, UTF_8, List.of(RuntimeJar.path()), release, List.of(upstream));
    }

    private static Result transpile(SourceFile file, Dialect dialect, Upstream... upstream) {
        return Transpiler.transpile(new Request(List.of(file), dialect, surroundings(List.of(), upstream)));
    }
}
