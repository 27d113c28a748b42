package dev.lorax.transpiler.ir.type;

import java.util.List;
import java.util.Map;

/** The types in the head of a function. */
public record Signature(List<TypeVariable> typeParameters, List<Type> parameters, Type result) {
    public Type.Function asFunction() {
        return new Type.Function(parameters, result);
    }

    /** The signature with other type parameters, and the bindings filled in. */
    public Signature substitute(List<TypeVariable> variables, Map<TypeVariable, Type> bindings) {
        return new Signature(
                variables,
                parameters.stream().map(type -> type.substitute(bindings)).toList(),
                result.substitute(bindings));
    }
}
