package dev.lorax.transpiler.ir;

import java.util.ArrayList;
import java.util.List;

/** Rebuilds code from the top down. As it stands it changes nothing; a pass overrides what it cares about. */
public abstract class Rewriter {
    public Expr expression(Expr expression) {
        if (expression instanceof Expr.Lambda lambda) {
            return lambda.withBody(block(lambda.body()));
        }
        if (expression instanceof Expr.Yielding yielding) {
            return new Expr.Yielding(block(yielding.body()), yielding.type(), yielding.span());
        }
        if (expression instanceof Expr.Sequence sequence) {
            return new Expr.Sequence(
                    statements(sequence.statements()), expression(sequence.value()), sequence.type(), sequence.span());
        }
        List<Expr> operands = expression.operands();
        List<Expr> rewritten = null;
        for (int i = 0; i < operands.size(); i++) {
            Expr operand = expression(operands.get(i));
            if (isNew(operand, operands.get(i))) {
                rewritten = rewritten == null ? new ArrayList<>(operands) : rewritten;
                rewritten.set(i, operand);
            }
        }
        return rewritten == null ? expression : expression.withOperands(rewritten);
    }

    @SuppressWarnings("ReferenceEquality") // equals would walk both trees
    private static boolean isNew(Expr rewritten, Expr original) {
        return rewritten != original;
    }

    /** Adds what a statement becomes, which may be several statements or none. */
    public void statement(Stmt statement, List<Stmt> out) {
        out.add(statement instanceof Stmt.Block block ? block(block) : statement.rewriteParts(this));
    }

    public List<Stmt> statements(List<Stmt> statements) {
        List<Stmt> out = new ArrayList<>(statements.size());
        for (Stmt statement : statements) {
            statement(statement, out);
        }
        return out;
    }

    public Stmt.Block block(Stmt.Block block) {
        return block.rewriteParts(this);
    }
}
