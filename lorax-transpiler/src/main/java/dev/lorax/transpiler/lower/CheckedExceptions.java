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
    public Expr expression(Expr expression) {
        if (expression instanceof Expr.JavaCall call && call.method().thrown() != null) {
            thrown.add(call.method().thrown());
        }
        return expression instanceof Expr.Lambda lambda
                ? lambda.withBody(body(lambda.body()))
                : super.expression(expression);
    }
}
