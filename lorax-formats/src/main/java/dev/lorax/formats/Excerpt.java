package dev.lorax.formats;

import java.util.List;
import java.util.stream.Collectors;

/** Shows a piece of the user's data in a message. */
final class Excerpt {
    private static final int LONGEST = 40;

    private static final int MOST_LISTED = 12;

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

    /** Gives the first few of a list, each as {@link #of} does. */
    static String ofAll(List<String> texts) {
        return texts.stream().limit(MOST_LISTED).map(Excerpt::of).collect(Collectors.joining(", "))
                + (texts.size() > MOST_LISTED ? " and " + (texts.size() - MOST_LISTED) + " more" : "");
    }
}
