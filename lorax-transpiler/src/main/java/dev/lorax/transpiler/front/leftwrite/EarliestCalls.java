package dev.lorax.transpiler.front.leftwrite;

import dev.lorax.transpiler.front.leftwrite.syntax.Syntax;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How many statements of a body run before each function that it defines can be called. A function need not check the
 * names that those statements bind, though they may be defined after it.
 */
final class EarliestCalls {
    private final Map<String, List<Syntax>> uncalled = new HashMap<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private final int end;

    EarliestCalls(Syntax.Block body, Predicate<String> isMember) {
        List<Syntax> statements = body.parts();
        end = statements.size();
        for (Syntax statement : statements) {
            String name = functionDefinedBy(statement);
            if (name != null) {
                uncalled.computeIfAbsent(name, key -> new ArrayList<>()).add(((Syntax.Define) statement).value());
            }
        }
        List<String> members = uncalled.keySet().stream().filter(isMember).toList();
        for (int i = 0; i < end && !uncalled.isEmpty(); i++) {
            Syntax statement = statements.get(i);
            if (functionDefinedBy(statement) != null) {
                continue;
            }
            Deque<String> reached = new ArrayDeque<>();
            addNames(statement, reached);
            if (statement.contains(Syntax.Return.class::isInstance)) {
                reached.addAll(uncalled.keySet());
            } else if (statement.contains(Syntax.Call.class::isInstance)) {
                reached.addAll(members);
                members = List.of();
            }
            reach(reached, i);
        }
    }

    static @Nullable String functionDefinedBy(Syntax statement) {
        return statement instanceof Syntax.Define define
                        && define.target().isPlain()
                        && define.value() instanceof Syntax.Lambda
                ? define.target().first().text()
                : null;
    }

    private static void addNames(Syntax code, Deque<String> names) {
        code.walk(node -> {
            if (node instanceof Syntax.Path path) {
                names.add(path.first().text());
            }
        });
    }

    private void reach(Deque<String> names, int position) {
        while (!names.isEmpty()) {
            String name = names.remove();
            List<Syntax> functions = uncalled.remove(name);
            if (functions != null) {
                positions.put(name, position);
                functions.forEach(function -> addNames(function, names));
            }
        }
    }

    int of(String function) {
        return positions.getOrDefault(function, end);
    }
}
