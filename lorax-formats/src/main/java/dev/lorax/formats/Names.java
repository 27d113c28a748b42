package dev.lorax.formats;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Compares the names of columns, keys and components. */
final class Names {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");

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
}
