package dev.lorax.tests.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.lorax.tests.harness.Case;
import dev.lorax.tests.harness.Folders;
import dev.lorax.tests.harness.Harness;
import dev.lorax.transpiler.Transpiler;
import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.source.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;

/** Correct code draws no warning. The tests of the gallery and of the pages hold those to the same. */
class WarningsTest {
    @TestFactory
    Stream<DynamicTest> onlyMarkedLinesDrawOne() throws IOException {
        try (Stream<Path> benchmarks = Files.walk(Folders.CHECKOUT.resolve("tests/bench"))) {
            List<Path> programs = Stream.concat(
                            benchmarks.filter(Case::isSource),
                            Folders.casesIn(Folders.CHECKOUT.resolve("tests/src/test/cases/warnings")).stream())
                    .toList();
            assertThat(programs).isNotEmpty();
            return programs.stream()
                    .map(program -> dynamicTest(
                            program.toString(), () -> Case.read(program).verifyWarnings()));
        }
    }

    @Test
    void theExampleProjectDrawsNone() throws IOException {
        Path main = Folders.CHECKOUT.resolve("example-project/src/main");
        List<SourceFile> sources = Case.read(main.resolve("lorax")).sources().stream()
                .map(file -> new SourceFile(file.path(), "dev.lorax.example", file.text()))
                .toList();
        Case project = new Case(sources, Harness.withJavaSources(List.of(main.resolve("java"))));
        assertThat(project.sources()).isNotEmpty();
        assertThat(Transpiler.check(project.request()).diagnostics()).isEmpty();
    }

    @Test
    void noCommentSilencesAnError() {
        assertThat(Transpiler.check(Case.of("main.lrx", "int n = m; // lorax: allow L201")
                                .request())
                        .diagnostics())
                .singleElement()
                .matches(Diagnostic::isError);
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void deepLoopsAndManyVariablesTakeNoLongToFollow() {
        String variables = IntStream.range(0, 5000)
                .mapToObj(i -> "var v%d = t%%0; if (b) t = 0[v%d];\n".formatted(i, i))
                .collect(Collectors.joining());
        String loops = "while (b) ".repeat(100) + "b = false;";
        Case.of("main.lrx", "void f(tree<int> t, bool b) {" + loops + variables + "}")
                .verifyWarnings();
    }
}
