package dev.lorax.transpiler.lower;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Rewriter;
import java.util.Map;

/** Puts expressions in the place of locals. One that is assigned can only give way to another local. */
final class Substitution extends Rewriter {
    private final Map<Local, Expr> replacements;

    Substitution(Map<Local, Expr> replacements) {
        this.replacements = replacements;
    }

    @Override
    public Expr expression(Expr expression) {
        if (expression instanceof Expr.LocalRef reference) {
            return replacements.getOrDefault(reference.local(), reference);
        } else if (expression instanceof Expr.Assign assign) {
            return new Expr.Assign(expression(assign.target()), expression(assign.value()), assign.span());
        } else if (expression instanceof Expr.Step step) {
            return new Expr.Step(expression(step.target()), step.isIncrement(), step.isPrefix(), step.span());
        }
        return super.expression(expression);
    }
}
