package dev.lorax.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.lorax.transpiler.JavaFile;
import dev.lorax.transpiler.Request;
import dev.lorax.transpiler.Transpiler;
import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.front.Language;
import dev.lorax.transpiler.source.SourceFile;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Makes a test of each row in a table of small programs, all in one language. */
public record LanguageChecks(Language language) {
    /** A statement, and part of the report of the fault that it ends in. */
    public record Fault(String statement, String message) {}

    public DynamicTest prints(String name, String source, Object line) {
        return dynamicTest(
                name,
                () -> assertThat(Harness.run(Request.of(file("main", source))))
                        .isEqualTo(new Outcome(0, line + "\n", "")));
    }

    /** The source draws one error, and no other diagnostic. */
    public DynamicTest refused(String message, String source) {
        return dynamicTest(
                message,
                () -> assertThat(Transpiler.check(Request.of(file("main", source)))
                                .diagnostics())
                        .singleElement()
                        .matches(Diagnostic::isError)
                        .satisfies(error -> assertThat(
                                        error.message() + " [" + error.code().id() + "]")
                                .contains(message)));
    }

    /** Each statement follows the same first line in a program of its own. They share one run of {@code javac}. */
    public Stream<DynamicTest> faults(String firstLine, List<Fault> faults) {
        List<JavaFile> files = Harness.transpile(Request.of(IntStream.range(0, faults.size())
                .mapToObj(
                        i -> file("fault" + i, firstLine + "\n" + faults.get(i).statement()))
                .toArray(SourceFile[]::new)));
        ClassLoader loader = Harness.compile(files).loader(List.of());
        return IntStream.range(0, faults.size())
                .mapToObj(i -> dynamicTest(faults.get(i).statement(), () -> {
                    Outcome outcome = Harness.launch(loader, files.get(i));
                    assertThat(outcome.err())
                            .contains(
                                    faults.get(i).message(),
                                    files.get(i).source().fileName() + ":2");
                    assertThat(outcome.status()).isEqualTo(70);
                }));
    }

    /** The pieces for the numbers from 0, joined. */
    public static String each(int count, IntFunction<String> piece) {
        return IntStream.range(0, count).mapToObj(piece).collect(Collectors.joining());
    }

    private SourceFile file(String name, String text) {
        return new SourceFile(name + language.extension(), null, text);
    }
}
