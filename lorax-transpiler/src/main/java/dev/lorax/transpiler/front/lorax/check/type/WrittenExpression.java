package dev.lorax.transpiler.front.lorax.check.type;

import dev.lorax.transpiler.diagnostic.Excerpts;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An expression where it stands in the text, which decides the parentheses that a change to it needs. */
public record WrittenExpression(SourceFile file, Span span) {
    private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)*+'");
    private static final Pattern SELECTION = Pattern.compile("[\\p{L}\\w%@#.]+");
    private static final Pattern END_OF_TEST = Pattern.compile("\\s*([)\\]};,?:]|&&|\\|\\||->)");
    private static final int LONGEST_SHOWN = 24;

    public String text() {
        return file.text(span);
    }

    /** Its text if that is short enough for a hint. */
    public String shown() {
        String text = text();
        return text.length() <= LONGEST_SHOWN && text.lines().count() == 1 ? text : "...";
    }

    /** The text without what is in quotes or brackets, each of which leaves a {@code _}. */
    private String outline() {
        StringBuilder outline = new StringBuilder();
        int depth = 0;
        for (char unit : QUOTED.matcher(text()).replaceAll("_").toCharArray()) {
            if ("([{".indexOf(unit) >= 0) {
                outline.append(depth++ == 0 ? "(" : "");
            } else if (")]}".indexOf(unit) >= 0) {
                depth--;
            } else if (depth == 0) {
                outline.append(unit);
            }
        }
        // A cast starts with a bracket too.
        return outline.toString().replaceFirst("^\\((?=[\\p{L}\\w(])", " ").replace('(', '_');
    }

    /** Whether a postfix operator would apply to all of it. */
    public boolean isSelection() {
        return SELECTION.matcher(outline()).matches();
    }

    /** Whether it is the operand after a {@code #} or a {@code %}. */
    boolean isIndex() {
        return follows("#", "%");
    }

    private boolean follows(String... symbols) {
        int end = span.start();
        while (end > 0 && Character.isWhitespace(file.text().charAt(end - 1))) {
            end--;
        }
        int last = end;
        return Stream.of(symbols).anyMatch(symbol -> file.text().startsWith(symbol, last - symbol.length()));
    }

    /** A hint to put text on both sides. In its wording, {@code %s} is the result. */
    public Hint wrapHint(String wording, String before, String after) {
        return Hint.wrap(wording.replace("%s", Excerpts.quote(before + shown() + after)), before, span, after);
    }

    /** A hint to add a postfix operator. */
    public Hint postfixHint(String wording, String operator) {
        return followedBy(wording, operator, isIndex());
    }

    /** A hint to compare it with something. */
    public Hint comparisonHint(String wording, String comparison) {
        boolean isLast = END_OF_TEST
                .matcher(file.text())
                .region(span.end(), file.text().length())
                .lookingAt();
        return followedBy(wording, comparison, !isLast || follows("#", "%", "==", "!=", "<", "<=", ">=", " >"));
    }

    private Hint followedBy(String wording, String suffix, boolean isEnclosed) {
        boolean isWhole = isSelection();
        return wrapHint(
                wording,
                (isEnclosed ? "(" : "") + (isWhole ? "" : "("),
                (isWhole ? "" : ")") + suffix + (isEnclosed ? ")" : ""));
    }
}
