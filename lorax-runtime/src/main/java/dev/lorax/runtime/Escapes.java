package dev.lorax.runtime;

/** Writes characters as Lorax's literals do. */
final class Escapes {
    private Escapes() {}

    /** Appends a literal that reads back as the text. */
    static void quote(StringBuilder out, String text, char quote) {
        out.append(quote);
        for (int at = 0, c; at < text.length(); at += Character.charCount(c)) {
            c = text.codePointAt(at);
            if (c == quote || c == '\\') {
                out.append('\\');
            }
            appendVisible(out, c);
        }
        out.append(quote);
    }

    /** The text on one line, with an escape for each character that a screen, UTF-8 or XML cannot show. */
    static String visible(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            appendVisible(out, text.codePointAt(at));
        }
        return out.toString();
    }

    private static void appendVisible(StringBuilder out, int c) {
        switch (c) {
            case '\n' -> out.append("\\n");
            case '\t' -> out.append("\\t");
            case '\r' -> out.append("\\r");
            case '\0' -> out.append("\\0");
            default -> {
                if (isUnprintable(c)) {
                    appendCode(out, c);
                } else {
                    out.appendCodePoint(c);
                }
            }
        }
    }

    /** Appends the four-digit escape, which JSON shares. */
    static void appendCode(StringBuilder out, int c) {
        out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
    }

    static boolean isUnprintable(int c) {
        boolean halfOfAPair = c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
        return Character.isISOControl(c) || halfOfAPair || c == 0xFFFE || c == 0xFFFF;
    }
}
