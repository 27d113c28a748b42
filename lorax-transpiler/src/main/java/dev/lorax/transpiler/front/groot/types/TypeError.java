package dev.lorax.transpiler.front.groot.types;

import dev.lorax.transpiler.diagnostic.Code;
import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.lower.size.LimitCode;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Ends the inference of a form, at its first error. */
final class TypeError extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Function<SourceFile, Diagnostic> wording;

    TypeError(Code code, Span span, String message, @Nullable String hint) {
        this(file -> Diagnostic.of(code, file, span, message).withHint(hint));
    }

    private TypeError(Function<SourceFile, Diagnostic> wording) {
        super(null, null, false, false);
        this.wording = wording;
    }

    static TypeError tooLarge(Span span) {
        String message = "a type has at most 1,000 parts, and the type of this has more";
        return new TypeError(LimitCode.TYPE_TOO_LARGE, span, message, null);
    }

    /** With a note at another place. One at the place of the error itself would tell nothing. */
    TypeError withRelated(Span place, String label) {
        return new TypeError(file -> {
            Diagnostic error = in(file);
            return error.span().equals(place) ? error : error.withRelated(file, place, label);
        });
    }

    TypeError with(@Nullable Hint hint) {
        return new TypeError(file -> in(file).with(hint));
    }

    Diagnostic in(SourceFile file) {
        return wording.apply(file);
    }
}
