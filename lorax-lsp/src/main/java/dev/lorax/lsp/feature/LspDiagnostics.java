package dev.lorax.lsp.feature;

import dev.lorax.lsp.text.Buffers;
import dev.lorax.lsp.text.Positions;
import dev.lorax.lsp.text.Texts;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Puts diagnostics into the protocol's terms. */
public final class LspDiagnostics {
    private static final String SOURCE = "lorax";

    private LspDiagnostics() {}

    public static Diagnostic of(
            dev.lorax.transpiler.diagnostic.Diagnostic found, Buffers buffers, Abilities abilities) {
        Diagnostic problem = new Diagnostic(
                Positions.range(found.file(), found.span()),
                found.hint() == null ? found.message() : found.message() + "\nhint: " + found.hint(),
                found.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                SOURCE,
                found.code().id());
        if (abilities.showsRelatedPlaces()) {
            problem.setRelatedInformation(found.related().stream()
                    .filter(related -> Texts.isSource(related.file()))
                    .map(related -> new DiagnosticRelatedInformation(
                            buffers.location(related.file(), related.span()), related.label()))
                    .toList());
        }
        return problem;
    }

    public static Diagnostic atStart(String message) {
        Position start = new Position(0, 0);
        return new Diagnostic(new Range(start, start), message, DiagnosticSeverity.Error, SOURCE);
    }
}
