package dev.lorax.tests.random.generator;

import dev.lorax.tests.random.ast.Expr;
import dev.lorax.tests.random.ast.Routine;
import dev.lorax.tests.random.ast.Type;
import dev.lorax.tests.random.ast.Variable;
import java.util.ArrayList;
import java.util.List;

/** Makes calls and operations that give a wanted type, or any type for null. Each gives null if none does. */
record Calls(Dice dice, Types types, Expressions expressions, List<Routine> routines) {
    Expr builtin(Type wanted, Scope scope, int depth) {
        Signatures.Signature chosen = dice.pick(Signatures.ALL.stream()
                .filter(signature -> new Instantiation().matches(signature.result(), wanted))
                .toList());
        Instantiation instance = new Instantiation();
        instance.matches(chosen.result(), wanted);
        List<Type> parameters = chosen.parameters().stream()
                .map(pattern -> instance.complete(pattern, types, scope))
                .toList();
        List<Expr> operands = new ArrayList<>();
        for (int i = 0; i < parameters.size(); i++) {
            Type type = parameters.get(i);
            boolean isCallback = i > 0
                    && chosen.parameters().get(i).is("func")
                    && !chosen.name().equals("compose");
            if (type.equals(Signatures.INDEX)) {
                operands.add(expressions.index(scope, depth));
            } else if (isCallback && !dice.oneIn(4)) {
                operands.add(expressions.literals.lambda(type, false, scope, depth));
            } else if (i == 0 && depth >= 0 && dice.oneIn(5)) {
                operands.add(builtin(type, scope, depth - 1));
            } else {
                // A literal as the first operand might take its type from the others.
                boolean isStored = i > 0
                        && operands.get(0) instanceof Expr.Read
                        && List.of("append", "prepend", "insert", "()", "get", "count")
                                .contains(chosen.name());
                operands.add(isStored ? expressions.stored(type, scope, depth) : expressions.exact(type, scope, depth));
            }
        }
        return new Expr.Operation(chosen.name(), parameters.get(0), operands);
    }

    Expr declared(Type wanted, Scope scope, int depth) {
        Routine routine = dice.pick(routines.stream()
                .filter(candidate -> wanted == null || new Instantiation().matches(candidate.result(), wanted))
                .toList());
        if (routine == null) {
            return null;
        }
        Instantiation instance = new Instantiation();
        if (wanted != null) {
            instance.matches(routine.result(), wanted);
        }
        return new Expr.Call(
                routine,
                routine.parameters().stream()
                        .map(parameter ->
                                argument(parameter, instance.complete(parameter.type, types, scope), scope, depth))
                        .toList());
    }

    private Expr argument(Variable parameter, Type type, Scope scope, int depth) {
        if (!parameter.type.mentions("T")) {
            return expressions.stored(type, parameter.degree, scope, depth);
        } else if (parameter.degree != Variable.ANY_DEGREE) {
            return expressions.literals.tree(type, parameter.degree, false, scope, depth);
        }
        return parameter.type.equals(Type.PARAMETER)
                ? expressions.exact(type, scope, depth)
                : expressions.stored(type, scope, depth);
    }

    /** A fold whose start takes its type from the place that the result is stored in. */
    Expr foldInContext(Type wanted, Scope scope, int depth) {
        Type source = types.satisfying(scope, type -> type.is("tree") || type.is("list"));
        Expr items = expressions.exact(source, scope, depth);
        Expr step = expressions.literals.lambda(Type.func(wanted, source.last(), wanted), false, scope, depth);
        return new Expr.Operation("fold", source, items, new Expr.Aggregate(wanted, List.of()), step);
    }

    Expr ofValue(Type wanted, Scope scope, int depth) {
        Variable holder = dice.pick(scope.variables(
                type -> type.is("func") && (wanted == null || type.last().equals(wanted))));
        if (holder == null) {
            return null;
        }
        List<Expr> operands = new ArrayList<>(List.of(expressions.exact(holder.type, scope, depth - 1)));
        holder.type.parameters().forEach(parameter -> operands.add(expressions.stored(parameter, scope, depth)));
        return new Expr.Operation("()", holder.type, operands);
    }

    Expr nameOf(Type type) {
        Routine routine = dice.pick(routines.stream()
                .filter(candidate -> !candidate.isGeneric() && candidate.type().equals(type))
                .toList());
        return routine == null ? null : new Expr.RoutineName(routine);
    }
}
