package dev.lorax.lsp.text;

import dev.lorax.transpiler.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A text in which comments and the insides of quotes are blank, for features that must read half-typed code. */
public final class MaskedText {
    /** What may continue a name. */
    public static final String NAME_PART = "[\\p{L}\\p{Nd}\\p{M}_]";

    private static final Pattern PROSE = Pattern.compile("(?://|\\A#!)[^\\n]*+|/\\*(?s:.*?)(\\*/|\\z)"
            + "|\"(?:[^\"\\\\\\n]++|\\\\.?)*+(\"?)|'(?:[^'\\\\\\n]++|\\\\.?)*+('?)");
    private static final Pattern ONE_NAME_PART = Pattern.compile(NAME_PART + "|\\p{Cs}");

    private static final Set<String> BEFORE_OPERANDS = Set.of("case", "instanceof", "return", "yield");
    private static final Pattern END_OF_PATTERNS = Pattern.compile("->|[;{}]");

    /** A bracket that is open at some place, and how many commas of its own stand before that place. */
    public record Bracket(char sign, int offset, int commas) {}

    public final String text;
    private final List<Span> prose = new ArrayList<>();

    public MaskedText(String source) {
        StringBuilder blanked = new StringBuilder(source);
        PROSE.matcher(source).results().forEach(found -> {
            boolean isClosed = IntStream.rangeClosed(1, 3).anyMatch(group -> found.end(group) > found.start(group));
            prose.add(new Span(found.start() + 1, isClosed ? found.end() - 1 : found.end()));
            char filler = "/#".indexOf(source.charAt(found.start())) >= 0 ? ' ' : '"';
            for (int i = found.start(); i < found.end(); i++) {
                blanked.setCharAt(i, source.charAt(i) == '\n' ? '\n' : filler);
            }
        });
        text = blanked.toString();
    }

    /** Whether a cursor is inside a comment or quotes. */
    public boolean isProse(int offset) {
        return prose.stream().anyMatch(span -> span.touches(offset));
    }

    /** Whether a name stands in a text's code. Most texts need no masking to tell. */
    public static boolean hasWord(String source, String name) {
        return source.contains(name) && !new MaskedText(source).find(name).isEmpty();
    }

    /** Where a name stands as a whole word. */
    public List<Integer> find(String name) {
        return Pattern.compile("(?<!" + NAME_PART + ")" + Pattern.quote(name) + "(?!" + NAME_PART + ")")
                .matcher(text)
                .results()
                .map(MatchResult::start)
                .toList();
    }

    /** The start of the word that ends at an offset. */
    public int wordStart(int offset) {
        int start = offset;
        while (start > 0
                && ONE_NAME_PART.matcher(text.substring(start - 1, start)).matches()) {
            start--;
        }
        return start;
    }

    /** The end of what comes before an offset, white space aside. */
    public int previousEnd(int offset) {
        int end = offset;
        while (end > 0
                && (Character.isWhitespace(text.charAt(end - 1)) || Character.isSpaceChar(text.charAt(end - 1)))) {
            end--;
        }
        return end;
    }

    /** The sign before an offset, white space aside; a semicolon at the start. */
    public char previous(int offset) {
        int end = previousEnd(offset);
        return end == 0 ? ';' : text.charAt(end - 1);
    }

    /** The word before an offset, white space aside; empty if a sign stands there. */
    public String previousWord(int offset) {
        int end = previousEnd(offset);
        return text.substring(wordStart(end), end);
    }

    /** Whether an offset is between a {@code case} and its arrow. */
    public boolean isInCase(int offset) {
        int start = wordStart(offset);
        return find("case").stream()
                .filter(word -> word < start)
                .max(Comparator.naturalOrder())
                .filter(word ->
                        !END_OF_PATTERNS.matcher(text).region(word, start).find())
                .isPresent();
    }

    /** The brackets that the statement at an offset has opened, innermost first. Those of tuples count. */
    public List<Bracket> openAt(int offset) {
        Deque<Bracket> open = new ArrayDeque<>();
        for (int i = 0; i < offset; i++) {
            char sign = text.charAt(i);
            boolean startsOperand =
                    sign == '<' && ("([{,=<:?>".indexOf(previous(i)) >= 0 || BEFORE_OPERANDS.contains(previousWord(i)));
            if (startsOperand || "([{".indexOf(sign) >= 0) {
                open.push(new Bracket(sign, i, 0));
            } else if (sign == ',' && !open.isEmpty()) {
                Bracket inner = open.pop();
                open.push(new Bracket(inner.sign, inner.offset, inner.commas + 1));
            } else if (sign == '>' && !open.isEmpty() && open.element().sign == '<' && previous(i) != '-') {
                open.pop();
            } else if (")]};".indexOf(sign) >= 0) {
                close(open, sign);
            }
        }
        return List.copyOf(open);
    }

    /** What was left open inside a bracket or a statement ends with it. */
    private static void close(Deque<Bracket> open, char closer) {
        char opener = "([{{".charAt(")]};".indexOf(closer));
        while (!open.isEmpty() && open.element().sign != opener && open.element().sign != '{') {
            open.pop();
        }
        if (closer != ';' && !open.isEmpty() && open.element().sign == opener) {
            open.pop();
        }
    }
}
