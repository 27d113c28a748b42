package dev.lorax.transpiler.ir;

/** A file-level variable. */
public record Global(ClassName owner, String javaName, Type type) {}
