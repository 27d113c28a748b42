package dev.lorax.transpiler.front.lorax.syntax.parser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.diagnostic.DiagnosticRenderer;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Damages the cases of the parser's tables at random, on several threads. {@code -Dmutations=N} runs it at length. */
class MutationTest {
    private static final Pattern PIECE = Pattern.compile("\\w+|->|\\+\\+|--|(?s).");
    private static final List<String> ODD_PIECES = List.of("\n", "\0", "\uD83D", "\\", "/*", "//", "\u00A0", "\u202E");

    @Test
    void anyTextGivesSoundSyntaxOrAnError() throws IOException {
        List<List<String>> samples = new ArrayList<>();
        for (String table : List.of("valid.txt", "faulty.txt")) {
            for (String sample : ParserTest.cases(table)) {
                String text = ParserTest.text(sample.lines().findFirst().orElseThrow());
                samples.add(
                        PIECE.matcher(text).results().map(MatchResult::group).toList());
            }
        }
        IntStream.range(0, Integer.getInteger("mutations", 5_000)).parallel().forEach(seed -> {
            String text = mutant(samples, new Random(seed * 0x9E3779B97F4A7C15L));
            try {
                check(new SourceFile("mutant.lrx", null, text));
            } catch (RuntimeException | AssertionError failure) {
                throw new AssertionError("seed " + seed + ":\n" + text, failure);
            }
        });
    }

    private static String mutant(List<List<String>> samples, Random random) {
        List<String> pieces = new ArrayList<>(pick(samples, random));
        for (int edits = 1 + random.nextInt(4); edits > 0 && !pieces.isEmpty(); edits--) {
            int place = random.nextInt(pieces.size());
            List<String> other = pick(samples, random);
            switch (random.nextInt(7)) {
                case 0, 1 -> pieces.remove(place);
                case 2 -> pieces.set(place, pick(other, random));
                case 3 -> pieces.add(place, " " + pick(other, random) + " ");
                case 4 -> pieces.add(place, pick(ODD_PIECES, random));
                case 5 -> pieces.addAll(place, other.subList(random.nextInt(other.size()), other.size()));
                default -> pieces.subList(place, pieces.size()).clear();
            }
        }
        return String.join("", pieces);
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static void check(SourceFile file) {
        Parsed parsed = Parsed.here(file);
        for (Diagnostic problem : parsed.problems()) {
            checkNode(problem.span(), parsed);
            assertThat(DiagnosticRenderer.terminal(problem, false)).doesNotContain("EOF", "AT_", "\0", "\u202E", "`` ");
        }
        checkNode(parsed.syntax(), parsed);
    }

    /** Spans lie within the file, and nothing is invalid without an error to say why. */
    private static void checkNode(Object node, Parsed parsed) {
        if (node instanceof Span span) {
            assertThat(span.start()).isBetween(0, span.end());
            assertThat(span.end())
                    .isLessThanOrEqualTo(parsed.syntax().source().text().length());
        } else if (node instanceof List<?> list) {
            list.forEach(item -> checkNode(item, parsed));
        } else if (node instanceof Record record) {
            if (record.getClass().getSimpleName().equals("Invalid")
                    || (record instanceof Name name && name.text().isEmpty())) {
                assertThat(parsed.problems()).isNotEmpty();
            }
            checkNode(Outline.parts(record), parsed);
        }
    }
}
