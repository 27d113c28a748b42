package dev.lorax.formats;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Splits text into rows and cells. Padding is dropped unless it is inside quotes. */
final class RawRows extends AbstractBaseCsvCallbackHandler<RawRow> {
    /** FastCSV lets the end of the text close a quote. If this last row is missing, an open quote has swallowed it. */
    private static final String END = "end";

    /** What closes a table that was copied out of Markdown. */
    private static final String FENCE = "```";

    /** What Markdown and database consoles draw below a header. */
    private static final Pattern RULE = Pattern.compile(":?---[-+]*+:?");

    private static final Pattern LONE_CR = Pattern.compile("\r(?!\n)");

    private final List<String> cells = new ArrayList<>();
    private final int linesBefore;

    private RawRows(int linesBefore) {
        this.linesBefore = linesBefore;
    }

    /** Gives the rows that are not empty, of a text that starts after so many lines of the source. */
    static List<RawRow> all(Source source, String text, int linesBefore, char delimiter) {
        RawRows handler = new RawRows(linesBefore);
        List<RawRow> lines = new ArrayList<>();
        try {
            handler.reader(text + "\n" + END, delimiter).forEach(lines::add);
        } catch (CsvParseException malformed) {
            throw Table.error(
                    source, handler.number(), "text follows a closing quote; inside quotes, write a quote as \"\"");
        }
        RawRow last = lines.remove(lines.size() - 1);
        if (last.cells().length != 1 || !last.cell(0).equals(END)) {
            throw Table.error(source, last.number(), "a quote is never closed");
        }
        lines.removeIf(line ->
                line.width() == 0 || (line.cells().length == 1 && line.cell(0).equals(FENCE)));
        if (delimiter == '|' && lines.size() > 1 && isRule(lines.get(1))) {
            lines.remove(1);
        }
        return lines;
    }

    private static boolean isRule(RawRow line) {
        return Stream.of(line.cells())
                .allMatch(cell -> cell.isEmpty() || RULE.matcher(cell).matches());
    }

    /** Gives the cells of the first row, or none if it is malformed. */
    static List<String> first(String text, char delimiter) {
        try {
            var rows = new RawRows(0).reader(text, delimiter).iterator();
            RawRow line = rows.hasNext() ? rows.next() : new RawRow(0, new String[0]);
            return List.of(line.cells()).subList(0, line.width());
        } catch (CsvParseException malformed) {
            return List.of();
        }
    }

    static boolean isPadding(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
    }

    private CsvReader<RawRow> reader(String text, char delimiter) {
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

    private int number() {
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
    protected RawRow buildRecord() {
        return new RawRow(number(), cells.toArray(new String[0]));
    }
}
