package dev.lorax.transpiler.lower.speed;

import dev.lorax.transpiler.ir.CallGraph;
import dev.lorax.transpiler.ir.Degree;
import dev.lorax.transpiler.ir.Effect;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.Rewriter;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Unit;
import dev.lorax.transpiler.ir.Walk;
import dev.lorax.transpiler.lower.analysis.Changes;
import dev.lorax.transpiler.lower.analysis.ShownDegrees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Drops the checks of a degree that cannot fail. A tree keeps the degree that it was seen to have for as long as nothing
 * is widened past that, so each function is given the widest degree that it, or anything it calls, can impose on a tree.
 *
 * <pre>{@code
 * node = checkDegree(node.child(0), 2);       node = node.child(0);
 * tree(v, build(n), build(n)).widen(2)        tree(v, build(n), build(n))
 * }</pre>
 */
public final class EvidentDegrees {
    private final Map<FunctionSymbol, ShownDegrees> shown = new HashMap<>();
    private final Map<FunctionSymbol, Integer> imposed = new HashMap<>();
    private final IdentityHashMap<Expr, Boolean> allNew = new IdentityHashMap<>();

    public EvidentDegrees(Unit unit) {
        List<Member.Function> functions = unit.functions();
        if (!Walk.any(functions.stream().map(Member.Function::body).toList(), EvidentDegrees::isCheck)) {
            return;
        }
        Map<FunctionSymbol, Integer> results = new HashMap<>();
        functions.forEach(function -> results.put(function.symbol(), ShownDegrees.ofResult(function)));
        CallGraph calls = new CallGraph();
        for (Member.Function function : functions) {
            FunctionSymbol symbol = function.symbol();
            ShownDegrees degrees = new ShownDegrees(function, results);
            shown.put(symbol, degrees);
            boolean runsUnseenCode = Walk.any(function.body(), Changes::runsUnseenCode, expression -> false);
            imposed.put(symbol, runsUnseenCode ? Degree.OPEN : 1);
            Walk.each(function.body(), expression -> {
                if (expression instanceof Expr.Call call && results.containsKey(call.function())) {
                    calls.add(symbol, call.function());
                } else {
                    int degree = imposedBy(expression, degrees);
                    imposed.merge(symbol, degree == ShownDegrees.UNKNOWN ? Degree.OPEN : degree, Math::max);
                }
            });
        }
        calls.spread(imposed, Math::max);
    }

    private static boolean isCheck(Expr expression) {
        return Exprs.is(expression, Intrinsic.CHECK_DEGREE) || Exprs.is(expression, Intrinsic.WIDEN);
    }

    /** The degree to which this very operation may widen a tree that was there before. */
    private int imposedBy(Expr expression, ShownDegrees degrees) {
        Effect effect = Effect.of(expression);
        if (effect == Effect.CALLS && Changes.runsUnseenCode(expression)) {
            return ShownDegrees.UNKNOWN;
        } else if (!(expression instanceof Expr.Builtin builtin)) {
            return ShownDegrees.ANY;
        } else if (isCheck(builtin) || builtin.operation() == Intrinsic.NODE) {
            Expr literal =
                    builtin.operation() == Intrinsic.WIDEN ? builtin.operands().get(0) : builtin;
            return isAllNew(literal) ? ShownDegrees.ANY : degrees.of(builtin);
        } else if (builtin.operation() == Library.REWRITE || builtin.operation() == Intrinsic.PROPOSAL_WIDEN) {
            return ShownDegrees.UNKNOWN;
        } else if (builtin.operation() instanceof Library || builtin.operation() instanceof Intrinsic) {
            return effect == Effect.EDITS_SHAPE ? degrees.of(builtin.operands().get(0)) : ShownDegrees.ANY;
        }
        // The operations of the other languages keep rules of their own.
        return ShownDegrees.UNKNOWN;
    }

    private boolean isAllNew(Expr literal) {
        if (!allNew.containsKey(literal)) {
            boolean isNew = Exprs.is(literal, Intrinsic.NODE);
            for (int i = 1; isNew && i < literal.operands().size(); i++) {
                Expr child = literal.operands().get(i);
                isNew = Exprs.isNullConstant(child) || isAllNew(child);
            }
            allNew.put(literal, isNew);
        }
        return allNew.getOrDefault(literal, false);
    }

    public Stmt.Block dropChecks(Member.Function function) {
        ShownDegrees degrees = shown.get(function.symbol());
        if (degrees == null) {
            return function.body();
        }
        int widest = imposed.getOrDefault(function.symbol(), Degree.OPEN);
        Rewriter dropping = new Rewriter() {
            @Override
            public Expr expression(Expr expression) {
                boolean cannotFail = isCheck(expression)
                        && degrees.of(expression) >= widest
                        && degrees.of(expression)
                                == degrees.of(expression.operands().get(0));
                return cannotFail ? expression(expression.operands().get(0)) : super.expression(expression);
            }
        };
        List<Stmt> statements = function.body().statements();
        int checks = ShownDegrees.entryChecks(function).size();
        List<Stmt> kept = new ArrayList<>(statements.subList(0, checks));
        kept.addAll(dropping.statements(statements.subList(checks, statements.size())));
        return function.body().with(kept);
    }
}
