package dev.lorax.transpiler.index;

import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The names in some files.
 *
 * @param occurrences declarations and uses, in Lorax files. A constructor's covers the whole type after {@code new}
 * @param definitions those of the files in other languages, if they have no errors
 * @param inferredTypes of the names that are declared without a type
 * @param candidates all that could stand in place of the name at the cursor, whatever its first letters
 * @param lacksClasses whether a Java signature mentions a class that was not found, as a Lorax file that was not
 *     requested would be
 */
public record Index(
        List<Occurrence> occurrences,
        List<Definition> definitions,
        List<InferredType> inferredTypes,
        List<Symbol> candidates,
        boolean lacksClasses) {
    /**
     * A name in a file.
     *
     * @param symbol what it means; for a call that fits no overload, the first of them
     * @param overloads all that a call could have chosen from; for any other name, just the symbol
     */
    public record Occurrence(SourceFile file, Span span, Symbol symbol, List<Symbol> overloads) {}

    /** A function or a variable at file level, with its type if that is not written. */
    public record Definition(
            Span name,
            Span whole,
            boolean isFunction,
            @Nullable InferredType type) {}

    /** A type as the file's language spells it. */
    public record InferredType(SourceFile file, Span name, String type) {}

    /** A place in one of the files. */
    public record Cursor(SourceFile file, int offset) {}
}
