package dev.lorax.transpiler.ir.type;

import java.util.List;

/** The types in the head of a function. */
public record Signature(List<TypeVariable> typeParameters, List<Type> parameters, Type result) {}
