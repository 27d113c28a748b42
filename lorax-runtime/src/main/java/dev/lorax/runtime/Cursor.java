package dev.lorax.runtime;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A place in text that is being parsed, and the faults that point at one. */
final class Cursor {
    /** What {@link #peek} gives when no text is left. */
    static final int END = -1;

    private static final int EXCERPT_RADIUS = 20;
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private final String function;
    final String text;
    int at;

    Cursor(String function, @Nullable String text) {
        this.function = function;
        this.text = text == null ? "" : text;
    }

    int peek() {
        return at < text.length() ? text.charAt(at) : END;
    }

    /** Skips white space, and gives the offset of what follows. */
    int skipSpace() {
        while (at < text.length() && isSpace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == BYTE_ORDER_MARK;
    }

    boolean sees(char symbol) {
        skipSpace();
        return peek() == symbol;
    }

    boolean take(char symbol) {
        boolean seen = sees(symbol);
        if (seen) {
            at++;
        }
        return seen;
    }

    boolean takeWord(String word) {
        int end = skipSpace() + word.length();
        boolean seen = text.startsWith(word, at)
                && (end == text.length() || !(Character.isLetterOrDigit(text.charAt(end)) || text.charAt(end) == '_'));
        if (seen) {
            at = end;
        }
        return seen;
    }

    void expect(char symbol) {
        if (!take(symbol)) {
            throw expected("`" + symbol + "`");
        }
    }

    /** After an item of a sequence: takes a comma and gives true, or the closing bracket and gives false. */
    boolean continues(char close) {
        if (take(',')) {
            return true;
        }
        if (take(close)) {
            return false;
        }
        throw expected("`,` or `" + close + "`");
    }

    boolean atEnd() {
        return skipSpace() == text.length();
    }

    /** Gives the value that was just read, once sure that nothing follows it. */
    <T extends @Nullable Object> T last(T value) {
        if (!atEnd()) {
            throw expected("the end of the text");
        }
        return value;
    }

    LoraxException expected(String wanted) {
        return fault(at, "expected " + wanted + " but found " + found());
    }

    LoraxException fault(int offset, String cause) {
        int from = Math.max(0, offset - EXCERPT_RADIUS);
        int to = Math.min(text.length(), offset + EXCERPT_RADIUS);
        String excerpt =
                (from > 0 ? "..." : "") + Escapes.visible(text.substring(from, to)) + (to < text.length() ? "..." : "");
        return Faults.fault(function, cause + ", at offset " + offset + line(offset) + " of \"" + excerpt + "\"");
    }

    private String line(int offset) {
        String[] lines = text.substring(0, offset).split("\r\n|\r|\n", -1);
        return lines.length == 1
                ? ""
                : " (line " + lines.length + ", column " + (lines[lines.length - 1].length() + 1) + ")";
    }

    private String found() {
        if (at == text.length()) {
            return "the end of the text";
        }
        int c = text.codePointAt(at);
        String shown = "`" + Escapes.visible(Character.toString(c)) + "`";
        if (c < 0x80) {
            return shown;
        }
        String coded = shown + String.format(Locale.ROOT, " (U+%04X)", c);
        if (isCurlyQuote(c)) {
            return "the curly quote " + coded + " in place of a straight one";
        }
        boolean dash = Character.getType(c) == Character.DASH_PUNCTUATION || c == 0x2212;
        return dash ? "the dash " + coded + " in place of a plain `-`" : coded;
    }

    static boolean isCurlyQuote(int c) {
        return c >= 0x2018 && c <= 0x201F;
    }
}
