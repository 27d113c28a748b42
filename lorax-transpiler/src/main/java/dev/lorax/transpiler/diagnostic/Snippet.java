package dev.lorax.transpiler.diagnostic;

import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;

/**
 * The first line of a span as it is shown, or of a long line the part round the span's start.
 *
 * @param indent the columns before the span
 * @param width the span's columns, at least one
 */
record Snippet(String text, int indent, int width) {
    private static final int COLUMNS = 120;
    private static final int LEAD_IN = 40;
    private static final int TAB_STOP = 4;

    static Snippet of(SourceFile file, Span span) {
        String source = file.text();
        Span line = file.lineSpan(file.line(span.start()));
        Snippet whole = from(line.start(), "", source, line, span);
        if ((whole.text.length() < COLUMNS && whole.indent < COLUMNS)
                || (whole.indent < COLUMNS - LEAD_IN / 2 && span.start() - line.start() < COLUMNS)) {
            return whole;
        }
        int start = span.start();
        for (int columns = 0; columns < LEAD_IN && start > line.start(); ) {
            int character = source.codePointBefore(start);
            columns += Math.max(1, Excerpts.width(shown(character, 0)));
            start -= Character.charCount(character);
        }
        return from(start, Excerpts.ELLIPSIS, source, line, span);
    }

    private static Snippet from(int start, String prefix, String source, Span line, Span span) {
        StringBuilder text = new StringBuilder(prefix);
        int column = prefix.length();
        int indent = column;
        int end = column;
        int offset = start;
        // Marks take no column, so the length is bounded as well.
        while (offset < line.end() && column < COLUMNS && text.length() < 2 * COLUMNS) {
            int character = source.codePointAt(offset);
            String shown = shown(character, column);
            text.append(shown);
            column += Excerpts.width(shown);
            indent = offset < span.start() ? column : indent;
            end = offset < span.end() ? column : end;
            offset += Character.charCount(character);
        }
        if (offset < line.end()) {
            text.append(Excerpts.ELLIPSIS);
        }
        return new Snippet(text.toString().stripTrailing(), indent, Math.max(1, end - indent));
    }

    private static String shown(int character, int column) {
        return character == '\t' ? " ".repeat(TAB_STOP - column % TAB_STOP) : Excerpts.shown(character);
    }
}
