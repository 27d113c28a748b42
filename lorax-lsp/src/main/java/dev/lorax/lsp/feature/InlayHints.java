package dev.lorax.lsp.feature;

import dev.lorax.lsp.analysis.Checked;
import dev.lorax.lsp.text.Positions;
import dev.lorax.transpiler.index.Index;
import dev.lorax.transpiler.source.Span;
import java.util.Comparator;
import java.util.List;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintKind;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The types that the checker has inferred, each behind its name. */
public final class InlayHints {
    private InlayHints() {}

    public static List<InlayHint> in(Checked checked, Range range) {
        Span wanted = Positions.span(checked.file(), range);
        return checked.inferredTypes().stream()
                .filter(inferred -> wanted.touches(inferred.name().end()))
                .sorted(Comparator.comparingInt(inferred -> inferred.name().end()))
                .map(InlayHints::of)
                .toList();
    }

    private static InlayHint of(Index.InferredType inferred) {
        InlayHint hint = new InlayHint(
                Positions.range(inferred.file(), inferred.name()).getEnd(), Either.forLeft(": " + inferred.type()));
        hint.setKind(InlayHintKind.Type);
        return hint;
    }
}
