package dev.lorax.transpiler.front;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.diagnostic.Excerpts;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Collects the syntax errors of one file, and words those that every language has. */
public final class SyntaxProblems {
    private static final int MAX_ERRORS = 100;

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

    private SyntaxProblems(SourceFile file) {
        this.file = file;
    }

    /**
     * Runs a parser over a file, whatever it holds, and reports its errors in the order of the text.
     *
     * @return null if the file is too large, or the parser gives up or runs out of memory
     */
    public static <T> @Nullable T parse(
            SourceFile file, Consumer<Diagnostic> report, Function<SyntaxProblems, T> parser) {
        // No encoding takes less than a byte for a character; text from an editor has not been through the decoder.
        if (file.text().length() > TextLimits.MAX_BYTES) {
            report.accept(TextLimits.tooLarge(file));
            return null;
        }
        SyntaxProblems problems = new SyntaxProblems(file);
        try {
            return parser.apply(problems);
        } catch (GivenUp reported) {
            return null;
        } catch (StackOverflowError | OutOfMemoryError exhausted) {
            report.accept(TextLimits.outOfMemory(file));
            return null;
        } finally {
            problems.found.sort(
                    Comparator.comparingInt(problem -> problem.span().start()));
            problems.found.forEach(report);
        }
    }

    public SourceFile file() {
        return file;
    }

    public void report(SyntaxCode code, Span span, String message, @Nullable String hint) {
        report(error(code, span, message).withHint(hint));
    }

    public void report(SyntaxCode code, Span span, String message, @Nullable Hint hint) {
        report(error(code, span, message).with(hint));
    }

    public void report(Diagnostic problem) {
        if (found.size() == MAX_ERRORS) {
            String message = "more than " + MAX_ERRORS + " syntax errors; the rest of the file was not read";
            throw giveUp(error(SyntaxCode.TOO_MANY_ERRORS, problem.span(), message));
        }
        found.add(problem);
    }

    public void reportIfAlone(SyntaxCode code, Span span, String message, String hint) {
        reportIfAlone(code, span, message, Hint.of(hint));
    }

    /** For a misuse of text that did parse, which another error on its line would better explain. */
    public void reportIfAlone(SyntaxCode code, Span span, String message, Hint hint) {
        int line = file.line(span.start());
        if (found.stream().noneMatch(other -> other.line() == line)) {
            report(code, span, message, hint);
        }
    }

    public GivenUp giveUp(Diagnostic reason) {
        found.add(reason);
        hasGivenUp = true;
        return new GivenUp();
    }

    /** Gives up because of "blocks", "expressions" or "types". */
    public GivenUp tooDeep(String what, Span span) {
        return giveUp(TextLimits.nestedTooDeep(what, file, span));
    }

    public boolean hasGivenUp() {
        return hasGivenUp;
    }

    /** Makes an error, and does not report it. Nor do the methods below. */
    public Diagnostic error(SyntaxCode code, Span span, String message) {
        return Diagnostic.of(code, file, span, message);
    }

    public Diagnostic expected(String what, Span found) {
        return error(SyntaxCode.UNEXPECTED_TOKEN, found, "expected " + what + ", found " + quote(found));
    }

    public Diagnostic closesNothing(Span bracket) {
        return error(SyntaxCode.UNEXPECTED_TOKEN, bracket, "this " + quote(bracket) + " closes nothing");
    }

    public Diagnostic elseWithoutIf(Span word) {
        return error(SyntaxCode.MISPLACED, word, "this " + quote(word) + " has no `if`");
    }

    /** Adds the place of the bracket that an error has left open. */
    public Diagnostic withOpener(Diagnostic problem, Span opener) {
        return problem.withRelated(file, opener, "to close this " + quote(opener));
    }

    /** A piece of the file, as a message quotes it. */
    public String quote(Span span) {
        return Excerpts.quote(file.text(span));
    }
}
