package dev.lorax.transpiler.source;

/** A name as it stands in the text. */
public record Name(String text, Span span) {}
