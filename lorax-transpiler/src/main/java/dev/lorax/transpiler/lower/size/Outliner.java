package dev.lorax.transpiler.lower.size;

import dev.lorax.transpiler.ir.BinaryOperator;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Flow;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.StatementRewriter;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Moves some statements of a function into a part: a lambda that is called at once, which is written as a method of its
 * own. See {@link LargeFunctions}.
 */
final class Outliner extends StatementRewriter {
    private final Stmt.Block original;
    private final Predicate<Local> isUsedLater;
    private final Span span;
    private final Set<Stmt.Label> ownLabels = new HashSet<>();

    /** The jumps that leave the part, by what they jump to. The part gives a jump's position here, from 1. */
    private final Map<Object, Stmt> exits = new LinkedHashMap<>();

    private @Nullable Local result;
    private int loopDepth;

    private Outliner(Stmt.Block original, Predicate<Local> isUsedLater) {
        this.original = original;
        this.isUsedLater = isUsedLater;
        this.span = Span.at(original.span().start());
    }

    /** What takes the place of the statements: the declarations that outlive them, the call, and the jumps out. */
    static List<Stmt> outline(Stmt.Block statements, Predicate<Local> isUsedLater) {
        List<Stmt> out = new ArrayList<>();
        new Outliner(statements, isUsedLater).outline(out);
        return out;
    }

    private void outline(List<Stmt> out) {
        boolean completes = Flow.completes(original);
        List<Stmt> body = statements(withSharedVariablesOutside(out));
        if (result != null) {
            out.add(new Stmt.Declare(result, null, span));
        }
        Type outcome = exits.isEmpty() ? Type.Simple.VOID : Primitive.INT;
        if (completes && !exits.isEmpty()) {
            body.add(new Stmt.Return(Exprs.integer(0, span), span));
        }
        Type type = new Type.Function(List.of(), outcome);
        Expr part = new Expr.Lambda(List.of(), new Stmt.Block(body, span), type, span);
        Expr call = new Expr.Apply(List.of(part), outcome, span);
        if (exits.isEmpty()) {
            out.add(Exprs.evaluate(call));
            if (!completes) {
                // The part never returns, which Java has to be shown.
                out.add(new Stmt.Loop(
                        List.of(), Exprs.bool(true, span), List.of(), new Stmt.Block(List.of(), span), span));
            }
            return;
        }
        Expr exit = Exprs.store(Local.temporary("exit", Primitive.INT), call, out);
        int number = 0;
        for (Stmt jump : exits.values()) {
            Expr isTaken = Exprs.test(BinaryOperator.EQUAL, exit, Exprs.integer(++number, span), span);
            out.add(!completes && number == exits.size() ? jump : new Stmt.If(isTaken, List.of(jump), span));
        }
    }

    private List<Stmt> withSharedVariablesOutside(List<Stmt> out) {
        List<Stmt> inside = new ArrayList<>();
        for (Stmt statement : original.statements()) {
            if (statement instanceof Stmt.Declare declare && isUsedLater.test(declare.local())) {
                out.add(new Stmt.Declare(declare.local(), null, span));
                if (declare.value() != null) {
                    inside.add(Exprs.assign(declare.local(), declare.value(), declare.span()));
                }
            } else {
                inside.add(statement);
            }
        }
        return inside;
    }

    @Override
    public void statement(Stmt statement, List<Stmt> out) {
        if (statement instanceof Stmt.Return give) {
            Expr value = give.value();
            if (value != null) {
                result = result == null ? Local.temporary("result", value.type()) : result;
                out.add(Exprs.assign(result, value, give.span()));
            }
            leave(
                    Stmt.Return.class,
                    new Stmt.Return(result == null ? null : new Expr.LocalRef(result, span), span),
                    give,
                    out);
        } else if (statement instanceof Stmt.Break leave
                && leave.label() != null
                && !ownLabels.contains(leave.label())) {
            leave(leave.label(), leave, leave, out);
        } else if (loopDepth == 0
                && (statement instanceof Stmt.Continue
                        || (statement instanceof Stmt.Break leave && leave.label() == null))) {
            leave(statement.getClass(), statement, statement, out);
        } else {
            if (statement instanceof Stmt.Labeled labeled) {
                ownLabels.add(labeled.label());
            }
            int nesting = Flow.isLoop(statement) ? 1 : 0;
            loopDepth += nesting;
            super.statement(statement, out);
            loopDepth -= nesting;
        }
    }

    private void leave(Object destination, Stmt outside, Stmt inside, List<Stmt> out) {
        exits.putIfAbsent(destination, outside);
        int number = List.copyOf(exits.keySet()).indexOf(destination) + 1;
        out.add(new Stmt.Return(Exprs.integer(number, inside.span()), inside.span()));
    }
}
