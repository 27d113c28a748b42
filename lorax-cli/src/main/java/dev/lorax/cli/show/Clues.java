package dev.lorax.cli.show;

import dev.lorax.formats.Csv;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Tells a format by how a text starts and ends. A malformed text still goes to the reader that can say what is wrong. */
final class Clues {
    private static final int SAMPLE = 1 << 16;
    private static final int LINES_ABOVE_HEADER = 10;

    private static final Predicate<String> BRANCH = starts("[├└]─|[|`+\\\\]-{1,3} |[+\\\\]---");
    private static final Predicate<String> XML = starts("<[?!\\p{L}_]");
    private static final Predicate<String> NEWICK = starts("(?i)\\((?!\\w++\\) )|#nexus|\\[&");
    private static final Predicate<String> JSON = starts("\\{|\\[\\s*+([\\[{\"\\d-]|true|false|null|](?! ))");
    private static final Predicate<String> NESTED = starts("\\s|[-*+•#]++ |\\d++[.)] ");
    private static final Predicate<String> NAMES_LINKS = Pattern.compile(
                    "(?i)parent|manager|supervisor|reports.?to|\\bpaths?\\b")
            .asPredicate();

    private Clues() {}

    private static Predicate<String> starts(String regex) {
        Pattern pattern = Pattern.compile(regex);
        return text -> pattern.matcher(text).lookingAt();
    }

    static InputFormat format(String whole, Csv.Columns columns) {
        String text = whole.strip();
        List<String> lines = text.substring(0, Math.min(text.length(), SAMPLE))
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
        if (!(columns.id() + columns.parent() + columns.path()).isEmpty()) {
            return InputFormat.CSV;
        } else if (lines.stream().anyMatch(BRANCH)) {
            return InputFormat.OUTLINE;
        } else if (XML.test(text)) {
            return InputFormat.XML;
        } else if (NEWICK.test(text) || endsAsNewick(text)) {
            return InputFormat.NEWICK;
        } else if (JSON.test(text)) {
            return InputFormat.JSON;
        } else if (isTable(lines)) {
            return InputFormat.CSV;
        }
        boolean isListing = lines.stream().anyMatch(line -> line.contains("/") || line.contains("\\"))
                && lines.stream().noneMatch(NESTED);
        return isListing || !columns.separator().isEmpty() ? InputFormat.PATHS : InputFormat.OUTLINE;
    }

    /** A title or a comment may stand before the first bracket, but not the lines of a table or an outline. */
    private static boolean endsAsNewick(String text) {
        int open = text.indexOf('(');
        return text.endsWith(";")
                && open >= 0
                && (text.startsWith("[")
                        || text.substring(0, open)
                                .lines()
                                .noneMatch(
                                        line -> line.contains(";") || line.startsWith(" ") || line.startsWith("\t")));
    }

    private static boolean isTable(List<String> lines) {
        return (!lines.isEmpty() && lines.get(0).matches("(?i)\"?paths?\"?"))
                || lines.stream()
                        .limit(LINES_ABOVE_HEADER)
                        .takeWhile(NESTED.negate().or(line -> line.startsWith("#")))
                        .anyMatch(line -> hasCells(line) && NAMES_LINKS.test(line) && !line.contains("/"))
                || (lines.size() > 1
                        && lines.stream()
                                .limit(LINES_ABOVE_HEADER)
                                .allMatch(line -> hasCells(line) && !NESTED.test(line)));
    }

    private static boolean hasCells(String line) {
        return line.chars().anyMatch(c -> c == ',' || c == ';' || c == '\t');
    }
}
