package dev.lorax.lsp.feature;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What the manual says of each function of the library. */
public final class LibraryPage {
    /** A table's row that starts with a signature; its other cells are the meaning and the cost. */
    private static final Pattern ROW = Pattern.compile("(?m)^\\| `([^`]*\\))` \\| (.*) \\| (.*) \\|$");

    /** A row of the table that explains the symbols in the costs. */
    private static final Pattern SYMBOL = Pattern.compile("(?m)^\\| (\\w+) \\| ([^|]*) \\|$");

    private static final Map<String, String> BY_SIGNATURE = read();

    private LibraryPage() {}

    /** Plain text, with code between backticks. */
    public static String describe(String signature) {
        return BY_SIGNATURE.getOrDefault(signature, "");
    }

    private static Map<String, String> read() {
        try (InputStream bytes = LibraryPage.class.getResourceAsStream("/META-INF/lorax/library.md")) {
            String page = new String(Objects.requireNonNull(bytes).readAllBytes(), StandardCharsets.UTF_8)
                    .replaceAll("\\[([^\\[\\]]+)]\\([\\w.#-]+\\)|\\*\\*([^*]+)\\*\\*", "$1$2");
            List<MatchResult> symbols = SYMBOL.matcher(page).results().toList();
            return ROW.matcher(page)
                    .results()
                    .collect(Collectors.toMap(row -> row.group(1), row -> text(row.group(2), row.group(3), symbols)));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static String text(String meaning, String cost, List<MatchResult> symbols) {
        List<String> words = List.of(cost.replaceAll("`[^`]*`", "").split("\\W+"));
        String legend = symbols.stream()
                .filter(symbol -> words.contains(symbol.group(1)))
                .map(symbol -> " Here " + symbol.group(1) + " is " + symbol.group(2) + ".")
                .collect(Collectors.joining());
        return Character.toUpperCase(meaning.charAt(0)) + meaning.substring(1) + ".\n\nCost: " + cost + "." + legend;
    }
}
