package dev.lorax.transpiler.diagnostic;

import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An error or a warning.
 *
 * @param message one line, starting in lower case, with code between backticks
 * @param related other places that explain this one
 * @param hint the fix, where it is known; it may have several lines
 */
public record Diagnostic(
        Code code,
        SourceFile file,
        Span span,
        String message,
        List<Related> related,
        @Nullable String hint) {

    /** Another place, and what it has to do with the diagnostic. */
    public record Related(SourceFile file, Span span, String label) {
        private static final String INCLUDED = "included here";

        public boolean isInclusion() {
            return label.equals(INCLUDED);
        }
    }

    public static Diagnostic of(Code code, SourceFile file, Span span, String message) {
        return new Diagnostic(code, file, span, message, List.of(), null);
    }

    public Diagnostic withHint(@Nullable String fix) {
        return new Diagnostic(code, file, span, message, related, fix);
    }

    public Diagnostic withRelated(SourceFile otherFile, Span otherSpan, String label) {
        List<Related> places = new ArrayList<>(related);
        places.add(new Related(otherFile, otherSpan, label));
        return new Diagnostic(code, file, span, message, List.copyOf(places), hint);
    }

    /** Tells how the file came to be read. */
    public Diagnostic includedBy(List<SourceFile.Inclusion> route) {
        List<Related> places = new ArrayList<>(related);
        route.forEach(step -> places.add(new Related(step.file(), step.span(), Related.INCLUDED)));
        return new Diagnostic(code, file, span, message, List.copyOf(places), hint);
    }

    public boolean isError() {
        return code.number() < Code.FIRST_WARNING;
    }

    public int line() {
        return file.line(span.start());
    }

    public int column() {
        return file.column(span.start());
    }
}
