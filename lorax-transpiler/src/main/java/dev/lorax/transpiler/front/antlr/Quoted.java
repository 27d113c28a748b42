package dev.lorax.transpiler.front.antlr;

import dev.lorax.transpiler.front.SyntaxCode;
import dev.lorax.transpiler.front.SyntaxProblems;
import dev.lorax.transpiler.source.Span;
import java.util.HexFormat;

/** Reads character and string literals. Offsets take in the quotes. */
public final class Quoted {
    /** All that may follow a backslash. A language may take only some. */
    public static final String ESCAPES = "ntrbf0'\"\\u";

    private static final String MEANINGS = "\n\t\r\b\f\0'\"\\";
    private static final int UNICODE_LENGTH = 6;

    private Quoted() {}

    /** Reports the literal's first error, and tells whether it has none. */
    public static boolean check(String text, int start, int end, String escapes, SyntaxProblems problems) {
        int units = 0;
        for (int offset = start + 1; offset < end - 1; units++) {
            int length = text.charAt(offset) == '\\' ? escapeLength(text, offset, end, escapes) : 1;
            if (length == 0) {
                badEscape(text, offset, escapes, problems);
                return false;
            }
            offset += length;
        }
        if (text.charAt(start) == '"' || units == 1) {
            return true;
        }
        Span span = new Span(start, end);
        if (units == 0) {
            problems.report(
                    SyntaxCode.BAD_CHAR_LITERAL,
                    span,
                    "this character literal is empty",
                    "the empty string is `\"\"`, and the quote itself is `'\\''`");
        } else {
            String message = text.codePointCount(start, end) == 3
                    ? "this character takes two UTF-16 units, and a `char` holds one"
                    : "a character literal holds one character, and this has " + units;
            problems.report(SyntaxCode.BAD_CHAR_LITERAL, span, message, "a string stands between double quotes");
        }
        return false;
    }

    /** The characters of a literal that has passed the check. */
    public static String value(String literal) {
        int end = literal.length() - 1;
        if (literal.indexOf('\\') < 0) {
            return literal.substring(1, end);
        }
        StringBuilder value = new StringBuilder(end);
        int offset = 1;
        while (offset < end) {
            if (literal.charAt(offset) != '\\') {
                value.append(literal.charAt(offset++));
            } else if (literal.charAt(offset + 1) == 'u') {
                value.append((char) HexFormat.fromHexDigits(literal, offset + 2, offset + UNICODE_LENGTH));
                offset += UNICODE_LENGTH;
            } else {
                value.append(MEANINGS.charAt(ESCAPES.indexOf(literal.charAt(offset + 1))));
                offset += 2;
            }
        }
        return value.toString();
    }

    /** The length of the escape at a backslash, or 0 if it is malformed. */
    private static int escapeLength(String text, int backslash, int end, String escapes) {
        char letter = text.charAt(backslash + 1);
        if (escapes.indexOf(letter) < 0) {
            return 0;
        } else if (letter != 'u') {
            return 2;
        }
        for (int digit = backslash + 2; digit < backslash + UNICODE_LENGTH; digit++) {
            if (digit >= end || !HexFormat.isHexDigit(text.charAt(digit))) {
                return 0;
            }
        }
        return UNICODE_LENGTH;
    }

    private static void badEscape(String text, int backslash, String escapes, SyntaxProblems problems) {
        Span span = new Span(backslash, text.offsetByCodePoints(backslash, 2));
        String message = escapes.indexOf(text.charAt(backslash + 1)) >= 0
                ? "`\\u` needs four hexadecimal digits"
                : problems.quote(span) + " is not an escape";
        String others = escapes.replace("\\", "")
                .replaceAll("\\S", " \\\\$0")
                .replace("u", "uXXXX")
                .strip();
        String hint = "a backslash itself is `\\\\`; the other escapes are `" + others + "`";
        problems.report(SyntaxCode.BAD_ESCAPE, span, message, hint);
    }
}
