package dev.lorax.transpiler.front;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.diagnostic.Excerpts;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The syntax errors of one file. */
public final class Problems {
    /** How deep blocks, and apart from them expressions, may nest. */
    public static final int DEEPEST = 256;

    public static final int LONGEST_NAME = 10_000;

    private static final int MOST = 100;

    private final SourceFile file;
    private final List<Diagnostic> found = new ArrayList<>();
    private boolean hasGivenUp;

    /** Ends the reading of a file, for a reason that has been reported. */
    public static final class GivenUp extends RuntimeException {
        private static final long serialVersionUID = 1;

        private GivenUp() {
            super(null, null, false, false);
        }
    }

    public Problems(SourceFile file) {
        this.file = file;
    }

    public Diagnostic error(SyntaxCode code, Span span, String message) {
        return Diagnostic.of(code, file, span, message);
    }

    public void report(SyntaxCode code, Span span, String message, @Nullable String hint) {
        report(error(code, span, message).withHint(hint));
    }

    public void advise(SyntaxCode code, Span span, String message, @Nullable Hint hint) {
        report(error(code, span, message).with(hint));
    }

    public void report(Diagnostic problem) {
        if (found.size() == MOST) {
            String message = "more than " + MOST + " syntax errors; the rest of the file was not read";
            throw giveUp(error(SyntaxCode.TOO_MANY_ERRORS, problem.span(), message));
        }
        found.add(problem);
    }

    /** For a misuse of text that did parse, which another error on its line would better explain. */
    public void reportIfAlone(SyntaxCode code, Span span, String message, String hint) {
        adviseIfAlone(code, span, message, Hint.of(hint));
    }

    public void adviseIfAlone(SyntaxCode code, Span span, String message, Hint hint) {
        int line = file.line(span.start());
        if (found.stream().noneMatch(other -> file.line(other.span().start()) == line)) {
            advise(code, span, message, hint);
        }
    }

    public GivenUp giveUp(Diagnostic reason) {
        found.add(reason);
        hasGivenUp = true;
        return new GivenUp();
    }

    /** Gives up because of "blocks", "expressions" or "types". */
    public GivenUp tooDeep(String what, Span span) {
        return giveUp(nestedTooDeep(what + " are", span));
    }

    public Diagnostic nestedTooDeep(String subject, Span span) {
        return error(
                        SyntaxCode.NESTED_TOO_DEEP,
                        span,
                        subject + " nested more than " + DEEPEST + " deep, which is the limit")
                .withHint("move the inner part into a function or a variable");
    }

    public Diagnostic nameTooLong(Span name) {
        return Diagnostic.of(CheckCode.NAME_TOO_LONG, file, name, "a name has at most 10,000 characters");
    }

    public Diagnostic outOfMemory() {
        return error(SyntaxCode.OUT_OF_MEMORY, new Span(0, 0), "there is not enough memory to read this file")
                .withHint("split the file or its longest expression, or give Java more memory with `-Xmx`");
    }

    public boolean hasGivenUp() {
        return hasGivenUp;
    }

    /** A piece of the file, as a message quotes it. */
    public String quote(Span span) {
        return Excerpts.quote(file.text(span));
    }

    public List<Diagnostic> inTextOrder() {
        found.sort(Comparator.comparingInt(problem -> problem.span().start()));
        return found;
    }
}
