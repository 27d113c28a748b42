package dev.lorax.transpiler.front;

import dev.lorax.transpiler.diagnostic.Code;
import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.diagnostic.Excerpts;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects the diagnostics of one piece of one file. */
public final class Reporter {
    private final Reports reports;
    private final SourceFile file;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private Function<Diagnostic, @Nullable Diagnostic> revision = diagnostic -> diagnostic;

    Reporter(Reports reports, SourceFile file) {
        this.reports = reports;
        this.file = file;
    }

    /** What stands for an expression whose error has been reported. */
    public static Expr invalid(Span span) {
        return Exprs.nullOf(Type.Simple.ERROR, span);
    }

    /** A name or a type between backticks, cut short if it is long. */
    public static String quote(Object code) {
        return Excerpts.quote(code.toString());
    }

    public static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** A hint that shows the signatures of what was called, which are given a line each. */
    public static String accepted(String heads) {
        return (heads.contains("\n") ? "it takes one of these forms:\n" + heads.indent(2) : "it is `" + heads + "`")
                .stripTrailing();
    }

    /** Those of the whole compilation. */
    public Reports all() {
        return reports;
    }

    public SourceFile file() {
        return file;
    }

    public void add(Diagnostic diagnostic) {
        diagnostics.add(diagnostic);
    }

    public void error(Code code, Span span, String message) {
        error(code, span, message, null);
    }

    public void error(Code code, Span span, String message, @Nullable String hint) {
        add(Diagnostic.of(code, file, span, message).withHint(hint));
    }

    public void warn(Code code, Span span, String message, String hint) {
        error(code, span, message, hint);
    }

    public Expr fail(Code code, Span span, String message) {
        return fail(code, span, message, null);
    }

    /** Reports an error, and gives what stands for the expression. */
    public Expr fail(Code code, Span span, String message, @Nullable String hint) {
        error(code, span, message, hint);
        return invalid(span);
    }

    /** Reports an error or a warning whose hint may carry its fix, and gives what stands for a faulty expression. */
    public Expr advise(Code code, Span span, String message, @Nullable Hint hint) {
        add(Diagnostic.of(code, file, span, message).with(hint));
        return invalid(span);
    }

    public void duplicate(Name again, Span first) {
        add(Diagnostic.of(CheckCode.DUPLICATE, file, again.span(), quote(again.text()) + " is already declared")
                .withRelated(file, first, "first declared here"));
    }

    /** A point to come back to, for checking something on trial. */
    public int mark() {
        return diagnostics.size();
    }

    public boolean hasErrorsSince(int mark) {
        return diagnostics.subList(mark, diagnostics.size()).stream().anyMatch(Diagnostic::isError);
    }

    public void forgetSince(int mark) {
        diagnostics.subList(mark, diagnostics.size()).clear();
    }

    /** Changes all that has been or will be said here, when it is handed on. Null leaves a diagnostic out. */
    public void revise(Function<Diagnostic, @Nullable Diagnostic> change) {
        revision = change;
    }

    Stream<Diagnostic> said() {
        return diagnostics.stream().map(revision).filter(Objects::nonNull);
    }
}
