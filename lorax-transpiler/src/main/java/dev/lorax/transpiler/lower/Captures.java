package dev.lorax.transpiler.lower;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.Rewriter;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.lower.analysis.Usage;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * A Java lambda may capture only what is never reassigned. A variable that is both goes into a cell.
 *
 * <pre>{@code
 * int n; return () -> ++n;       int[] n = {0}; return () -> ++n[0];
 * }</pre>
 */
final class Captures extends Rewriter {
    private final Usage usage;

    private Captures(Usage usage) {
        this.usage = usage;
    }

    static Member.Function box(Member.Function function) {
        List<Local> parameters = new ArrayList<>(function.parameters());
        return function.with(
                parameters, new Captures(Usage.in(function.body())).withCellsFor(parameters, function.body()));
    }

    /** Replaces each shared parameter in the list by a new one, from which the body fills a cell. */
    private Stmt.Block withCellsFor(List<Local> parameters, Stmt.Block body) {
        Span span = Span.at(body.span().start());
        List<Stmt> statements = new ArrayList<>();
        for (int i = 0; i < parameters.size(); i++) {
            Local shared = parameters.get(i);
            if (usage.isShared(shared)) {
                parameters.set(i, Local.declared(shared.name(), shared.type()));
                statements.add(new Stmt.Declare(shared, new Expr.LocalRef(parameters.get(i), span), true, span));
            }
        }
        statements.addAll(statements(body.statements()));
        return body.with(statements);
    }

    @Override
    public Expr expression(Expr expression) {
        if (expression instanceof Expr.Lambda lambda) {
            List<Local> parameters = new ArrayList<>(lambda.parameters());
            return new Expr.Lambda(parameters, withCellsFor(parameters, lambda.body()), lambda.type(), lambda.span());
        }
        return super.expression(expression);
    }

    @Override
    public void statement(Stmt statement, List<Stmt> out) {
        if (statement instanceof Stmt.Declare declare && usage.isShared(declare.local())) {
            Expr value = declare.value() == null
                    ? Exprs.zero(declare.local().type(), declare.span())
                    : expression(declare.value());
            out.add(new Stmt.Declare(declare.local(), value, true, declare.span()));
        } else if (statement instanceof Stmt.ForEach loop) {
            List<Local> variable = new ArrayList<>(List.of(loop.variable()));
            Stmt.Block body = withCellsFor(variable, loop.body());
            out.add(new Stmt.ForEach(variable.get(0), expression(loop.source()), body, loop.span()));
        } else {
            super.statement(statement, out);
        }
    }
}
