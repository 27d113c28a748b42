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

/** Extends a test of one step to all that the step calls. Code outside the file is taken to pass it. */
final class ThroughCalls implements Predicate<Expr> {
    private final Predicate<Expr> ofStep;
    private final Map<FunctionSymbol, Boolean> byFunction = new HashMap<>();

    ThroughCalls(List<Routine> routines, Predicate<Expr> ofStep) {
        this.ofStep = ofStep;
        List<Routine> functions =
                routines.stream().filter(routine -> routine.symbol() != null).toList();
        functions.forEach(function -> byFunction.put(function.symbol(), false));
        CallGraph calls = new CallGraph();
        for (Routine function : functions) {
            FunctionSymbol symbol = Objects.requireNonNull(function.symbol());
            Walk.each(function.body(), step -> {
                if (test(step)) {
                    byFunction.put(symbol, true);
                } else if (step instanceof Expr.Call call) {
                    calls.add(symbol, call.function());
                }
            });
        }
        calls.spread(byFunction, Boolean::logicalOr);
    }

    @Override
    public boolean test(Expr step) {
        return ofStep.test(step)
                || (step instanceof Expr.Call call
                        ? byFunction.getOrDefault(call.function(), true)
                        : Effect.of(step) == Effect.CALLS);
    }
}
