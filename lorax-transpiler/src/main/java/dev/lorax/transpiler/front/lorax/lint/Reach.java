package dev.lorax.transpiler.front.lorax.lint;

import dev.lorax.transpiler.ir.Effect;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.ir.Walk;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Tells whether a step may do something, itself or through calls. Code outside the file may do anything. */
final class Reach implements Predicate<Expr> {
    private final Predicate<Expr> deed;
    private final Set<FunctionSymbol> innocent = new HashSet<>();

    Reach(List<Routine> routines, Predicate<Expr> deed) {
        this.deed = deed;
        List<Routine> functions =
                routines.stream().filter(routine -> routine.symbol() != null).toList();
        functions.forEach(function -> innocent.add(function.symbol()));
        Map<FunctionSymbol, List<Routine>> callers = new HashMap<>();
        Deque<Routine> guilty = new ArrayDeque<>();
        for (Routine function : functions) {
            Walk.each(function.body(), step -> {
                if (test(step)) {
                    guilty.add(function);
                } else if (step instanceof Expr.Call call) {
                    callers.computeIfAbsent(call.function(), key -> new ArrayList<>())
                            .add(function);
                }
            });
        }
        while (!guilty.isEmpty()) {
            FunctionSymbol function = guilty.remove().symbol();
            if (innocent.remove(function)) {
                guilty.addAll(callers.getOrDefault(function, List.of()));
            }
        }
    }

    @Override
    public boolean test(Expr step) {
        return deed.test(step)
                || (step instanceof Expr.Call call
                        ? !innocent.contains(call.function())
                        : Effect.of(step) == Effect.CALLS);
    }
}
