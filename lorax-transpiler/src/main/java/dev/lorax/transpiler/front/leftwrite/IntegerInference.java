package dev.lorax.transpiler.front.leftwrite;

import dev.lorax.transpiler.front.leftwrite.syntax.Syntax;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the variables that only ever hold integers. It supposes that all do, and strikes out those that may not. */
final class IntegerInference {
    private final Resolver resolver;
    private final Map<Variable, List<Variable>> dependents = new HashMap<>();

    private IntegerInference(Resolver resolver) {
        this.resolver = resolver;
    }

    static void mark(ScopeTree scopeTree, Resolver resolver) {
        IntegerInference integers = new IntegerInference(resolver);
        Deque<Variable> struck = new ArrayDeque<>();
        for (Scope scope : scopeTree.scopes) {
            for (Variable variable : scope.variables.values()) {
                variable.isInteger = !(scope.isExposed || variable.holdsAnything || variable.needsBoundCheck)
                        && variable.values.stream().allMatch(value -> integers.mayBeInteger(value, variable));
                if (!variable.isInteger) {
                    struck.add(variable);
                }
            }
        }
        while (!struck.isEmpty()) {
            for (Variable dependent : integers.dependents.getOrDefault(struck.remove(), List.of())) {
                if (dependent.isInteger) {
                    dependent.isInteger = false;
                    struck.add(dependent);
                }
            }
        }
    }

    /** Whether a value is an integer if the variables in it are, on which its holder is noted to depend. */
    private boolean mayBeInteger(Syntax value, Variable holder) {
        if (value instanceof Syntax.Path path) {
            Variable source = path.isPlain() ? resolver.lookup(path).settled() : null;
            if (source != null) {
                dependents.computeIfAbsent(source, key -> new ArrayList<>()).add(holder);
            }
            return source != null;
        } else if (value instanceof Syntax.Group group) {
            return mayBeInteger(group.inner(), holder);
        } else if (value instanceof Syntax.Prefix prefix) {
            return prefix.isNot() || mayBeInteger(prefix.operand(), holder);
        } else if (value instanceof Syntax.Binary binary) {
            return switch (binary.operator().text()) {
                case "#" -> false;
                case "+", "-", "*", "/", "%", "^" ->
                    mayBeInteger(binary.left(), holder) && mayBeInteger(binary.right(), holder);
                default -> true;
            };
        } else if (value instanceof Syntax.Call call) {
            return Op.calledBy(call, resolver) == Op.LENGTH;
        }
        return value instanceof Syntax.Presence
                || (value instanceof Syntax.Literal literal && literal.value() instanceof Integer);
    }
}
