package dev.lorax.transpiler.ir;

import java.util.Map;

/** Puts expressions in the place of locals. One that is assigned can only give way to another local. */
public class Substitution extends Rewriter {
    private final Map<Local, Expr> replacements;

    public Substitution(Map<Local, Expr> replacements) {
        this.replacements = replacements;
    }

    @Override
    public Expr expression(Expr expression) {
        if (expression instanceof Expr.LocalRef reference) {
            Expr replacement = replacements.getOrDefault(reference.local(), reference);
            return replacement instanceof Expr.LocalRef other
                    ? new Expr.LocalRef(other.local(), reference.span())
                    : replacement;
        } else if (expression instanceof Expr.Assign assign) {
            return new Expr.Assign(expression(assign.target()), expression(assign.value()), assign.span());
        } else if (expression instanceof Expr.Step step) {
            return new Expr.Step(expression(step.target()), step.isIncrement(), step.isPrefix(), step.span());
        }
        return super.expression(expression);
    }
}
