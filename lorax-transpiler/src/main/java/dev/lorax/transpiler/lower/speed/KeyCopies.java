package dev.lorax.transpiler.lower.speed;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Rewriter;
import dev.lorax.transpiler.ir.StatementRewriter;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Walk;
import dev.lorax.transpiler.lower.analysis.Changes;
import java.util.List;

/**
 * An assignment to an entry of a dict copies its key before the right side runs. This pass drops the copy where that
 * side cannot edit a string.
 *
 * <pre>{@code
 * put(d, copyKey(word), count(t))       put(d, word, count(t))
 * }</pre>
 */
public final class KeyCopies extends StatementRewriter {
    private final Changes changes;

    public KeyCopies(Changes changes) {
        this.changes = changes;
    }

    @Override
    public void statement(Stmt statement, List<Stmt> out) {
        if (!Walk.any(statement, step -> Exprs.is(step, Intrinsic.COPY_KEY))) {
            out.add(statement);
        } else if (!changes.mayChange(Changes.Kind.STRINGS, statement)) {
            new WithoutCopies().statement(statement, out);
        } else {
            super.statement(statement, out);
        }
    }

    private static final class WithoutCopies extends Rewriter {
        @Override
        public Expr expression(Expr original) {
            Expr expression = super.expression(original);
            return Exprs.is(expression, Intrinsic.COPY_KEY)
                    ? expression.operands().get(0)
                    : expression;
        }
    }
}
