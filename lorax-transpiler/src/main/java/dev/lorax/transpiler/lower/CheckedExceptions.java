package dev.lorax.transpiler.lower;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Flow;
import dev.lorax.transpiler.ir.Rewriter;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.source.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Lorax has no checked exceptions. A function or a lambda that calls for one turns it into a fault.
 *
 * <pre>{@code
 * return Files.size(p);       try { return Files.size(p); } catch (IOException e) { throw LoraxException.from(e); }
 * }</pre>
 */
final class CheckedExceptions extends Rewriter {
    private static final ClassName THROWABLE = ClassName.lang("Throwable");

    private Set<ClassName> thrown = new HashSet<>();

    Stmt.Block body(Stmt.Block original) {
        Set<ClassName> own = new HashSet<>();
        Stmt.Block body = collecting(own, original);
        if (own.isEmpty()) {
            return body;
        }
        return body.with(List.of(
                new Stmt.Guarded(body, covering(own), Span.at(body.span().start()))));
    }

    private static ClassName covering(Set<ClassName> classes) {
        if (classes.size() == 1) {
            return classes.iterator().next();
        }
        return classes.contains(THROWABLE) ? THROWABLE : ClassName.lang("Exception");
    }

    @Override
    public void statement(Stmt statement, List<Stmt> out) {
        if (statement instanceof Stmt.Throw raise && raise.checked() != null) {
            thrown.add(raise.checked());
        } else if (statement instanceof Stmt.Using using && using.checked() != null) {
            thrown.add(using.checked());
        }
        if (statement instanceof Stmt.Try attempt) {
            out.add(attempt(attempt));
        } else {
            super.statement(statement, out);
        }
    }

    /** Java refuses a catch for what cannot reach it, so only what leaves the statement counts as thrown. */
    private Stmt attempt(Stmt.Try attempt) {
        Set<ClassName> inBody = new HashSet<>();
        Set<ClassName> leaving = new HashSet<>();
        Stmt.Block body = collecting(inBody, attempt.body());
        List<Stmt.Catch> catches = attempt.catches().stream()
                .map(each ->
                        new Stmt.Catch(each.caught(), each.variable(), collecting(leaving, each.body()), each.span()))
                .toList();
        boolean staysAsWritten = catches.isEmpty() || Catches.workInJava(attempt, inBody);
        if (staysAsWritten
                && catches.stream()
                        .flatMap(handler -> handler.caught().stream())
                        .noneMatch(Stmt.Caught::isChecked)) {
            leaving.addAll(inBody);
        }
        Stmt.Block always = attempt.always() == null ? null : block(attempt.always());
        if (always == null || Flow.completes(always)) {
            thrown.addAll(leaving);
        }
        return new Stmt.Try(
                body, staysAsWritten ? catches : List.of(Catches.dispatching(catches)), always, attempt.span());
    }

    /** Rewrites a block, and adds what it throws to {@code own} rather than to what is thrown round it. */
    private Stmt.Block collecting(Set<ClassName> own, Stmt.Block original) {
        Set<ClassName> outer = thrown;
        thrown = own;
        Stmt.Block rewritten = block(original);
        thrown = outer;
        return rewritten;
    }

    @Override
    public Expr expression(Expr expression) {
        if (expression instanceof Expr.JavaCall call && call.method().thrown() != null) {
            thrown.add(call.method().thrown());
        }
        return expression instanceof Expr.Lambda lambda
                ? lambda.withBody(body(lambda.body()))
                : super.expression(expression);
    }
}
