package dev.lorax.tests.interop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.tests.harness.Harness;
import dev.lorax.transpiler.Request;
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

/** A file of the proposal dialect, as the other modules see it. */
class UntypedLibraryTest {
    private static final String USE = """
            import old.Shelf;
            int main() {
                println(Shelf.top(7), Shelf.top(0.1), Shelf.top("x"["y"]), Shelf.top(<5, 6>[]), Shelf.new("z")); // out: 70.1x5zz
                println(Shelf.string(2)); // out: 1
            }
            """;

    private static final Path LIBRARY = Path.of("src/test/formats/2/shelf.lrx");

    @TempDir
    Path folder;

    @Test
    void loraxChoosesAmongTheMethodsInAJar() throws IOException {
        Path jar = new Project(folder)
                .with("old/shelf.lrx", Files.readString(LIBRARY))
                .jar();
        new Project(folder, jar).with("main.lrx", USE).verify();
        assertThat(new Project(folder, jar)
                        .with("main.lrx", "int main() { old.Shelf.top(true); old.Shelf.hidden(); }")
                        .diagnostics())
                .contains("no form of `top` takes `(bool)`", "double top(double", "has no `hidden`");
    }

    @Test
    void aClassThatNeedsNoQuotedNameKeepsFormatOne() throws IOException {
        assertThat(new Project(folder)
                        .with("plain.lrx", "dialect proposal; one() { return 1; } main() { one(); }")
                        .transpile()
                        .get(0)
                        .text())
                .contains("version = 1");
    }

    @Test
    void sourcesUpstreamOfferWhatTheirOwnModuleCalls() {
        List<SourceFile> module = List.of(
                new SourceFile("lib.lrx", "", "dialect proposal; twice(x) { return x + x; }"),
                new SourceFile("user.lrx", "", "int four() { return Lib.twice(2); }"));
        Surroundings plain = Harness.PLAIN;
        Surroundings downstream = new Surroundings(
                plain.finder(),
                List.of(),
                plain.javaEncoding(),
                plain.classPath(),
                plain.javaRelease(),
                List.of(new Upstream(module, Dialect.STANDARD, plain)));
        SourceFile test = new SourceFile("test.lrx", "", "int six = Lib.twice(3);\nstring no = Lib.twice(\"a\");");
        assertThat(Harness.diagnostics(Transpiler.check(new Request(List.of(test), Dialect.STANDARD, downstream))))
                .contains("test.lrx:2:", "must be `int`")
                .containsOnlyOnce("error");
    }
}
