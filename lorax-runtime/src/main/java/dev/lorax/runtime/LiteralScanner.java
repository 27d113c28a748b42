package dev.lorax.runtime;

import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the marks, words, numbers and quoted text of literals, as they are printed and as source code writes them. */
final class LiteralScanner {
    /** What {@link #peek} gives when no text is left. */
    static final int END = -1;

    private static final String ESCAPE_LETTERS = "ntrbf0'\"\\";
    private static final String ESCAPED = "\n\t\r\b\f\0'\"\\";
    private static final int EXCERPT_RADIUS = 20;
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private final String function;
    final String text;
    int at;

    LiteralScanner(String function, @Nullable String text) {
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

    /** Takes all the text, as it stands. */
    String takeAll() {
        at = text.length();
        return text;
    }

    boolean atEnd() {
        return skipSpace() == text.length();
    }

    /** Gives the value that was just read, once sure that nothing follows it. */
    <T extends @Nullable Object> T requireEnd(T value) {
        if (!atEnd()) {
            throw expected("the end of the text");
        }
        return value;
    }

    // Numbers

    int readInt() {
        return (int) integer("an int", Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    long readLong() {
        long number = integer("a long", Long.MIN_VALUE, Long.MAX_VALUE);
        skipOneOf("L");
        return number;
    }

    float readFloat() {
        int start = skipSpace();
        float number = Float.parseFloat(decimal("a float"));
        requireFit(start, number, "a float");
        return number;
    }

    double readDouble() {
        int start = skipSpace();
        double number = Double.parseDouble(decimal("a double"));
        requireFit(start, number, "a double");
        return number;
    }

    private long integer(String type, long least, long greatest) {
        int start = skipSpace();
        skipOneOf("+-");
        if (!skipDigits()) {
            throw expected(type);
        }
        long number;
        try {
            number = Long.parseLong(text, start, at, 10);
        } catch (NumberFormatException tooLong) {
            throw misfit(start, type);
        }
        if (number < least || number > greatest) {
            throw misfit(start, type);
        }
        return number;
    }

    /** Takes a number in a form that Java's parsers read, and gives its text. */
    private String decimal(String type) {
        int start = at;
        skipOneOf("+-");
        boolean named = (peek() == 'N' && takeWord("NaN")) || (peek() == 'I' && takeWord("Infinity"));
        if (!named) {
            int digits = at;
            boolean whole = skipDigits();
            boolean fraction = skipOneOf(".") && skipDigits();
            if (!whole && !fraction) {
                at = digits;
                throw expected(type);
            }
            skipExponent();
        }
        return text.substring(start, at);
    }

    private void skipExponent() {
        if (skipOneOf("eE")) {
            skipOneOf("+-");
            if (!skipDigits()) {
                throw expected("the digits of an exponent");
            }
        }
    }

    private void requireFit(int start, double number, String type) {
        if (Double.isInfinite(number) && !text.substring(start, at).endsWith("Infinity")) {
            throw misfit(start, type);
        }
    }

    private LoraxException misfit(int start, String type) {
        return fault(start, "the number does not fit " + type);
    }

    private boolean skipOneOf(String symbols) {
        boolean seen = symbols.indexOf(peek()) >= 0;
        if (seen) {
            at++;
        }
        return seen;
    }

    private boolean skipDigits() {
        int start = at;
        while (peek() >= '0' && peek() <= '9') {
            at++;
        }
        return at > start;
    }

    // Quoted characters and strings

    char readChar() {
        int start = skipSpace();
        String content = quoted('\'', "a char");
        if (content.length() != 1) {
            throw fault(start, "a char is one UTF-16 unit, but this has " + content.length());
        }
        return content.charAt(0);
    }

    String readString() {
        return quoted('"', "a string");
    }

    private String quoted(char quote, String type) {
        int start = skipSpace();
        if (!take(quote)) {
            throw expected(type + " in quotes");
        }
        StringBuilder content = new StringBuilder();
        for (int c = peek(); c != quote; c = peek()) {
            if (c == END || c == '\n' || c == '\r') {
                boolean curly = content.chars().anyMatch(LiteralScanner::isCurlyQuote);
                throw fault(start, type + " is not closed" + (curly ? "; a curly quote does not close it" : ""));
            }
            at++;
            content.append(c == '\\' ? escape() : (char) c);
        }
        at++;
        return content.toString();
    }

    private char escape() {
        int letter = ESCAPE_LETTERS.indexOf(peek());
        if (letter >= 0) {
            at++;
            return ESCAPED.charAt(letter);
        }
        if (peek() != 'u') {
            throw expected("one of n t r b f 0 ' \" \\ u after a backslash");
        }
        int digits = ++at;
        for (; at < digits + 4; at++) {
            if (!HexFormat.isHexDigit(peek())) {
                throw expected("four hexadecimal digits");
            }
        }
        return (char) HexFormat.fromHexDigits(text, digits, at);
    }

    // Faults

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

    private static boolean isCurlyQuote(int c) {
        return c >= 0x2018 && c <= 0x201F;
    }
}
