package dev.lorax.transpiler.index;

import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.List;

/**
 * The names in some files.
 *
 * @param occurrences declarations and uses. A call that fits no overload has one for each, on the same span
 * @param candidates all that could stand in place of the name at the cursor, whatever its first letters
 */
public record Index(List<Occurrence> occurrences, List<Symbol> candidates) {
    public record Occurrence(SourceFile file, Span span, Symbol symbol) {}

    /** A place in one of the files. */
    public record Cursor(SourceFile file, int offset) {}
}
