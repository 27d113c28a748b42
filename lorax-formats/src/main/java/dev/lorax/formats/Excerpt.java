package dev.lorax.formats;

/** Shows a piece of the user's data in a message. */
final class Excerpt {
    private static final int LONGEST = 40;

    private Excerpt() {}

    /** Gives the start of a text, in backquotes and on one line. */
    static String of(String text) {
        StringBuilder out = new StringBuilder("`");
        text.codePoints()
                .limit(LONGEST)
                .forEach(c -> out.append(Character.isISOControl(c) ? "\\u%04x".formatted(c) : Character.toString(c)));
        return out.append(text.codePointCount(0, text.length()) > LONGEST ? "…`" : "`")
                .toString();
    }
}
