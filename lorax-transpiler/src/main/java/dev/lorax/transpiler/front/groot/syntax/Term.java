package dev.lorax.transpiler.front.groot.syntax;

import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.List;

/** An expression as it was written. Terms may be deep, so tables know them by identity. */
public sealed interface Term {
    Span span();

    /** Whether anything has to run before this is a value. */
    default boolean needsEvaluation() {
        return !(this instanceof Literal || this instanceof Word || this instanceof Lambda);
    }

    /** An {@code Integer}, a {@code Boolean} or a {@code Character}. */
    record Literal(Object value, Span span) implements Term {}

    /** A name, an operator or {@code leaf}. The prefixes are calls of {@code ~} and {@code !}. */
    record Word(String text, Span span) implements Term {}

    /** A quoted triple is a call of {@code tree}. */
    record Call(Term function, List<Term> arguments, Span span) implements Term {}

    record If(Term condition, Term then, Term otherwise, Span span) implements Term {}

    record Let(List<Binding> bindings, Term body, Span span) implements Term {}

    record Binding(Name name, Term value, Span span) {}

    record Lambda(List<Name> parameters, Term body, Span span) implements Term {}
}
