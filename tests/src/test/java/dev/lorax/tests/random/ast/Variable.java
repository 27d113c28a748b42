package dev.lorax.tests.random.ast;

/** A variable or parameter, compared by identity. */
public final class Variable {
    public static final int ANY_DEGREE = 0;
    public static final int OPEN = Integer.MAX_VALUE;

    public final String name;
    public final Type type;

    /** The declared degree; where an expression gives it, the least that it can be. */
    public final int degree;

    public Variable(String name, Type type, int degree) {
        this.name = name;
        this.type = type;
        this.degree = degree;
    }
}
