package dev.lorax.tests.random;

import dev.lorax.transpiler.front.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;

/** Damages a source as typing does: a few tokens lost, doubled, moved, or replaced by others of their kind. */
final class Mutations {
    private final SplittableRandom random;
    private final Vocabulary vocabulary;

    Mutations(long seed, Language language) {
        this.vocabulary = Vocabulary.of(language);
        this.random = new SplittableRandom(seed);
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    String applyTo(String source) {
        String text = once(vocabulary.comment().matcher(source).replaceAll(""));
        return random.nextInt(4) == 0 ? applyTo(text) : text;
    }

    private String once(String text) {
        List<MatchResult> tokens = vocabulary.token().matcher(text).results().toList();
        if (tokens.isEmpty()) {
            return text;
        }
        MatchResult token = pick(tokens);
        String before = text.substring(0, token.start());
        String after = text.substring(token.end());
        return switch (random.nextInt(12)) {
            case 0 -> before + after;
            case 1 -> before + pick(tokens).group() + " " + token.group() + after;
            case 2 -> random.nextBoolean() ? before : before + Character.toString(random.nextInt(0x250)) + after;
            case 3, 4, 5 -> withLineMoved(text);
            default -> before + " " + likeOf(token.group(), tokens) + " " + after;
        };
    }

    private String withLineMoved(String text) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        int from = random.nextInt(lines.size());
        String line = random.nextBoolean() ? lines.get(from) : lines.remove(from);
        if (random.nextInt(4) > 0) {
            lines.add(random.nextInt(lines.size() + 1), line);
        }
        return String.join("\n", lines);
    }

    private String likeOf(String token, List<MatchResult> tokens) {
        List<String> values = vocabulary.kinds().get(vocabulary.kinds().size() - 1);
        for (List<String> kind : vocabulary.kinds()) {
            if (kind.contains(token)) {
                return pick(kind);
            }
        }
        if (!Character.isLetter(token.charAt(0)) || random.nextInt(4) == 0) {
            return pick(values);
        }
        return pick(tokens.stream()
                .map(MatchResult::group)
                .filter(other -> Character.isLetter(other.charAt(0)))
                .toList());
    }
}
