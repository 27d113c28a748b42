package dev.lorax.transpiler.front.lorax.lint;

import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Walk;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Follows nodes whose degree is 1 only because nobody wrote one through the calls of a file, for {@link SmallDegrees}. */
final class LoneNodeCalls {
    private final Map<FunctionSymbol, Map<Integer, SmallDegrees.Origin>> origins = new HashMap<>();
    private final Map<FunctionSymbol, Routine> functions = new HashMap<>();
    private final Map<FunctionSymbol, SmallDegrees.@Nullable Origin> results = new HashMap<>();
    private final Deque<Routine> pending = new ArrayDeque<>();

    private LoneNodeCalls() {}

    /** Checks each routine, and again whenever another of its parameters turns out to be given a lone node. */
    static void check(List<Routine> routines, boolean isStandard, Reporter report) {
        LoneNodeCalls calls = new LoneNodeCalls();
        for (Routine routine : routines) {
            if (isStandard && routine.symbol() != null) {
                calls.functions.put(routine.symbol(), routine);
                calls.results.put(routine.symbol(), loneResult(routine, null));
            }
        }
        routines.forEach(calls::noteGrownTrees);
        calls.pending.addAll(routines);
        while (!calls.pending.isEmpty()) {
            Routine routine = calls.pending.remove();
            List<SmallDegrees.Fact> given = new ArrayList<>();
            calls.origins
                    .getOrDefault(routine.symbol(), Map.of())
                    .forEach((index, origin) -> given.add(new SmallDegrees.Made(
                            new SmallDegrees.Place(routine.parameters().get(index), null), origin)));
            new SmallDegrees(report, isStandard, calls).analyse(routine, given);
        }
    }

    void note(FunctionSymbol function, int index, SmallDegrees.Origin origin) {
        Routine callee = functions.get(function);
        if (callee != null
                && origins.computeIfAbsent(function, key -> new TreeMap<>()).putIfAbsent(index, origin) == null) {
            pending.add(callee);
        }
    }

    /** A variable that starts empty, and changes only by {@code t = add(t, k)}, has the top that {@code add} first gives. */
    private void noteGrownTrees(Routine routine) {
        Map<Local, List<Expr>> values = new LinkedHashMap<>();
        routine.eachStatement(statement -> {
            if (statement instanceof Stmt.Declare declare
                    && declare.value() != null
                    && Exprs.isNullConstant(declare.value())) {
                values.put(declare.local(), new ArrayList<>());
            }
        });
        Walk.each(routine.body(), step -> {
            List<Expr> given = values.get(Exprs.assignedLocal(step));
            if (given != null && step instanceof Expr.Assign assign) {
                given.add(assign.value());
            }
        });
        values.forEach((local, given) -> {
            if (!given.isEmpty() && given.stream().allMatch(value -> indexIn(value, local) >= 0)) {
                noteLoneResult(((Expr.Call) given.get(0)).function(), indexIn(given.get(0), local));
            }
        });
    }

    private static int indexIn(Expr call, Local argument) {
        return call instanceof Expr.Call
                ? call.operands().stream()
                        .map(TreeOperations::variable)
                        .toList()
                        .indexOf(argument)
                : -1;
    }

    private void noteLoneResult(FunctionSymbol function, int index) {
        Routine callee = functions.get(function);
        SmallDegrees.Origin origin =
                callee == null ? null : loneResult(callee, callee.parameters().get(index));
        if (origin != null) {
            note(function, index, origin);
        }
    }

    /** Where a function makes its result, if that is always a lone node. */
    SmallDegrees.@Nullable Origin resultOf(FunctionSymbol function) {
        return results.get(function);
    }

    private static SmallDegrees.@Nullable Origin loneResult(Routine function, @Nullable Local except) {
        List<Expr> given = new ArrayList<>();
        function.eachStatement(statement -> {
            if (statement instanceof Stmt.Return give
                    && give.value() != null
                    && (except == null || TreeOperations.variable(give.value()) != except)) {
                given.add(give.value());
            }
        });
        return !given.isEmpty() && given.stream().allMatch(TreeOperations::isLone)
                ? new SmallDegrees.Origin(1, false, given.get(0).span())
                : null;
    }
}
