package dev.lorax.transpiler.lower;

import dev.lorax.transpiler.ir.Flow;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Unit;
import dev.lorax.transpiler.ir.Walk;

/**
 * Java warns of a {@code finally} that cannot reach its end, as in {@code finally { return 1; }}, so the class gets
 * {@code @SuppressWarnings("finally")}. Only the lowered code tells, since an expression may have become a {@code throw}.
 */
final class AbruptFinally {
    private AbruptFinally() {}

    static Unit suppressWarning(Unit unit) {
        boolean isFound = unit.functions().stream()
                .anyMatch(function -> Walk.any(function.body(), AbruptFinally::hasOne, expression -> false));
        return isFound ? unit.withJavaWarning("finally") : unit;
    }

    private static boolean hasOne(Stmt statement) {
        return statement instanceof Stmt.Try attempt && attempt.always() != null && !Flow.completes(attempt.always());
    }
}
