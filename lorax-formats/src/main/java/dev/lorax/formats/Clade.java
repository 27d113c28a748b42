package dev.lorax.formats;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The value of a node of a {@link Newick} tree.
 *
 * @param name the label, with its underscores, or {@code ""}. On an inner node it is often a support value
 * @param length the length of the branch above the node, or null
 * @param comments what stood in square brackets at the node, without the brackets
 * @param quoted whether the name is written in quotes: it was read so, or it needs them. Some programs turn underscores
 *     into spaces, and numbers into support values, only outside quotes
 */
@SuppressWarnings("exports")
public record Clade(String name, @Nullable Double length, List<String> comments, boolean quoted) {
    private static final String NHX = "&&NHX";

    /** Copies the comments. */
    public Clade {
        comments = List.copyOf(comments);
        quoted = !name.isEmpty() && (quoted || NewickScanner.needsQuotes(name));
    }

    /** A clade whose name is quoted only if it must be. */
    public Clade(String name, @Nullable Double length, List<String> comments) {
        this(name, length, comments, false);
    }

    /** A clade with no comments. */
    public Clade(String name, @Nullable Double length) {
        this(name, length, List.of());
    }

    /** A clade with only a name. */
    public Clade(String name) {
        this(name, null);
    }

    /** Gives the length, or 0 if there is none, as for adding up. */
    public double lengthOrZero() {
        return length == null ? 0 : length;
    }

    /**
     * Gives the keys and values, in order, of the comments in NHX's form, {@code &&NHX:S=human:B=100}, or in BEAST's,
     * <code>&amp;rate=0.5,range={1,2}</code>. A key alone has the value {@code ""}. Linear in the comments.
     */
    public Map<String, String> tags() {
        Map<String, String> tags = new LinkedHashMap<>();
        for (String comment : comments) {
            if (comment.startsWith(NHX)) {
                addTags(tags, comment.substring(NHX.length()), ':');
            } else if (comment.startsWith("&")) {
                addTags(tags, comment.substring(1), ',');
            }
        }
        return Collections.unmodifiableMap(tags);
    }

    private static void addTags(Map<String, String> tags, String text, char separator) {
        int start = 0;
        int braces = 0;
        boolean inQuotes = false;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || (text.charAt(i) == separator && braces == 0 && !inQuotes)) {
                String[] pair = text.substring(start, i).split("=", 2);
                if (!pair[0].isBlank()) {
                    tags.put(pair[0].strip(), pair.length == 1 ? "" : unquoted(pair[1].strip()));
                }
                start = i + 1;
            } else if (text.charAt(i) == '"') {
                inQuotes = !inQuotes;
            } else if (text.charAt(i) == '{' && !inQuotes) {
                braces++;
            } else if (text.charAt(i) == '}' && !inQuotes) {
                braces--;
            }
        }
    }

    private static String unquoted(String value) {
        boolean isQuoted = value.startsWith("\"") && value.indexOf('"', 1) == value.length() - 1;
        return isQuoted ? value.substring(1, value.length() - 1) : value;
    }

    /** Gives the name and any length, as in {@code Homo sapiens:0.25}. */
    @Override
    public String toString() {
        return length == null ? name : name + ":" + Decimals.format(length);
    }
}
