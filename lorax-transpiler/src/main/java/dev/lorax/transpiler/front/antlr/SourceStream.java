package dev.lorax.transpiler.front.antlr;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;

/**
 * A text as the lexer reads it: by code point, with offsets in UTF-16 units, and with no copy.
 *
 * <p>ANTLR caches its moves for ASCII only, so each other character is shown as a stand-in for its class.
 */
public final class SourceStream implements CharStream {
    private final String text;
    private int offset;

    public SourceStream(String text) {
        this.text = text;
    }

    @Override
    public int LA(int distance) {
        if (distance != 1) {
            throw new IllegalArgumentException("the lexer looks one character ahead");
        }
        if (offset >= text.length()) {
            return EOF;
        }
        char unit = text.charAt(offset);
        return unit < 0x80 ? unit : standIn(text.codePointAt(offset));
    }

    private static int standIn(int codePoint) {
        if (Character.isLetter(codePoint)) {
            return 'Z';
        }
        return switch (Character.getType(codePoint)) {
            case Character.NON_SPACING_MARK, Character.COMBINING_SPACING_MARK, Character.DECIMAL_DIGIT_NUMBER ->
                '\u0300';
            case Character.SPACE_SEPARATOR -> ' ';
            // Files that were joined end to end have byte-order marks in the middle.
            case Character.FORMAT -> codePoint == '\uFEFF' ? ' ' : '$';
            default -> LexicalErrors.isCurlyQuote(codePoint) ? codePoint : '$';
        };
    }

    @Override
    public void consume() {
        offset += Character.charCount(text.codePointAt(offset));
    }

    @Override
    public int index() {
        return offset;
    }

    @Override
    public void seek(int index) {
        offset = index;
    }

    @Override
    public int size() {
        return text.length();
    }

    @Override
    public String getText(Interval interval) {
        return text.substring(interval.a, Math.min(interval.b + 1, text.length()));
    }

    @Override
    public int mark() {
        return -1;
    }

    @Override
    public void release(int marker) {}

    @Override
    public String getSourceName() {
        return UNKNOWN_SOURCE_NAME;
    }
}
