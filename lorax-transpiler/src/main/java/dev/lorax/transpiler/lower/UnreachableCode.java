package dev.lorax.transpiler.lower;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Flow;
import dev.lorax.transpiler.ir.Rewriter;
import dev.lorax.transpiler.ir.Stmt;
import java.util.ArrayList;
import java.util.List;

/**
 * Java refuses a statement that cannot be reached, and works out constant loop conditions to find one. So dead
 * statements go, and a condition that Java might work out moves into an {@code if}, where it does not.
 *
 * <pre>{@code
 * return 0; print("after");       return 0;
 * while (1 > 2) f();              while (true) { if (!(1 > 2)) break; f(); }
 * }</pre>
 */
final class UnreachableCode extends Rewriter {
    static Stmt breakUnless(Expr condition) {
        return new Stmt.If(Exprs.not(condition), List.of(new Stmt.Break(null, condition.span())), condition.span());
    }

    @Override
    public List<Stmt> statements(List<Stmt> statements) {
        List<Stmt> out = new ArrayList<>();
        for (Stmt statement : statements) {
            statement(statement, out);
            if (!out.isEmpty() && !Flow.completes(out.get(out.size() - 1))) {
                break;
            }
        }
        return out;
    }

    @Override
    public void statement(Stmt statement, List<Stmt> out) {
        if (statement instanceof Stmt.Loop loop
                && !Exprs.isTrue(loop.condition())
                && Flow.mayBeConstant(loop.condition())) {
            Stmt.Block body = loop.body().startingWith(breakUnless(loop.condition()));
            Expr always = Exprs.bool(true, loop.condition().span());
            super.statement(new Stmt.Loop(loop.start(), always, loop.step(), body, loop.span()), out);
        } else if (statement instanceof Stmt.Labeled labeled && !Flow.needsLabel(labeled.body(), labeled.label())) {
            out.addAll(block(labeled.body()).statements());
        } else {
            super.statement(statement, out);
        }
    }
}
