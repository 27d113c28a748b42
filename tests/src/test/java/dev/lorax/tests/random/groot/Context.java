package dev.lorax.tests.random.groot;

import dev.lorax.tests.random.generator.Dice;
import dev.lorax.tests.random.groot.Type.Built;
import dev.lorax.tests.random.groot.Type.Kind;
import dev.lorax.tests.random.groot.Type.Scheme;
import dev.lorax.tests.random.groot.Type.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What an expression may be made of: the names in scope, the type variables of the functions round it, and the
 * functions that it may call back, with the counter that makes that end.
 */
record Context(Scope<Scheme> scope, List<Variable> variables, Map<String, Built> callers, String counter) {
    static final Context LIBRARY = new Context(Signatures.LIBRARY, List.of(), Map.of(), "");

    Context with(List<String> names, List<Scheme> schemes) {
        return new Context(scope.with(names, schemes), variables, callers, counter);
    }

    Context withVariables(List<Variable> more) {
        return new Context(
                scope, Stream.concat(variables.stream(), more.stream()).toList(), callers, counter);
    }

    Type someType(Dice dice, Kind kind, int depth) {
        Type type = switch (dice.below(depth > 0 ? 10 : 6)) {
            case 0 -> Built.BOOL;
            case 1 -> Built.CHAR;
            case 2, 3, 4 -> variables.isEmpty() ? Built.INT : dice.pick(variables);
            case 6, 7 -> Type.tree(someType(dice, Kind.ELEMENT, depth - 1));
            case 8, 9 ->
                Type.function(
                        dice.several(0, dice.oneIn(4) ? 4 : 2, () -> someType(dice, Kind.ANY, depth - 1)),
                        someType(dice, Kind.ANY, depth - 1));
            default -> Built.INT;
        };
        return kind.admits(type) ? type : someType(dice, kind, depth);
    }

    /** A name, and the parameters of each call that it takes to get from it to the wanted type. */
    record Use(String name, List<List<Type>> calls) {}

    /** Null if the name does not give the type after that many calls. */
    Use use(Dice dice, String name, int calls, Type wanted) {
        Scheme scheme = scope.get(name);
        List<List<Type>> parameters = new ArrayList<>();
        Type given = scheme.type();
        while (parameters.size() < calls) {
            if (!(given instanceof Built function && function.isFunction())) {
                return null;
            }
            parameters.add(function.parameters());
            given = function.result();
        }
        Map<Variable, Type> chosen = new HashMap<>();
        if (!matches(given, wanted, scheme.variables(), chosen)) {
            return null;
        }
        scheme.variables().forEach(variable -> chosen.computeIfAbsent(variable, v -> someType(dice, v.kind, 1)));
        return new Use(
                name,
                parameters.stream()
                        .map(types ->
                                types.stream().map(type -> type.replace(chosen)).toList())
                        .toList());
    }

    private static boolean matches(Type pattern, Type type, List<Variable> open, Map<Variable, Type> chosen) {
        if (pattern instanceof Variable variable && open.contains(variable)) {
            return variable.kind.admits(type)
                    && chosen.computeIfAbsent(variable, unused -> type).equals(type);
        } else if (pattern instanceof Built a && type instanceof Built b) {
            boolean isAlike =
                    a.name().equals(b.name()) && a.parts().size() == b.parts().size();
            for (int i = 0; isAlike && i < a.parts().size(); i++) {
                isAlike = matches(a.parts().get(i), b.parts().get(i), open, chosen);
            }
            return isAlike;
        }
        return pattern.equals(type);
    }
}
