package dev.lorax.tests.random.ast;

import java.util.List;
import java.util.stream.Stream;

/** A declared function. Its body is filled in later, so that it can call itself. */
public record Routine(String name, List<Variable> parameters, Type result, int resultDegree, List<Stmt> body) {
    public boolean isGeneric() {
        return type().mentions("T");
    }

    public Type type() {
        return Type.func(Stream.concat(parameters.stream().map(parameter -> parameter.type), Stream.of(result))
                .toArray(Type[]::new));
    }
}
