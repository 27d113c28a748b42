package dev.lorax.formats;

import dev.lorax.formats.Csv.Columns;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a table's header and its delimiter together: the first line that some delimiter splits into known columns. */
final class TableReader {
    private static final String DELIMITERS = ",;\t|";

    /** A table of one column has no delimiter, and a source never holds this one. */
    private static final char NO_DELIMITER = '\0';

    private static final int LINES_SEARCHED = 50;
    private static final int LINES_COMPARED = 10;
    private static final int LONGEST_HEADER = 1 << 18;
    private static final Pattern LINE = Pattern.compile("([^\r\n]*+)(\r\n?|\n|\\z)");
    private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=([^\"\r\n])\"?[,;\t]*\\R");

    private record Candidate(int offset, int linesBefore, char delimiter, TableHeader header) {
        int width() {
            return header.names().size();
        }

        /** A note such as "Export path,C:/data" can pass for a header, but not for that of a wider table. */
        boolean isBetterThan(Candidate earlier) {
            // A number, or the earlier delimiter, shows that the line is a row.
            return width() > earlier.width()
                    && header.names().stream()
                            .noneMatch(name -> Decimals.isPlain(name) || name.indexOf(earlier.delimiter) >= 0);
        }
    }

    private final Source source;
    private final String text;
    private final Columns given;

    private TableReader(Source source, Columns given) {
        this.source = source;
        this.text = source.text();
        this.given = given;
    }

    static Table read(Source source, Columns given) {
        return new TableReader(source, given).read();
    }

    private Table read() {
        Candidate found = header();
        char delimiter = found.width() == 1 && !hasDelimiter(found) ? NO_DELIMITER : found.delimiter;
        List<TableRow> rows = TableScanner.rows(source, text.substring(found.offset), found.linesBefore, delimiter);
        TableRow head = rows.remove(0);
        // Spreadsheets add empty columns to the right. One that has no name but has cells is kept.
        int width = head.width();
        for (TableRow row : rows) {
            if (row.width() > head.cells().length) {
                throw source.rowError(
                        row.line(),
                        "there are " + row.width() + " cells, but the header has " + head.cells().length
                                + "; put quotes round a cell that holds " + Excerpt.of(String.valueOf(delimiter)));
            }
            width = Math.max(width, row.width());
        }
        TableHeader header = new TableHeader(List.of(head.cells()).subList(0, width));
        return new Table(source, header, head.line(), rows, delimiter, given);
    }

    private boolean hasDelimiter(Candidate candidate) {
        Matcher line = LINE.matcher(text);
        return line.find(candidate.offset) && line.group(1).indexOf(candidate.delimiter) >= 0;
    }

    private Candidate header() {
        Matcher hint = EXCEL_HINT.matcher(text);
        String delimiters = hint.lookingAt() ? hint.group(1) : DELIMITERS;
        List<Candidate> seen = new ArrayList<>();
        Matcher line = LINE.matcher(text);
        Candidate best = null;
        for (int number = 0, left = LINES_SEARCHED; left > 0 && line.find(); number++) {
            if (!line.group(1).chars().allMatch(c -> TableScanner.isPadding((char) c) || delimiters.indexOf(c) >= 0)) {
                List<Candidate> splits = splits(line.start(), number, delimiters);
                // A title such as "Category path" is one cell, so a header of one column is the last resort.
                Candidate header = widest(splits, split -> split.width() > 1 && fits(split))
                        .orElse(null);
                if (header != null && (best == null || header.isBetterThan(best))) {
                    best = header;
                    left = LINES_COMPARED;
                }
                widest(splits, split -> true).ifPresent(seen::add);
                left--;
            }
        }
        return best != null
                ? best
                : seen.stream().filter(this::fits).findFirst().orElseThrow(() -> noHeader(seen));
    }

    private List<Candidate> splits(int offset, int linesBefore, String delimiters) {
        String window = text.substring(offset, Math.min(text.length(), offset + LONGEST_HEADER));
        return delimiters
                .chars()
                .mapToObj(c -> new Candidate(
                        offset, linesBefore, (char) c, new TableHeader(TableScanner.firstRow(window, (char) c))))
                .toList();
    }

    private static Optional<Candidate> widest(List<Candidate> candidates, Predicate<Candidate> test) {
        return candidates.stream().filter(test).max(Comparator.comparingInt(Candidate::width));
    }

    private boolean fits(Candidate candidate) {
        return candidate.header.hasLinks(given) || candidate.header.hasPaths(given);
    }

    private FormatException noHeader(List<Candidate> seen) {
        if (seen.isEmpty()) {
            return source.error("there is no table here");
        }
        Candidate likeliest = widest(seen, candidate -> true).orElseThrow();
        TableHeader header = likeliest.header;
        String cause = List.of(given.id(), given.parent(), given.path()).stream()
                .filter(name -> !name.isEmpty() && header.named(name).isEmpty())
                .findFirst()
                .map(name -> "there is no column " + Excerpt.of(name))
                .orElse(
                        "cannot tell which columns are the id and the parent, or the path, so name them (in lorax show, with --id and --parent, or --path)");
        return source.rowError(likeliest.linesBefore + 1, cause + "; the columns are " + Excerpt.ofAll(header.names()));
    }
}
