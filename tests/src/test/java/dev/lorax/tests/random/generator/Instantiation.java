package dev.lorax.tests.random.generator;

import static dev.lorax.tests.random.ast.Type.VOID;

import dev.lorax.tests.random.ast.Type;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** What the type variables of one signature stand for in one call. */
final class Instantiation {
    private final Map<Type, Type> bound = new HashMap<>();

    /** Binds the variables of a pattern so that it is the wanted type, if that can be done. */
    boolean matches(Type pattern, Type wanted) {
        if (Signatures.VARIABLES.containsKey(pattern)) {
            return !wanted.equals(VOID)
                    && Signatures.VARIABLES.get(pattern).test(wanted)
                    && bound.computeIfAbsent(pattern, variable -> wanted).equals(wanted);
        }
        return pattern.is(wanted.name())
                && pattern.parts().size() == wanted.parts().size()
                && IntStream.range(0, pattern.parts().size())
                        .allMatch(i ->
                                matches(pattern.parts().get(i), wanted.parts().get(i)));
    }

    /** The pattern as a type, with a choice made for each variable that is still free. */
    Type complete(Type pattern, Types types, Scope scope) {
        if (Signatures.VARIABLES.containsKey(pattern)) {
            return bound.computeIfAbsent(
                    pattern, variable -> types.satisfying(scope, Signatures.VARIABLES.get(variable)));
        }
        return new Type(
                pattern.name(),
                pattern.parts().stream()
                        .map(part -> complete(part, types, scope))
                        .toList(),
                pattern.fields(),
                pattern.enumeration());
    }
}
