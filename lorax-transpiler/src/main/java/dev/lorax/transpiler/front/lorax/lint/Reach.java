package dev.lorax.transpiler.front.lorax.lint;

import dev.lorax.transpiler.ir.CallGraph;
import dev.lorax.transpiler.ir.Effect;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.ir.Walk;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** Tells whether a step may do something, itself or through calls. Code outside the file may do anything. */
final class Reach implements Predicate<Expr> {
    private final Predicate<Expr> deed;
    private final Map<FunctionSymbol, Boolean> mayDoIt = new HashMap<>();

    Reach(List<Routine> routines, Predicate<Expr> deed) {
        this.deed = deed;
        List<Routine> functions =
                routines.stream().filter(routine -> routine.symbol() != null).toList();
        functions.forEach(function -> mayDoIt.put(function.symbol(), false));
        CallGraph calls = new CallGraph();
        for (Routine function : functions) {
            FunctionSymbol symbol = Objects.requireNonNull(function.symbol());
            Walk.each(function.body(), step -> {
                if (test(step)) {
                    mayDoIt.put(symbol, true);
                } else if (step instanceof Expr.Call call) {
                    calls.add(symbol, call.function());
                }
            });
        }
        calls.spread(mayDoIt, Boolean::logicalOr);
    }

    @Override
    public boolean test(Expr step) {
        return deed.test(step)
                || (step instanceof Expr.Call call
                        ? mayDoIt.getOrDefault(call.function(), true)
                        : Effect.of(step) == Effect.CALLS);
    }
}
