package dev.lorax.transpiler.syntax;

import dev.lorax.transpiler.source.Span;

/** A name as it stands in the text. */
public record Name(String text, Span span) {}
