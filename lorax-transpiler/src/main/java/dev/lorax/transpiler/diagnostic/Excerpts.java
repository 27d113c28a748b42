package dev.lorax.transpiler.diagnostic;

/** Makes a user's text safe to show: short, on one line, and with nothing in it that a terminal would obey. */
public final class Excerpts {
    static final String ELLIPSIS = "...";

    private static final int QUOTED_LENGTH = 60;

    private Excerpts() {}

    /** Code between backticks, as a message has it, cut short if it is long. */
    public static String quote(String code) {
        return "`" + shortened(harmless(shortened(code, QUOTED_LENGTH)), QUOTED_LENGTH) + "`";
    }

    /** Whether a character shows as nothing, or acts on the text round it. */
    public static boolean isInvisible(int character) {
        return switch (Character.getType(character)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> true;
            default -> false;
        };
    }

    static String shortened(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        int end = length - ELLIPSIS.length();
        return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + ELLIPSIS;
    }

    static String harmless(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        text.codePoints().forEach(character -> shown.append(shown(character)));
        return shown.toString();
    }

    static String shown(int character) {
        if (character == '\t' || character == '\n') {
            return " ";
        }
        return isInvisible(character) ? String.format("<U+%04X>", character) : Character.toString(character);
    }

    /** How many columns a terminal gives to harmless text. */
    static int width(String text) {
        return text.codePoints().map(Excerpts::width).sum();
    }

    private static int width(int character) {
        int type = Character.getType(character);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK) {
            return 0;
        }
        boolean isWide = (character >= 0x1100 && character <= 0x115F) // Hangul initials
                || (character >= 0x2E80 && character <= 0xA4CF) // Chinese and Japanese
                || (character >= 0xAC00 && character <= 0xD7A3) // Hangul syllables
                || (character >= 0xF900 && character <= 0xFAFF) // compatibility ideographs
                || (character >= 0xFE30 && character <= 0xFE6F) // vertical and small forms
                || (character >= 0xFF01 && character <= 0xFF60) // full-width forms
                || (character >= 0xFFE0 && character <= 0xFFE6)
                || (character >= 0x1F300 && character <= 0x1FAFF) // emoji
                || (character >= 0x20000 && character <= 0x3FFFD); // rare ideographs
        return isWide ? 2 : 1;
    }
}
