package dev.lorax.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.transpiler.Request;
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
            for (Path file : files.filter(Case::isLorax).sorted().toList()) {
                sources.add(new SourceFile(file.toString(), null, Files.readString(file)));
            }
        }
        sources.sort(Comparator.comparing(source -> !source.fileName().equals("main.lrx")));
        List<Path> javaRoots = Files.isDirectory(place) ? List.of(place) : List.of();
        return new Case(sources, Harness.withJavaSources(javaRoots));
    }

    public static boolean isLorax(Path file) {
        return file.toString().endsWith(".lrx");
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

    private int status() {
        if (!marked("error").isEmpty()) {
            return 1;
        }
        return marked("fault").isEmpty() ? Integer.parseInt(value("exit", "0")) : 70;
    }

    private String value(String key, String otherwise) {
        return values(key).stream().findFirst().orElse(otherwise).strip();
    }

    private List<String> values(String key) {
        return Pattern.compile("// " + key + ": ?([^\n]*)")
                .matcher(sources.get(0).text())
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    /** Each line that ends with the mark, as {@code FILE:LINE}. */
    private Set<String> marked(String mark) {
        Set<String> places = new TreeSet<>();
        for (SourceFile source : sources) {
            for (int line = 1; line <= source.lineCount(); line++) {
                if (source.text(source.lineSpan(line)).endsWith("// " + mark)) {
                    places.add(source.fileName() + ":" + line);
                }
            }
        }
        return places;
    }

    private static Set<String> reported(String err, String severity) {
        return Pattern.compile("(?m)^(?:\\S.*[/\\\\])?([^/\\\\\n]+\\.lrx:\\d+):\\d+: " + severity)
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
