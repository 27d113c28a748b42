package dev.lorax.transpiler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.transpiler.diagnostic.Code;
import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.diagnostic.DiagnosticRenderer;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.SyntaxCode;
import dev.lorax.transpiler.lower.size.LimitCode;
import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Surroundings;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each code after the parser's has a sample in {@code src/test/resources/diagnostics}, beside what a user sees for it.
 * {@code -Dgolden.rewrite} writes the latter anew.
 */
class DiagnosticCodesTest {
    private static final Path GOLDEN = Path.of("src/test/resources/diagnostics");
    private static final Map<Code, Dialect> DIALECTS =
            Map.of(CheckCode.NOT_STRICT, Dialect.STRICT, CheckCode.PARAMETER_ASSIGNED, Dialect.CLASSIC);

    @TempDir
    Path javaSources;

    static Stream<Code> codes() {
        return Stream.concat(Stream.of(CheckCode.values()), Stream.of(LimitCode.values()));
    }

    @ParameterizedTest
    @MethodSource("codes")
    void rendersAsItsGoldenFile(Code code) throws IOException {
        String stem = code.id() + "_" + code.toString().toLowerCase(Locale.ROOT);
        List<Diagnostic> diagnostics = Transpiler.check(request(code, stem)).diagnostics();
        String rendered = diagnostics.stream()
                .map(diagnostic -> DiagnosticRenderer.terminal(diagnostic, false) + "\n")
                .collect(Collectors.joining())
                .replace(javaSources + File.separator, "");
        if (System.getProperty("golden.rewrite") != null) {
            Files.writeString(GOLDEN.resolve(stem + ".txt"), rendered);
        }
        assertThat(diagnostics).map(Diagnostic::code).containsOnly(code);
        assertThat(rendered).isEqualToNormalizingNewlines(Files.readString(GOLDEN.resolve(stem + ".txt")));
    }

    @ParameterizedTest
    @MethodSource("codes")
    void hasARowInTheManual(Code code) throws IOException {
        assertThat(Files.readString(Path.of("../docs/diagnostics.md"))).contains("\n| " + code.id() + " |");
    }

    @Test
    void noTwoCodesShareANumber() {
        assertThat(Stream.concat(codes(), Stream.of(SyntaxCode.values())).map(Code::number))
                .doesNotHaveDuplicates();
    }

    private Request request(Code code, String stem) throws IOException {
        if (code == CheckCode.CLASS_CLASH) {
            return Request.of(new SourceFile("org_chart.lrx", "", ""), new SourceFile("orgchart.lrx", "", ""));
        }
        Files.writeString(javaSources.resolve("Future.java"), """
                public class Future {
                    @interface LoraxSource { int version(); String file(); String[] declarations() default {}; }
                    @LoraxSource(version = 99, file = "future.lrx") interface LoraxOrigin {}
                }
                """);
        Files.writeString(javaSources.resolve("Stock.java"), """
                class Stock {
                    static Amount count() { return null; }
                }
                """);
        Files.writeString(javaSources.resolve("Moved.java"), """
                public class Moved {
                    public static Stock make() { return null; }
                    @Future.LoraxSource(version = 1, file = "moved.lrx", declarations = {"shop.Item make() {}"})
                    interface LoraxOrigin {}
                }
                """);
        Surroundings surroundings =
                new Surroundings(Surroundings.NONE.finder(), List.of(javaSources), UTF_8, List.of());
        String name = stem + (code == CheckCode.RUNS_OFF_END ? ".tpp" : ".lrx");
        SourceFile sample = new SourceFile(name, null, sample(code, name));
        return new Request(List.of(sample), DIALECTS.getOrDefault(code, Dialect.STANDARD), surroundings);
    }

    /** The samples that pass a limit are too large to keep. */
    private static String sample(Code code, String name) throws IOException {
        if (code instanceof LimitCode limit) {
            return switch (limit) {
                case FUNCTION_TOO_LARGE -> "list<int> many(int x) {\n    return {" + list(20_000, i -> "x") + "};\n}";
                case FILE_TOO_LARGE -> "int\n" + list(20_000, i -> "v" + i) + ";";
                case TOO_MANY_PARAMETERS -> "void wide(\n" + list(126, i -> "long p" + i) + ") {}";
                case LITERAL_TOO_WIDE -> "tree flat = 0[\n" + list(65_537, i -> "1") + "];";
                case TYPE_TOO_LARGE -> "var wide = <\n" + list(1_000, i -> "1") + ">;";
            };
        }
        return code == CheckCode.NAME_TOO_LONG
                ? "int " + "x".repeat(10_001) + ";"
                : Files.readString(GOLDEN.resolve(name));
    }

    private static String list(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(", "));
    }
}
