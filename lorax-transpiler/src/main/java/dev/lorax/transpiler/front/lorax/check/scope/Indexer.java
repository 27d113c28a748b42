package dev.lorax.transpiler.front.lorax.check.scope;

import dev.lorax.transpiler.index.Index;
import dev.lorax.transpiler.index.Symbol;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Notes what each name means, and what could stand at the cursor. Only editors ask for one. */
public final class Indexer {
    private record Place(SourceFile file, Span span) {}

    private final Map<Place, Index.Occurrence> occurrences = new LinkedHashMap<>();
    private final List<Index.Definition> definitions = new ArrayList<>();
    private final Map<Place, Index.InferredType> inferredTypes = new LinkedHashMap<>();
    private final Index.@Nullable Cursor cursor;
    private final Set<Symbol> candidates = new LinkedHashSet<>();
    private boolean lacksClasses;

    public Indexer(Index.@Nullable Cursor cursor) {
        this.cursor = cursor;
    }

    public Index index() {
        return new Index(
                List.copyOf(occurrences.values()),
                List.copyOf(definitions),
                List.copyOf(inferredTypes.values()),
                List.copyOf(candidates),
                lacksClasses);
    }

    /** Code may be checked more than once, and the last time counts. Noting one of the overloads chooses it. */
    void note(SourceFile file, Span span, List<Symbol> symbols) {
        if (symbols.isEmpty()) {
            return;
        }
        Place place = new Place(file, span);
        Index.Occurrence earlier = occurrences.get(place);
        List<Symbol> overloads =
                earlier != null && earlier.overloads().containsAll(symbols) ? earlier.overloads() : symbols;
        occurrences.put(place, new Index.Occurrence(file, span, symbols.get(0), overloads));
    }

    void noteInferred(Index.InferredType inferred) {
        inferredTypes.put(new Place(inferred.file(), inferred.name()), inferred);
    }

    void noteDefinition(Index.Definition definition) {
        definitions.add(definition);
        Index.InferredType inferred = definition.type();
        if (inferred != null) {
            noteInferred(inferred);
        }
    }

    boolean isAtCursor(SourceFile file, Span span) {
        return cursor != null && cursor.file() == file && span.touches(cursor.offset());
    }

    void offer(List<Symbol> symbols) {
        candidates.addAll(symbols);
    }

    void noteMissingClass() {
        lacksClasses = true;
    }
}
