package dev.lorax.transpiler.front.lorax.syntax.parser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.transpiler.Request;
import dev.lorax.transpiler.Transpiler;
import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.diagnostic.DiagnosticRenderer;
import dev.lorax.transpiler.front.SourceDecoder;
import dev.lorax.transpiler.front.SyntaxCode;
import dev.lorax.transpiler.front.TextLimits;
import dev.lorax.transpiler.source.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each code has a sample in {@code src/test/resources/diagnostics}, beside what a user sees for it. */
class SyntaxCodeTest {
    private static final Path GOLDEN = Path.of("src/test/resources/diagnostics");
    private static final int SMALL_STACK = 512 * 1024;

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = ".*INCLUDE.*")
    void rendersAsItsGoldenFile(SyntaxCode code) throws IOException {
        String stem = stem(code);
        var decoded = SourceDecoder.decode(stem + ".lrx", null, sample(code, stem), UTF_8);
        List<Diagnostic> problems = decoded.problems();
        if (problems.isEmpty()) {
            Parsed parsed = code == SyntaxCode.OUT_OF_MEMORY ? onSmallStack(decoded) : Parsed.file(decoded.file());
            problems = parsed.problems();
        }
        assertGolden(problems, code, stem);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = ".*INCLUDE.*")
    void aFailedIncludeRendersAsItsGoldenFile(SyntaxCode code) throws IOException {
        String stem = stem(code);
        var file = new SourceFile(stem + ".lr", null, Files.readString(GOLDEN.resolve(stem + ".lr")));
        assertGolden(Transpiler.transpile(Request.of(file)).diagnostics(), code, stem);
    }

    private static String stem(SyntaxCode code) {
        return code.id() + "_" + code.name().toLowerCase(Locale.ROOT);
    }

    private static void assertGolden(List<Diagnostic> problems, SyntaxCode code, String stem) throws IOException {
        assertThat(problems).map(Diagnostic::code).contains(code);
        assertThat(problems.stream()
                        .map(problem -> DiagnosticRenderer.terminal(problem, false) + "\n")
                        .collect(Collectors.joining()))
                .isEqualToNormalizingNewlines(Files.readString(GOLDEN.resolve(stem + ".txt")));
    }

    @ParameterizedTest
    @EnumSource
    void hasARowInTheManual(SyntaxCode code) throws IOException {
        assertThat(Files.readString(Path.of("../docs/diagnostics.md"))).contains("\n| " + code.id() + " |");
    }

    /** Two samples are too large to keep. */
    private static byte[] sample(SyntaxCode code, String stem) throws IOException {
        return switch (code) {
            case FILE_TOO_LARGE -> new byte[TextLimits.MAX_BYTES + 1];
            case OUT_OF_MEMORY -> ("bool b =\n" + "!".repeat(100_000) + "true;").getBytes(UTF_8);
            default -> Files.readAllBytes(GOLDEN.resolve(stem + ".lrx"));
        };
    }

    private static Parsed onSmallStack(SourceDecoder.Decoded decoded) {
        return CompletableFuture.supplyAsync(
                        () -> Parsed.here(decoded.file()),
                        task -> new Thread(null, task, "parser", SMALL_STACK).start())
                .join();
    }
}
