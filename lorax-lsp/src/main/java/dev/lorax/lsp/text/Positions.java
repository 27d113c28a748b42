package dev.lorax.lsp.text;

import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Converts between offsets and the protocol's positions, which count lines and UTF-16 units from 0. */
public final class Positions {
    private Positions() {}

    /** A position past the end of its line, or of the file, means that end. */
    public static int offset(SourceFile file, Position position) {
        if (position.getLine() >= file.lineCount()) {
            return file.text().length();
        }
        Span line = file.lineSpan(Math.max(0, position.getLine()) + 1);
        return line.start() + Math.max(0, Math.min(position.getCharacter(), line.end() - line.start()));
    }

    public static Span span(SourceFile file, Range range) {
        int start = offset(file, range.getStart());
        return new Span(start, Math.max(start, offset(file, range.getEnd())));
    }

    public static Range range(SourceFile file, Span span) {
        return new Range(position(file, span.start()), position(file, span.end()));
    }

    private static Position position(SourceFile file, int offset) {
        int line = file.line(offset);
        return new Position(line - 1, offset - file.lineSpan(line).start());
    }

    /** A place as messages name it, such as {@code heaps.lrx:12}. */
    public static String describe(SourceFile file, int offset) {
        return file.fileName() + ":" + file.line(offset);
    }
}
