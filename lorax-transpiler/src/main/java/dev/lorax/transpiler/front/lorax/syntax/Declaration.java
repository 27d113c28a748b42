package dev.lorax.transpiler.front.lorax.syntax;

import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.List;

/** What stands at file level. A span covers all of it, from {@code private} to the last token. */
public sealed interface Declaration {
    Span span();

    /** A function. Its parameters have no initialisers. */
    record Function(
            boolean isPrivate,
            List<Name> typeParameters,
            TypeSyntax result,
            Name name,
            List<Declarator> parameters,
            Statement.Block body,
            Span span)
            implements Declaration {}

    /** A function of the proposal dialect, which gets its types from each call. */
    record Template(boolean isPrivate, Name name, List<Name> parameters, Statement.Block body, Span span)
            implements Declaration {}

    /** A record. Its fields have no initialisers. */
    record RecordType(boolean isPrivate, Name name, List<Declarator> fields, Span span) implements Declaration {}

    /** An enum. Each of its cases is written as a record is. */
    record EnumType(boolean isPrivate, Name name, List<RecordType> cases, Span span) implements Declaration {}

    record Variables(boolean isPrivate, List<Declarator> declarators, Span span) implements Declaration {}

    /** Text that did not parse, and the names that it seems to declare, whose uses draw no further errors. */
    record Invalid(List<Name> declared, Span span) implements Declaration {}
}
