package dev.lorax.transpiler.syntax;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.diagnostic.Excerpts;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The syntax errors of one file. */
final class Problems {
    private static final int MOST = 100;

    private final SourceFile file;
    private final List<Diagnostic> found = new ArrayList<>();
    private boolean hasGivenUp;

    /** Ends the reading of a file, for a reason that has been reported. */
    static final class GivenUp extends RuntimeException {
        private static final long serialVersionUID = 1;

        private GivenUp() {
            super(null, null, false, false);
        }
    }

    Problems(SourceFile file) {
        this.file = file;
    }

    Diagnostic error(SyntaxCode code, Span span, String message) {
        return Diagnostic.of(code, file, span, message);
    }

    void report(SyntaxCode code, Span span, String message, @Nullable String hint) {
        report(error(code, span, message).withHint(hint));
    }

    void report(Diagnostic problem) {
        if (found.size() == MOST) {
            String message = "more than " + MOST + " syntax errors; the rest of the file was not read";
            throw giveUp(error(SyntaxCode.TOO_MANY_ERRORS, problem.span(), message));
        }
        found.add(problem);
    }

    /** For a misuse of text that did parse, which another error on its line would better explain. */
    void reportIfAlone(SyntaxCode code, Span span, String message, String hint) {
        int line = file.line(span.start());
        if (found.stream().noneMatch(other -> file.line(other.span().start()) == line)) {
            report(code, span, message, hint);
        }
    }

    GivenUp giveUp(Diagnostic reason) {
        found.add(reason);
        hasGivenUp = true;
        return new GivenUp();
    }

    boolean hasGivenUp() {
        return hasGivenUp;
    }

    /** A piece of the file, as a message quotes it. */
    String quote(Span span) {
        return Excerpts.quote(file.text(span));
    }

    List<Diagnostic> inTextOrder() {
        found.sort(Comparator.comparingInt(problem -> problem.span().start()));
        return found;
    }
}
