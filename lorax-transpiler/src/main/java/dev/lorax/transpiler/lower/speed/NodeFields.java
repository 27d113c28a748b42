package dev.lorax.transpiler.lower.speed;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.Rewriter;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Substitution;
import dev.lorax.transpiler.ir.Unit;
import dev.lorax.transpiler.ir.Walk;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A record is immutable, and a node that pointed to one would cost a second object, and a new one at each assignment.
 * So a record brings a class of node that holds its fields, and its file reads and writes them there.
 *
 * <pre>{@code
 * t@.pay += 5;       setPay(t, payOf(t) + 5);
 * }</pre>
 */
public final class NodeFields extends Rewriter {
    private final Set<Type> inNodes = new HashSet<>();

    /** Takes the records that the file puts in trees, and those that it offers to other files unless it is a program. */
    public NodeFields(Unit unit) {
        Set<Type> others = new HashSet<>();
        boolean isLibrary = unit.main().isEmpty();
        for (Member member : unit.members()) {
            if (member instanceof Member.RecordClass declared
                    && !declared.type().fields().isEmpty()) {
                (isLibrary && !declared.isPrivate() ? inNodes : others).add(declared.type());
            }
        }
        if (!others.isEmpty()) {
            Consumer<Expr> note = expression -> {
                if (expression.type() instanceof Type.Tree tree && others.remove(tree.element())) {
                    inNodes.add(tree.element());
                }
            };
            unit.functions().forEach(function -> Walk.each(function.body(), note));
        }
    }

    public Member.RecordClass mark(Member.RecordClass declared) {
        return inNodes.contains(declared.type()) ? declared.withNode() : declared;
    }

    @Override
    public Expr expression(Expr original) {
        Expr expression = super.expression(original);
        if (expression instanceof Expr.Field field && isRecordInNode(field.owner())) {
            Span span = field.owner().span();
            Expr node = field.owner().operands().get(0);
            return Exprs.builtin(Intrinsic.FIELD, field.type(), span, node, Exprs.integer(field.index(), span));
        }
        return expression;
    }

    private boolean isRecordInNode(Expr value) {
        return (Exprs.is(value, Intrinsic.VALUE) || Exprs.is(value, Intrinsic.NODE_VALUE))
                && inNodes.contains(value.type());
    }

    @Override
    public void statement(Stmt statement, List<Stmt> out) {
        if (statement instanceof Stmt.Evaluate step) {
            out.add(new Stmt.Evaluate(discarded(expression(step.expression())), step.span()));
        } else {
            super.statement(statement, out);
        }
    }

    /** Rewrites an assignment whose result, the whole record, is not used. */
    private Expr discarded(Expr expression) {
        if (expression instanceof Expr.Sequence sequence) {
            return withoutTemporary(sequence.statements(), discarded(sequence.value()));
        }
        if (Exprs.is(expression, Intrinsic.SET_VALUE)
                && expression.operands().get(1) instanceof Expr.With with
                && with.type() instanceof RecordType) {
            // The front end has pinned the node, and has worked out beforehand a value that could change anything.
            Span span = expression.span();
            Expr node = expression.operands().get(0);
            return Exprs.builtin(
                    Intrinsic.SET_FIELD, Type.Simple.VOID, span, node, Exprs.integer(with.index(), span), with.value());
        }
        return expression;
    }

    /** The other fields are no longer read, so the value need not be ready before that. */
    private static Expr withoutTemporary(List<Stmt> statements, Expr result) {
        int count = statements.size();
        if (count >= 2
                && statements.get(count - 2) instanceof Stmt.Declare ready
                && ready.local().isTemporary()
                && ready.value() != null
                && statements.get(count - 1) instanceof Stmt.Evaluate store
                && Exprs.is(store.expression(), Intrinsic.SET_FIELD)
                && store.expression().operands().get(2) instanceof Expr.LocalRef stored
                && stored.local() == ready.local()
                && result instanceof Expr.LocalRef) {
            Expr set = new Substitution(Map.of(ready.local(), ready.value())).expression(store.expression());
            return Exprs.after(statements.subList(0, count - 2), set);
        }
        return Exprs.after(statements, result);
    }
}
