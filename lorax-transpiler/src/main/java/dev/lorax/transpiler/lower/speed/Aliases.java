package dev.lorax.transpiler.lower.speed;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Rewriter;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Substitution;
import dev.lorax.transpiler.lower.analysis.Usage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Drops the temporaries that only copy a local which keeps its value.
 *
 * <pre>{@code
 * node = t; setValue(node, value(node) + f())       setValue(t, value(t) + f())
 * }</pre>
 */
public final class Aliases extends Rewriter {
    private final Usage usage;

    public Aliases(Usage usage) {
        this.usage = usage;
    }

    @Override
    public Expr expression(Expr original) {
        Expr expression = super.expression(original);
        if (!(expression instanceof Expr.Sequence sequence)) {
            return expression;
        }
        Map<Local, Expr> aliases = new HashMap<>();
        List<Stmt> kept = new ArrayList<>();
        for (Stmt statement : sequence.statements()) {
            if (statement instanceof Stmt.Declare declare
                    && declare.local().isTemporary()
                    && declare.value() instanceof Expr.LocalRef source
                    && !source.local().isTemporary()
                    && usage.survives(source.local(), List.of(Exprs.evaluate(sequence)))
                    && !(usage.isCaptured(declare.local()) && usage.isAssigned(source.local()))) {
                aliases.put(declare.local(), source);
            } else {
                kept.add(statement);
            }
        }
        return aliases.isEmpty() ? sequence : new Substitution(aliases).expression(Exprs.after(kept, sequence.value()));
    }
}
