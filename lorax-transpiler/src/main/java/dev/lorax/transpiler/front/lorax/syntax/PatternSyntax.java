package dev.lorax.transpiler.front.lorax.syntax;

import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pattern as written. */
public sealed interface PatternSyntax {
    Span span();

    /** {@code _}, and {@code default}. */
    record Any(Span span) implements PatternSyntax {}

    /** A name that starts in lower case, or {@code name?}. */
    record Binding(Name name, boolean mayBeEmpty, Span span) implements PatternSyntax {}

    record Literal(Expression value, Span span) implements PatternSyntax {}

    /** A constant, a case or a bare type, or with fields, a case or a record. */
    record Named(Path path, @Nullable List<PatternSyntax> fields, Span span) implements PatternSyntax {}

    record Tuple(List<PatternSyntax> fields, Span span) implements PatternSyntax {}

    /** {@code File f}, or a bare type that could be nothing else. */
    record Typed(TypeSyntax type, @Nullable Name name, Span span) implements PatternSyntax {}

    /**
     * {@code value[slots]}.
     *
     * @param rest null if no later child may follow; else {@link Any} for {@code ...}, or a {@link Binding}
     */
    record Node(
            PatternSyntax value,
            List<PatternSyntax> slots,
            @Nullable PatternSyntax rest,
            Span span) implements PatternSyntax {}

    record As(PatternSyntax pattern, Name name, Span span) implements PatternSyntax {}

    /** Text that did not parse, and the names that it seems to bind, whose uses draw no further errors. */
    record Invalid(List<Name> names, Span span) implements PatternSyntax {}
}
