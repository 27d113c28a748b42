package dev.lorax.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.transpiler.Request;
import dev.lorax.transpiler.Transpiler;
import dev.lorax.transpiler.front.Language;
import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Surroundings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A program whose comments say what it must do; {@code tests/README.md} lists them.
 *
 * @param sources the first is the one to start, and holds the directives that take a value
 */
public record Case(List<SourceFile> sources, Surroundings surroundings) {
    private static final Pattern JAVA_TRACE =
            Pattern.compile("(?m)^\\s+at [\\w.$/]+\\(\\w+\\.java:\\d+\\)|Exception in thread");

    public static Case of(String fileName, String text) {
        return new Case(List.of(new SourceFile(fileName, null, text)), Harness.PLAIN);
    }

    /** A Lorax file; or a folder of Lorax and Java files, which starts at its {@code main.lrx}. */
    public static Case read(Path place) throws IOException {
        List<SourceFile> sources = new ArrayList<>();
        try (Stream<Path> files = Files.walk(place)) {
            for (Path file : files.filter(Case::isSource).sorted().toList()) {
                sources.add(new SourceFile(file.toString(), null, Files.readString(file)));
            }
        }
        sources.sort(Comparator.comparing(source -> !source.fileName().startsWith("main.")));
        List<Path> javaRoots = Files.isDirectory(place) ? List.of(place) : List.of();
        return new Case(sources, Harness.withJavaSources(javaRoots));
    }

    /** Whether a file is in one of our languages. One whose name starts with {@code _} is only there to be included. */
    public static boolean isSource(Path file) {
        String name = file.getFileName().toString();
        return Language.ofFile(name) != null && !name.startsWith("_");
    }

    /** A file's text, with each expectation spelt as in Lorax. */
    private static String expectations(SourceFile source) {
        String comment = switch (Language.of(source)) {
            case LORAX -> "// (%s)$";
            case GROOT -> "\\(; (%s) ;\\)$";
            case LEFTWRITE -> "~ (%s)$";
            case TREEPP -> "\\(\\* (%s) \\*\\)$";
        };
        return source.text()
                .replaceAll(
                        "(?md)" + comment.formatted("(?:out|in|args|dialect|exit):.*|error|warning|fault"), "// $1");
    }

    public Request request() {
        Dialect dialect = Dialect.named(value("dialect", "standard")).orElseThrow();
        return new Request(sources, dialect, surroundings);
    }

    /** Runs the program, and throws an {@link AssertionError} if it departs from its comments. */
    public void verify() {
        List<String> args = values("args").stream()
                .flatMap(line -> Arrays.stream(line.split("\\s+")))
                .filter(word -> !word.isEmpty())
                .toList();
        String input = values("in").stream().map(line -> line + "\n").collect(Collectors.joining());
        Outcome outcome = Harness.run(request(), args, input);

        String err = outcome.err();
        String context = "in " + sources.get(0) + ", whose standard error is:\n" + err;
        assertThat(reported(err, "error")).as("errors %s", context).isEqualTo(marked("error"));
        assertThat(outcome.status()).as("status %s", context).isEqualTo(status());
        assertThat(reported(err, "warning")).as("warnings %s", context).containsAll(marked("warning"));
        for (String place : marked("fault")) {
            assertThat(err).as("the place of the fault").containsPattern(Pattern.quote(place) + "\\b");
        }
        if (sources.stream().noneMatch(source -> source.text().contains("import "))) {
            assertThat(err).as("no Java stack trace").doesNotContainPattern(JAVA_TRACE);
        }
        assertThat(lines(outcome.out())).as("output %s", context).containsExactlyElementsOf(values("out"));
    }

    /** Throws an {@link AssertionError} unless the lines that draw a warning are just the marked ones. */
    public void verifyWarnings() {
        String said = Harness.diagnostics(Transpiler.check(request()));
        assertThat(reported(said, "warning")).as("warnings in%n%s", said).isEqualTo(marked("warning"));
    }

    public boolean expectsErrors() {
        return !marked("error").isEmpty();
    }

    private int status() {
        if (expectsErrors()) {
            return 1;
        }
        return marked("fault").isEmpty() ? Integer.parseInt(value("exit", "0")) : 70;
    }

    private String value(String key, String otherwise) {
        return values(key).stream().findFirst().orElse(otherwise).strip();
    }

    private List<String> values(String key) {
        return Pattern.compile("// " + key + ": ?([^\n]*)")
                .matcher(expectations(sources.get(0)))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    /** Each line that ends with the mark, as {@code FILE:LINE}. */
    private Set<String> marked(String mark) {
        Set<String> places = new TreeSet<>();
        for (SourceFile source : sources) {
            String[] lines = expectations(source).split("\n", -1);
            for (int i = 0; i < lines.length; i++) {
                if (lines[i].endsWith("// " + mark)) {
                    places.add(source.fileName() + ":" + (i + 1));
                }
            }
        }
        return places;
    }

    private static Set<String> reported(String err, String severity) {
        return Pattern.compile("(?m)^(?:\\S.*[/\\\\])?([^/\\\\\n]+\\.\\w+:\\d+):\\d+: " + severity)
                .matcher(err)
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The last line may lack its line end. */
    private static List<String> lines(String out) {
        return out.isEmpty() ? List.of() : List.of(out.replaceFirst("\n\\z", "").split("\n", -1));
    }
}
