package dev.lorax.transpiler.ir;

/** A function that some file declares. */
public record FunctionSymbol(ClassName owner, String javaName, Signature signature) {}
