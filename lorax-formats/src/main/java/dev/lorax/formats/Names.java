package dev.lorax.formats;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Compares the names of columns, keys and components, and shows them in messages. */
final class Names {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final int MOST_LISTED = 12;

    private Names() {}

    /** "Employee ID", "employee_id" and "employeeId" all give "employee id". */
    static String words(String name) {
        return BETWEEN_WORDS
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replaceAll(" ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    /** What two spellings of one name share. */
    static String key(String name) {
        String key = words(name).replace(" ", "");
        return key.isEmpty() ? name : key;
    }

    static String listed(List<String> names) {
        return names.stream().limit(MOST_LISTED).map(Excerpt::of).collect(Collectors.joining(", "))
                + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }
}
