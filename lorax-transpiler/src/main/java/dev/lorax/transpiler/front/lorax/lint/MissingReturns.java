package dev.lorax.transpiler.front.lorax.lint;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a routine that can run off its end, where the checker has put a {@code return} of the default. */
final class MissingReturns extends FlowAnalysis<Void> {
    private final Reporter report;
    private final Span brace;

    private MissingReturns(Reporter report, Span brace) {
        this.report = report;
        this.brace = brace;
    }

    static void check(Routine routine, Reporter report) {
        List<Stmt> statements = routine.body().statements();
        // The lambda `k -> {}` reads as one that gives an empty list, and does.
        if (statements.size() > (routine.symbol() == null ? 1 : 0)
                && statements.get(statements.size() - 1) instanceof Stmt.Return last
                && report.file().text(last.span()).equals("}")) {
            new MissingReturns(report, last.span()).analyse(routine, List.of());
        }
    }

    @Override
    void afterOperation(Expr operation) {}

    @Override
    void afterStore(Expr variable, @Nullable Expr value) {}

    @Override
    void atReturn(Stmt.Return statement) {
        Expr value = statement.value();
        if (value != null && statement.span().equals(brace)) {
            report(() -> report.warn(
                    CheckCode.MISSING_RETURN,
                    brace,
                    "this function can reach its end, where it gives the default " + quote(value.type()),
                    "add a `return`"));
        }
    }
}
