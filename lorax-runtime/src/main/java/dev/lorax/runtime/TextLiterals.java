package dev.lorax.runtime;

import java.util.HexFormat;
import java.util.regex.Pattern;

/** Reads quoted characters and strings. */
final class TextLiterals {
    private static final String ESCAPE_LETTERS = "ntrbf0'\"\\";
    private static final String ESCAPED = "\n\t\r\b\f\0'\"\\";

    /** Curly quotes count here, so that a pasted literal gets a fault that names them and is not taken for text. */
    private static final Pattern START_OF_CHAR_TREE = Pattern.compile(
            "[\\s\\p{Z}\\x{FEFF}]*(<char>)?['‘’](\\\\u....|\\\\?.)['‘’][\\s\\p{Z}]*(\\[|$)", Pattern.DOTALL);

    private TextLiterals() {}

    /** Tells a literal of a {@code char} tree from the bare text that one of degree 1 prints as. */
    static boolean looksLikeLiteral(String text) {
        if (START_OF_CHAR_TREE.matcher(text).lookingAt()) {
            return true;
        }
        Cursor in = new Cursor("parse", text);
        if (!in.sees('"')) {
            return in.takeWord("null") && in.atEnd();
        }
        try {
            readString(in);
            return in.atEnd();
        } catch (LoraxException noString) {
            return false;
        }
    }

    static char readChar(Cursor in) {
        int start = in.skipSpace();
        String text = quoted(in, '\'', "a char");
        if (text.length() != 1) {
            throw in.fault(start, "a char is one UTF-16 unit, but this has " + text.length());
        }
        return text.charAt(0);
    }

    static String readString(Cursor in) {
        return quoted(in, '"', "a string");
    }

    private static String quoted(Cursor in, char quote, String type) {
        int start = in.skipSpace();
        if (!in.take(quote)) {
            throw in.expected(type + " in quotes");
        }
        StringBuilder text = new StringBuilder();
        for (int c = in.peek(); c != quote; c = in.peek()) {
            if (c == Cursor.END || c == '\n' || c == '\r') {
                boolean curly = text.chars().anyMatch(Cursor::isCurlyQuote);
                throw in.fault(start, type + " is not closed" + (curly ? "; a curly quote does not close it" : ""));
            }
            in.at++;
            text.append(c == '\\' ? escape(in) : (char) c);
        }
        in.at++;
        return text.toString();
    }

    private static char escape(Cursor in) {
        int letter = ESCAPE_LETTERS.indexOf(in.peek());
        if (letter >= 0) {
            in.at++;
            return ESCAPED.charAt(letter);
        }
        if (in.peek() != 'u') {
            throw in.expected("one of n t r b f 0 ' \" \\ u after a backslash");
        }
        int digits = ++in.at;
        for (; in.at < digits + 4; in.at++) {
            if (!HexFormat.isHexDigit(in.peek())) {
                throw in.expected("four hexadecimal digits");
            }
        }
        return (char) HexFormat.fromHexDigits(in.text, digits, in.at);
    }
}
