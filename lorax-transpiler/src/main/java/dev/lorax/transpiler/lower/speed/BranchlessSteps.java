package dev.lorax.transpiler.lower.speed;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Rewriter;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Unit;
import dev.lorax.transpiler.ir.Walk;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A search steps to either child about as often, so the processor mispredicts half of its branches. Given a choice
 * between two numbers instead, the JIT needs no branch.
 *
 * <pre>{@code
 * if (key < t@) t = t%0; else t = t%1;       t = t.child(key < t.value() ? 0 : 1);
 * }</pre>
 */
public final class BranchlessSteps extends Rewriter {
    private final TreeSet<Integer> commentStarts = new TreeSet<>();

    public BranchlessSteps(Unit unit) {
        unit.comments().forEach(comment -> commentStarts.add(comment.span().start()));
    }

    @Override
    public Expr expression(Expr original) {
        Expr expression = super.expression(original);
        Expr merged = expression instanceof Expr.Conditional choice
                ? merge(choice.condition(), choice.then(), choice.otherwise())
                : null;
        return merged != null ? merged : expression;
    }

    @Override
    public void statement(Stmt statement, List<Stmt> out) {
        if (statement instanceof Stmt.If choice
                && choice.branches().size() == 1
                && onlyStep(choice.branches().get(0).body()) instanceof Expr.Assign then
                && onlyStep(choice.otherwise()) instanceof Expr.Assign otherwise
                && isSameLocal(then.target(), otherwise.target())
                && !hasComments(choice.span())) {
            Expr merged = merge(choice.branches().get(0).condition(), then.value(), otherwise.value());
            if (merged != null) {
                out.add(new Stmt.Evaluate(
                        new Expr.Assign(then.target(), expression(merged), then.span()), choice.span()));
                return;
            }
        }
        super.statement(statement, out);
    }

    /** Comments on the two arms would lose their places. */
    private boolean hasComments(Span span) {
        Integer next = commentStarts.ceiling(span.start());
        return next != null && next < span.end();
    }

    private static @Nullable Expr onlyStep(Stmt.@Nullable Block block) {
        return block != null
                        && block.statements().size() == 1
                        && block.statements().get(0) instanceof Stmt.Evaluate step
                ? step.expression()
                : null;
    }

    private static @Nullable Expr merge(Expr condition, Expr then, Expr otherwise) {
        if (!cannotFault(then) || !cannotFault(otherwise)) {
            return null;
        }
        Expr node = then.operands().get(0);
        if (!isSameLocal(node, otherwise.operands().get(0))
                || Walk.any(condition, step -> Exprs.assignedLocal(step) == Exprs.mentionedLocal(node))) {
            return null;
        }
        Span span = condition.span();
        Expr slot = new Expr.Conditional(
                condition, then.operands().get(1), otherwise.operands().get(1), Primitive.INT, span);
        return Exprs.builtin(Intrinsic.NODE_CHILD, then.type(), span, node, slot);
    }

    private static boolean cannotFault(Expr child) {
        Integer slot = Exprs.is(child, Intrinsic.NODE_CHILD)
                ? Exprs.intValue(child.operands().get(1))
                : null;
        return slot != null && slot >= 0;
    }

    private static boolean isSameLocal(Expr first, Expr second) {
        return first instanceof Expr.LocalRef one
                && second instanceof Expr.LocalRef other
                && one.local() == other.local();
    }
}
