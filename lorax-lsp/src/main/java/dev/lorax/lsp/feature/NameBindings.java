package dev.lorax.lsp.feature;

import dev.lorax.lsp.analysis.CheckedFile;
import dev.lorax.lsp.text.Positions;
import dev.lorax.lsp.text.Refusal;
import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.index.Index.Occurrence;
import dev.lorax.transpiler.index.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Which names in some files mean the same thing, in a form that a rename does not change. */
final class NameBindings {
    /** Symbols are numbered as they first appear. The kind tells where a pattern's own name has become another's. */
    private record Binding(int number, Symbol.Kind kind) {}

    private final List<CheckedFile> files;

    /** For each file and each name in it, its symbol. */
    private final List<List<Binding>> symbols = new ArrayList<>();

    NameBindings(List<CheckedFile> files) {
        this.files = files;
        Map<Object, Integer> numbers = new HashMap<>();
        for (CheckedFile file : files) {
            symbols.add(file.occurrences().stream()
                    .map(Occurrence::symbol)
                    .map(symbol -> new Binding(
                            numbers.computeIfAbsent(References.identity(symbol), key -> numbers.size()), symbol.kind()))
                    .toList());
        }
    }

    /** Refuses a new name that brings an error, or makes any name mean something else. */
    void requireSame(NameBindings after, String newName) {
        for (int i = 0; i < files.size(); i++) {
            Set<String> known = files.get(i).errors().stream()
                    .map(NameBindings::kindAndLine)
                    .collect(Collectors.toSet());
            for (Diagnostic error : after.files.get(i).errors()) {
                if (!known.contains(kindAndLine(error))) {
                    throw new Refusal("`" + newName + "` would cause an error at "
                            + Positions.describe(error.file(), error.span().start()) + ": " + error.message());
                }
            }
        }
        for (int i = 0; i < files.size(); i++) {
            int changed = Arrays.mismatch(
                    symbols.get(i).toArray(), after.symbols.get(i).toArray());
            if (changed >= 0) {
                CheckedFile file = changed < after.symbols.get(i).size() ? after.files.get(i) : files.get(i);
                Occurrence name = file.occurrences().get(changed);
                throw new Refusal(
                        "`" + newName + "` would change what `" + name.symbol().name() + "` means at "
                                + Positions.describe(name.file(), name.span().start()));
            }
        }
    }

    private static String kindAndLine(Diagnostic error) {
        return error.code().id() + ":" + error.line();
    }
}
