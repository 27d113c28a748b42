package dev.lorax.transpiler.source;

/** A comment, with the text between its delimiters. */
public record Comment(String text, boolean isBlock, Span span) {}
