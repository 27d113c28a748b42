package dev.lorax.transpiler.front.groot.syntax;

import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import org.jspecify.annotations.Nullable;

/** What stands at the top level of a file. */
public sealed interface Form {
    Span span();

    /** A form that binds a name. */
    sealed interface Definition extends Form {
        Name name();

        /** Null if the form has a syntax error. */
        @Nullable
        Term value();
    }

    record Val(Name name, @Nullable Term value, Span span) implements Definition {}

    record Define(Name name, Term.@Nullable Lambda value, Span span) implements Definition {}

    /** Its term is null if it has a syntax error. */
    record Expression(@Nullable Term term, Span span) implements Form {}
}
