package dev.lorax.lsp.feature;

import dev.lorax.lsp.analysis.CheckedFile;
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
    /** A longer type would push the code out of sight. A hover has all of it. */
    private static final int MOST_LETTERS = 80;

    private InlayHints() {}

    public static List<InlayHint> in(CheckedFile checked, Range range) {
        Span wanted = Positions.span(checked.file(), range);
        return checked.inferredTypes().stream()
                .filter(inferred -> wanted.touches(inferred.name().end()))
                .filter(inferred -> !checked.file().text(inferred.name()).equals("_"))
                .sorted(Comparator.comparingInt(inferred -> inferred.name().end()))
                .map(InlayHints::of)
                .toList();
    }

    private static InlayHint of(Index.InferredType inferred) {
        String type = inferred.type();
        String shown = type.length() > MOST_LETTERS ? type.substring(0, MOST_LETTERS) + "..." : type;
        InlayHint hint =
                new InlayHint(Positions.range(inferred.file(), inferred.name()).getEnd(), Either.forLeft(": " + shown));
        hint.setKind(InlayHintKind.Type);
        return hint;
    }
}
