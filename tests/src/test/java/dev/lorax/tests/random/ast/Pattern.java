package dev.lorax.tests.random.ast;

import java.util.List;

/** A pattern of a generated program. */
public sealed interface Pattern {
    Pattern ANY = new Any();

    record Any() implements Pattern {}

    record Name(Variable variable, boolean mayBeEmpty) implements Pattern {}

    /** A literal, or a final variable. */
    record Equal(Expr constant) implements Pattern {}

    /** A case, a record or a tuple. */
    record Parts(Type type, List<Pattern> fields) implements Pattern {}

    /** A case, a record or an exception's class. With no variable, {@code _} stands for one. */
    record Typed(Type type, Variable variable) implements Pattern {}

    record As(Pattern pattern, Variable variable) implements Pattern {}

    /** A node with such a value, whatever its children. */
    record Holding(Pattern value) implements Pattern {}

    /** The rest is null where no later child may follow, and else {@link #ANY} or a name. */
    record Shape(Pattern value, List<Pattern> slots, Pattern rest) implements Pattern {}
}
