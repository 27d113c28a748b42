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
 * @param fix the edits to the file that do what the hint says, or else the message; none where the author has to choose
 */
public record Diagnostic(
        Code code,
        SourceFile file,
        Span span,
        String message,
        List<Related> related,
        @Nullable String hint,
        List<Edit> fix) {
    /** Another place, and what it has to do with the diagnostic. */
    public record Related(SourceFile file, Span span, String label) {
        private static final String INCLUDED = "included here";

        public boolean isInclusion() {
            return label.equals(INCLUDED);
        }
    }

    public static Diagnostic of(Code code, SourceFile file, Span span, String message) {
        return new Diagnostic(code, file, span, message, List.of(), null, List.of());
    }

    public Diagnostic withHint(@Nullable String advice) {
        return new Diagnostic(code, file, span, message, related, advice, List.of());
    }

    public Diagnostic with(@Nullable Hint advice) {
        return advice == null ? this : new Diagnostic(code, file, span, message, related, advice.text(), advice.fix());
    }

    /** With a fix that supplies a missing sign, unless a hint tells of something better. */
    public Diagnostic supplying(String sign) {
        return hint != null || !sign.matches("[,;)\\]]")
                ? this
                : new Diagnostic(code, file, span, message, related, null, List.of(Edit.before(span, sign)));
    }

    public Diagnostic withRelated(SourceFile otherFile, Span otherSpan, String label) {
        List<Related> places = new ArrayList<>(related);
        places.add(new Related(otherFile, otherSpan, label));
        return new Diagnostic(code, file, span, message, List.copyOf(places), hint, fix);
    }

    /** Tells how the file came to be read. */
    public Diagnostic includedBy(List<SourceFile.Inclusion> route) {
        List<Related> places = new ArrayList<>(related);
        route.forEach(step -> places.add(new Related(step.file(), step.span(), Related.INCLUDED)));
        return new Diagnostic(code, file, span, message, List.copyOf(places), hint, fix);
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
