package dev.lorax.transpiler.ir;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;

/** Which functions of one file call which. */
public final class CallGraph {
    private final Map<FunctionSymbol, Set<FunctionSymbol>> callers = new HashMap<>();

    public void add(FunctionSymbol caller, FunctionSymbol callee) {
        callers.computeIfAbsent(callee, key -> new HashSet<>()).add(caller);
    }

    /** Joins each function's fact with the facts of all that it calls, however indirectly. */
    public <F> void spread(Map<FunctionSymbol, F> facts, BinaryOperator<F> join) {
        Deque<FunctionSymbol> grown = new ArrayDeque<>(facts.keySet());
        while (!grown.isEmpty()) {
            FunctionSymbol callee = grown.pop();
            for (FunctionSymbol caller : callers.getOrDefault(callee, Set.of())) {
                F before = facts.get(caller);
                if (!facts.merge(caller, Objects.requireNonNull(facts.get(callee)), join)
                        .equals(before)) {
                    grown.push(caller);
                }
            }
        }
    }
}
