package dev.lorax.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.transpiler.Request;
import dev.lorax.transpiler.Transpiler;
import dev.lorax.transpiler.index.Index.Occurrence;
import dev.lorax.transpiler.source.SourceFile;
import java.io.IOException;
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
    private static final Pattern WORD = Pattern.compile("(?<![\\p{L}\\d_])(?<!\\d\\.)[\\p{L}_]" + Code.NAME_PART + "*");
    private static final Set<String> NOT_SYMBOLS = Set.of(
            ("bool break char continue dict double else false float for func if import in int list long mod new null package"
                            + " private record return string tree true tuple var void while")
                    .split(" "));

    static Stream<Path> programs() throws IOException {
        List<Path> programs = new ArrayList<>();
        for (String folder : List.of("gallery", "tests/src/test/cases/core", "tests/src/test/cases/beyond")) {
            try (Stream<Path> files = Files.list(Path.of("..", folder))) {
                files.filter(file -> file.toString().endsWith(".lrx")
                                && !file.toString().contains("errors"))
                        .sorted()
                        .forEach(programs::add);
            }
        }
        return programs.stream();
    }

    @ParameterizedTest
    @MethodSource("programs")
    void knowsEveryName(Path program) throws IOException {
        SourceFile file = new SourceFile(program.toString(), null, Files.readString(program));

        List<Occurrence> known =
                Transpiler.analyze(Request.of(file), null).index().occurrences();

        Set<Integer> starts = known.stream().map(name -> name.span().start()).collect(Collectors.toSet());
        assertThat(WORD.matcher(new Code(file.text()).text).results())
                .filteredOn(word -> !NOT_SYMBOLS.contains(word.group()) && !starts.contains(word.start()))
                .extracting(word -> word.group() + " at line " + file.line(word.start()))
                .isEmpty();
        assertThat(known)
                .allSatisfy(name -> assertThat(file.text(name.span()))
                        .contains(name.symbol().name()));
    }
}
