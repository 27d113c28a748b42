package dev.lorax.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.lsp.text.MaskedText;
import dev.lorax.transpiler.Request;
import dev.lorax.transpiler.Transpiler;
import dev.lorax.transpiler.index.Index.Occurrence;
import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Surroundings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Rename is only as good as the index, so every name in the gallery and the language's cases must be in it. */
class IndexTest {
    private static final String CASES = "tests/src/test/cases/";
    private static final Pattern WORD =
            Pattern.compile("(?<![\\p{L}\\d_])(?<!\\d\\.)[\\p{L}_]" + MaskedText.NAME_PART + "*");
    private static final Pattern PACKAGE = Pattern.compile("\\b(java|dev)(\\.[a-z]+)+");
    private static final Set<String> NOT_SYMBOLS = Set.of(
            ("bool break char continue dict double else false float for func if import in int list long mod new null package"
                            + " private record return string tree true tuple var void while _ as case catch class default do enum"
                            + " final finally instanceof static switch throw try when yield")
                    .split(" "));

    static Stream<Path> programs() throws IOException {
        List<Path> programs = new ArrayList<>();
        for (String folder :
                List.of("gallery", CASES + "core", CASES + "beyond", CASES + "patterns", CASES + "habits")) {
            try (Stream<Path> files = Files.list(Path.of("..", folder))) {
                files.filter(file -> file.toString().endsWith(".lrx")
                                && !file.toString().contains("errors")
                                && !hasErrors(file))
                        .sorted()
                        .forEach(programs::add);
            }
        }
        return programs.stream();
    }

    private static String withoutPackages(String code) {
        return PACKAGE.matcher(code)
                .replaceAll(found -> " ".repeat(found.group().length()));
    }

    private static boolean hasErrors(Path program) {
        try {
            return Files.readString(program).contains("// error");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @ParameterizedTest
    @MethodSource("programs")
    void knowsEveryName(Path program) throws IOException {
        SourceFile file = new SourceFile(program.toString(), null, Files.readString(program));
        Surroundings surroundings =
                new Surroundings(Surroundings.NONE.finder(), List.of(), UTF_8, List.of(Editor.RUNTIME));

        List<Occurrence> known = Transpiler.analyze(new Request(List.of(file), Dialect.STANDARD, surroundings), null)
                .index()
                .occurrences();

        Set<Integer> starts = known.stream().map(name -> name.span().start()).collect(Collectors.toSet());
        assertThat(WORD.matcher(withoutPackages(new MaskedText(file.text()).text))
                        .results())
                .filteredOn(word -> !NOT_SYMBOLS.contains(word.group()) && !starts.contains(word.start()))
                .extracting(word -> word.group() + " at line " + file.line(word.start()))
                .isEmpty();
        assertThat(known)
                .allSatisfy(name -> assertThat(file.text(name.span()))
                        .contains(name.symbol().name()));
    }
}
