package dev.lorax.transpiler.lower.speed;

import dev.lorax.transpiler.ir.BinaryOperator;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Operation;
import dev.lorax.transpiler.ir.Rewriter;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.lower.analysis.Changes;
import dev.lorax.transpiler.lower.analysis.Usage;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Gives each {@code for (x in e)} the cheapest Java loop that keeps its meaning.
 *
 * <pre>{@code
 * for (i in range(0, n))       for (int i = 0; i < n; i++)
 * for (node in t)              for (IntTree node : nodes(t))     if the body cannot reshape a tree
 * for (c in children(t))       for (IntTree c : eachChild(t))    likewise
 * for (x in xs)                for (int x : Lists.items(xs))     if the body may change a list
 * }</pre>
 */
public final class ForEachLoops extends Rewriter {
    private static final Map<Operation, Operation> WITHOUT_LIST = Map.of(
            Library.LEVEL_ORDER, Intrinsic.NODES,
            Library.CHILDREN, Intrinsic.EACH_CHILD,
            Library.LEAVES, Intrinsic.EACH_LEAF,
            Library.PREORDER, Intrinsic.EACH_IN_PREORDER);

    private final Changes changes;
    private final Usage usage;

    public ForEachLoops(Changes changes, Usage usage) {
        this.changes = changes;
        this.usage = usage;
    }

    @Override
    public void statement(Stmt statement, List<Stmt> out) {
        if (!(statement instanceof Stmt.ForEach original)) {
            super.statement(statement, out);
            return;
        }
        Stmt.ForEach loop = (Stmt.ForEach) original.rewriteParts(this);
        Expr source = loop.source();
        if (Exprs.is(source, Library.RANGE)) {
            out.add(counting(loop, source.operands().get(0), source.operands().get(1)));
            return;
        }
        Operation lazy = source instanceof Expr.Builtin list ? WITHOUT_LIST.get(list.operation()) : null;
        if (lazy != null && !changes.mayReshape(source.operands().get(0).type(), loop.body())) {
            source = new Expr.Builtin(lazy, source.operands(), source.type(), source.span());
        } else if (source.type() instanceof Type.ListOf
                && !isNew(source)
                && changes.mayChange(Changes.Kind.LISTS, loop.body())) {
            source = Exprs.builtin(Intrinsic.ITEMS, source.type(), source.span(), source);
        }
        out.add(new Stmt.ForEach(loop.variable(), source, loop.body(), loop.span()));
    }

    /** The library makes each list that it gives, so nothing else can reach it. */
    private static boolean isNew(Expr list) {
        return list instanceof Expr.Builtin builtin
                && builtin.operation().entry().head().startsWith("list<");
    }

    private Stmt counting(Stmt.ForEach loop, Expr from, Expr to) {
        Span span = Span.at(loop.span().start());
        Local variable = loop.variable();
        boolean needsOwnCopy = usage.isAssigned(variable) || usage.isCaptured(variable);
        List<Stmt> start = new ArrayList<>();
        Expr counter = Exprs.store(needsOwnCopy ? Local.temporary("next", Primitive.INT) : variable, from, start);
        boolean isFixed = to instanceof Expr.Constant
                || (to instanceof Expr.LocalRef bound && usage.survives(bound.local(), List.of(loop.body())));
        Expr end = isFixed ? to : Exprs.store(Local.temporary("end", Primitive.INT), to, start);

        return new Stmt.Loop(
                start,
                Exprs.test(BinaryOperator.LESS, counter, end, span),
                List.of(new Stmt.Evaluate(new Expr.Step(counter, true, false, span), span)),
                needsOwnCopy ? loop.body().startingWith(new Stmt.Declare(variable, counter, span)) : loop.body(),
                loop.span());
    }
}
