package dev.lorax.transpiler.check;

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
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Notes what each name means, and what could stand at the cursor. Only editors ask for one. */
public final class Indexer {
    private record Place(SourceFile file, Span span) {}

    /** Code may be checked more than once, and the last time counts. */
    private final Map<Place, List<Symbol>> meanings = new LinkedHashMap<>();

    private final Index.@Nullable Cursor cursor;
    private final Set<Symbol> candidates = new LinkedHashSet<>();

    public Indexer(Index.@Nullable Cursor cursor) {
        this.cursor = cursor;
    }

    public Index index() {
        List<Index.Occurrence> occurrences = new ArrayList<>();
        meanings.forEach((place, symbols) ->
                symbols.forEach(symbol -> occurrences.add(new Index.Occurrence(place.file, place.span, symbol))));
        return new Index(occurrences, List.copyOf(candidates));
    }

    void note(SourceFile file, Span span, List<Symbol> symbols) {
        meanings.put(new Place(file, span), symbols);
    }

    void offer(SourceFile file, Span span, Supplier<List<Symbol>> symbols) {
        if (cursor != null && cursor.file() == file && span.touches(cursor.offset())) {
            candidates.addAll(symbols.get());
        }
    }
}
