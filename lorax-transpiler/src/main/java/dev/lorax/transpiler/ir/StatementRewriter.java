package dev.lorax.transpiler.ir;

/** Rewrites the statements of one function or lambda, and leaves its expressions, and so inner lambdas, alone. */
public abstract class StatementRewriter extends Rewriter {
    @Override
    public final Expr expression(Expr expression) {
        return expression;
    }
}
