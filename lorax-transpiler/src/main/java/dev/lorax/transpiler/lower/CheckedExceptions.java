package dev.lorax.transpiler.lower;

import dev.lorax.transpiler.ir.ClassName;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Rewriter;
import dev.lorax.transpiler.ir.Stmt;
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
        Set<ClassName> outer = thrown;
        Set<ClassName> own = new HashSet<>();
        thrown = own;
        Stmt.Block body = block(original);
        thrown = outer;
        if (own.isEmpty()) {
            return body;
        }
        ClassName caught = own.size() == 1
                ? own.iterator().next()
                : own.contains(THROWABLE) ? THROWABLE : ClassName.lang("Exception");
        return body.with(List.of(new Stmt.Guarded(
                body, caught, new Span(body.span().start(), body.span().start()))));
    }

    @Override
    public void statement(Stmt statement, List<Stmt> out) {
        ClassName checked = statement instanceof Stmt.Throw raise
                ? raise.checked()
                : statement instanceof Stmt.Using using ? using.checked() : null;
        if (checked != null) {
            thrown.add(checked);
        }
        if (statement instanceof Stmt.Try attempt && !attempt.catches().isEmpty()) {
            out.add(attempt(attempt));
        } else {
            super.statement(statement, out);
        }
    }

    private Stmt attempt(Stmt.Try attempt) {
        Set<ClassName> outer = thrown;
        Set<ClassName> own = new HashSet<>();
        thrown = own;
        Stmt.Block body = block(attempt.body());
        thrown = outer;
        Stmt.Try rest =
                (Stmt.Try) new Stmt.Try(body.with(List.of()), attempt.catches(), attempt.always(), attempt.span())
                        .rewriteParts(this);
        boolean isJavas = Catches.suitJava(attempt, own);
        if (isJavas
                && rest.catches().stream()
                        .flatMap(handler -> handler.caught().stream())
                        .noneMatch(Stmt.Caught::isChecked)) {
            outer.addAll(own);
        }
        return new Stmt.Try(
                body,
                isJavas ? rest.catches() : List.of(Catches.sorting(rest.catches())),
                rest.always(),
                attempt.span());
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
