package dev.lorax.formats;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Splits text into rows and cells. Padding is dropped unless it is inside quotes. */
final class TableScanner extends AbstractBaseCsvCallbackHandler<TableRow> {
    /** FastCSV lets the end of the text close a quote. If this last row is missing, an open quote has swallowed it. */
    private static final String END = "end";

    /** What closes a table that was copied out of Markdown. */
    private static final String FENCE = "```";

    /** What Markdown and database consoles draw below a header. */
    private static final Pattern RULE = Pattern.compile(":?---[-+]*+:?");

    private static final Pattern LONE_CR = Pattern.compile("\r(?!\n)");

    private final List<String> cells = new ArrayList<>();
    private final int linesBefore;

    private TableScanner(int linesBefore) {
        this.linesBefore = linesBefore;
    }

    /** Gives the rows that are not empty, of a text that starts after so many lines of the source. */
    static List<TableRow> rows(Source source, String text, int linesBefore, char delimiter) {
        TableScanner handler = new TableScanner(linesBefore);
        List<TableRow> rows = new ArrayList<>();
        try {
            handler.reader(text + "\n" + END, delimiter).forEach(rows::add);
        } catch (CsvParseException malformed) {
            throw source.rowError(handler.line(), "text follows a closing quote; inside quotes, write a quote as \"\"");
        }
        TableRow last = rows.remove(rows.size() - 1);
        if (last.cells().length != 1 || !last.cell(0).equals(END)) {
            throw source.rowError(last.line(), "a quote is never closed");
        }
        rows.removeIf(row ->
                row.width() == 0 || (row.cells().length == 1 && row.cell(0).equals(FENCE)));
        if (delimiter == '|' && rows.size() > 1 && isRule(rows.get(1))) {
            rows.remove(1);
        }
        return rows;
    }

    private static boolean isRule(TableRow row) {
        return Stream.of(row.cells())
                .allMatch(cell -> cell.isEmpty() || RULE.matcher(cell).matches());
    }

    /** Gives the cells of the first row, or none if it is malformed. */
    static List<String> firstRow(String text, char delimiter) {
        try {
            var iterator = new TableScanner(0).reader(text, delimiter).iterator();
            TableRow row = iterator.hasNext() ? iterator.next() : new TableRow(0, new String[0]);
            return List.of(row.cells()).subList(0, row.width());
        } catch (CsvParseException malformed) {
            return List.of();
        }
    }

    static boolean isPadding(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
    }

    private CsvReader<TableRow> reader(String text, char delimiter) {
        return CsvReader.builder()
                .fieldSeparator(delimiter)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .skipEmptyLines(false)
                .trimWhitespacesAroundQuotes(needsSlowParser(text))
                .maxBufferSize(Source.SIZE_LIMIT * 2)
                .build(this, text);
    }

    /** FastCSV's quick parser takes no space beside a quote, and loses the next LF after a lone CR inside quotes. */
    private static boolean needsSlowParser(String text) {
        return text.indexOf('"') >= 0
                && (text.contains(" \"")
                        || text.contains("\" ")
                        || LONE_CR.matcher(text).find());
    }

    private int line() {
        return linesBefore + (int) getStartingLineNumber();
    }

    @Override
    protected void handleBegin(long line) {
        cells.clear();
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
        int start = offset;
        int end = offset + length;
        while (!quoted && start < end && isPadding(buffer[start])) {
            start++;
        }
        while (!quoted && start < end && isPadding(buffer[end - 1])) {
            end--;
        }
        cells.add(start == end ? "" : Formulas.unguard(new String(buffer, start, end - start)));
    }

    @Override
    protected TableRow buildRecord() {
        return new TableRow(line(), cells.toArray(new String[0]));
    }
}
