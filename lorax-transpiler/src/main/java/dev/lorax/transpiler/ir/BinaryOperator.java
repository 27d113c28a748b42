package dev.lorax.transpiler.ir;

import org.jspecify.annotations.Nullable;

/** The operators of {@link Expr.Binary}. Unless said otherwise, both operands are of one primitive type. */
public enum BinaryOperator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    /** Of floating-point numbers, or by a constant other than zero. */
    DIVIDE,
    /** By a constant other than zero. */
    REMAINDER,
    /** Of Java strings. One operand may be anything that has a text. */
    CONCATENATE,
    LESS,
    LESS_OR_EQUAL,
    GREATER,
    GREATER_OR_EQUAL,
    /** Of primitives by value, of references by identity. */
    EQUAL,
    NOT_EQUAL,
    AND,
    OR,
    /** As {@link #AND}, but evaluates both operands. Of integers, it goes bit by bit, as do the next two. */
    BIT_AND,
    /** As {@link #OR}, but evaluates both operands. */
    BIT_OR,
    XOR,
    /** The distance of a shift may be an {@code int} beside a {@code long}. */
    SHIFT_LEFT,
    SHIFT_RIGHT,
    UNSIGNED_SHIFT_RIGHT;

    public boolean isShift() {
        return this == SHIFT_LEFT || this == SHIFT_RIGHT || this == UNSIGNED_SHIFT_RIGHT;
    }

    public boolean isShortCircuit() {
        return this == AND || this == OR;
    }

    /** The operator that always gives the opposite, even for NaN, or null. */
    public @Nullable BinaryOperator opposite() {
        return switch (this) {
            case EQUAL -> NOT_EQUAL;
            case NOT_EQUAL -> EQUAL;
            default -> null;
        };
    }
}
