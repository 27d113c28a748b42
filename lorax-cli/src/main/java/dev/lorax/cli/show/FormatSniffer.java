package dev.lorax.cli.show;

import dev.lorax.formats.Csv;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells a format by how a text starts and ends. A malformed text still goes to the reader that can say what is wrong. */
final class FormatSniffer {
    private static final int SAMPLE = 1 << 16;
    private static final int LINES_ABOVE_HEADER = 10;

    private static final Predicate<String> BRANCH = starts("[├└]─|[|`+\\\\]-{1,3} |[+\\\\]---");
    private static final Predicate<String> XML = starts("<[?!\\p{L}_]");
    private static final Predicate<String> NEWICK = starts("(?i)\\(|#nexus|\\[&|[^\\s;]++;\\z");
    private static final Predicate<String> JSON = starts("\\{|\\[\\s*+([\\[{\"\\d-]|true|false|null|](?! ))");

    /** A word in brackets before more text, as in "(a) first", "[2024] Staff" and "{app}/bin". */
    private static final Predicate<String> TAG = starts("(\\(\\w++\\)|\\[\\w++]|\\{\\w++})[ /](?![^\\s;]*+;\\z)");

    private static final Predicate<String> INDENTED = starts("\\s");
    private static final Predicate<String> MARKED = starts("[-*+•#]++ |\\d++[.)] ");
    private static final Predicate<String> PATH = starts("[^,;\t]*?[/\\\\][^\t]*+$");
    private static final Pattern DELIMITER = Pattern.compile("[,;\t|]");
    private static final Predicate<String> NAMES_IDS = starts("(?i)[ \"#]*+ids?[ \"]*+$");
    private static final Predicate<String> NAMES_LINKS = Pattern.compile(
                    "(?i)(?=[^/()<{]*+$).*(parent|manager|supervisor|reports.?to|\\bpaths?\\b).*")
            .asMatchPredicate();

    private FormatSniffer() {}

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
        } else if (!text.startsWith("<?xml") && lines.stream().anyMatch(BRANCH)) {
            return InputFormat.OUTLINE;
        } else if (XML.test(text)) {
            return InputFormat.XML;
        } else if (NEWICK.test(text) && !TAG.test(text)) {
            return InputFormat.NEWICK;
        } else if (hasHeader(lines) && (!JSON.test(text) || TAG.test(text))) {
            return InputFormat.CSV;
        } else if (endsAsNewick(text)) {
            return InputFormat.NEWICK;
        } else if (JSON.test(text) && !TAG.test(text)) {
            return InputFormat.JSON;
        } else if (hasRows(lines)) {
            return InputFormat.CSV;
        }
        return (isListing(lines) || !columns.separator().isEmpty()) ? InputFormat.PATHS : InputFormat.OUTLINE;
    }

    /** A title or a comment may stand before the first bracket, but not the lines of a table or an outline. */
    private static boolean endsAsNewick(String text) {
        int open = text.indexOf('(');
        return text.endsWith(";")
                && open >= 0
                && (text.startsWith("[")
                        || text.substring(0, open).lines().noneMatch(INDENTED.or(line -> line.contains(";"))));
    }

    private static boolean hasHeader(List<String> lines) {
        return IntStream.range(0, Math.min(lines.size(), LINES_ABOVE_HEADER))
                .anyMatch(i -> isHeader(lines.get(i), lines.get(Math.min(i + 1, lines.size() - 1)), i == 0));
    }

    /** An outline may speak of parents too, so without an id the next line must look like a row. */
    private static boolean isHeader(String line, String next, boolean isFirst) {
        Matcher delimiter = DELIMITER.matcher(line);
        if (!delimiter.find()) {
            return isFirst && line.matches("(?i)\"?paths?\"?") && !INDENTED.test(next);
        }
        List<String> cells = DELIMITER.splitAsStream(line).toList();
        boolean isNested = MARKED.test(next) || (INDENTED.test(next) && !next.startsWith(delimiter.group()));
        boolean hasRow = !INDENTED.test(line) && !isNested && next.contains(delimiter.group());
        return cells.stream().anyMatch(NAMES_LINKS) && (hasRow || cells.stream().anyMatch(NAMES_IDS));
    }

    /** A table whose columns have unusual names, which its reader will ask for. */
    private static boolean hasRows(List<String> lines) {
        return lines.size() > 1
                && !PATH.test(lines.get(0))
                && lines.stream()
                        .limit(LINES_ABOVE_HEADER)
                        .allMatch(line -> DELIMITER.matcher(line).find()
                                && !INDENTED.or(MARKED).test(line));
    }

    /** A few names may start as the items of a list do. */
    private static boolean isListing(List<String> lines) {
        return lines.stream().anyMatch(line -> line.contains("/") || line.contains("\\"))
                && lines.stream().noneMatch(INDENTED)
                && lines.stream().filter(MARKED).count() * 2 < lines.size();
    }
}
