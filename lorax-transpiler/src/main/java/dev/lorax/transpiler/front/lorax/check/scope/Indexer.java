package dev.lorax.transpiler.front.lorax.check.scope;

import dev.lorax.transpiler.front.Language;
import dev.lorax.transpiler.index.Index;
import dev.lorax.transpiler.index.Symbol;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.Unit;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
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

    void noteInferred(SourceFile file, Span name, String type) {
        inferredTypes.put(new Place(file, name), new Index.InferredType(file, name, type));
    }

    /** Notes the members of a file in another language, but for those that it has included or that nobody wrote. */
    public void noteDefinitions(Unit unit) {
        SourceFile file = unit.source().partAt(0).file();
        for (Member member : unit.members()) {
            if (member.isPrivate() || member.span().end() > file.text().length()) {
                continue;
            }
            if (member instanceof Member.Variable) {
                definitions.add(new Index.Definition(file, member.nameSpan(), member.span(), false));
            } else if (member instanceof Member.Function function && function.role() == Member.Role.ORDINARY) {
                noteFunction(file, function, unit.spelling());
            }
        }
    }

    /** A {@code val} of (g)ROOT becomes a function whatever its value. A {@code define} has its type after its parameters. */
    private void noteFunction(SourceFile file, Member.Function function, Function<Type, String> spelling) {
        Span name = function.nameSpan();
        boolean isGroot = Language.of(file) == Language.GROOT;
        Signature signature = function.symbol().signature();
        boolean isVal = isGroot && file.text(function.span()).matches("(?s)\\(\\s*val\\b.*");
        boolean isValue = isVal
                && signature.parameters().isEmpty()
                && !file.text().substring(name.end()).matches("(?s)\\s*\\(\\s*(lambda|anon)[\\s(].*");
        definitions.add(new Index.Definition(file, name, function.span(), !isValue));
        if (isValue) {
            noteInferred(file, name, spelling.apply(signature.result()));
        } else if (isGroot) {
            Span head = isVal ? name : new Span(name.start(), file.text().indexOf(')', name.end()) + 1);
            noteInferred(file, head, spelling.apply(signature.asFunction()));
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
