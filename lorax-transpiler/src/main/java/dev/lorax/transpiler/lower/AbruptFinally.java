package dev.lorax.transpiler.lower;

import dev.lorax.transpiler.ir.Flow;
import dev.lorax.transpiler.ir.Rewriter;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Unit;
import java.util.List;

/**
 * Java warns of a {@code finally} that cannot reach its end, as in {@code finally { return 1; }}, so the class gets
 * {@code @SuppressWarnings("finally")}. Only the lowered code tells, since an expression may have become a {@code throw}.
 */
final class AbruptFinally extends Rewriter {
    private boolean isFound;

    private AbruptFinally() {}

    static Unit excuse(Unit unit) {
        AbruptFinally search = new AbruptFinally();
        unit.functions().forEach(function -> search.block(function.body()));
        return search.isFound ? unit.withJavaWarning("finally") : unit;
    }

    @Override
    public void statement(Stmt statement, List<Stmt> out) {
        isFound |=
                statement instanceof Stmt.Try attempt && attempt.always() != null && !Flow.completes(attempt.always());
        super.statement(statement, out);
    }
}
