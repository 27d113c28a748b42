package dev.lorax.tests.random.ast;

/** A variable or parameter, compared by identity. */
public final class Variable {
    public static final int ANY_DEGREE = 0;
    public static final int OPEN = Integer.MAX_VALUE;

    public enum Kind {
        PLAIN,
        FINAL,
        /** Bound by a pattern. */
        MATCHED
    }

    public final String name;
    public final Kind kind;
    public final Type type;

    /** The declared degree; where an expression gives it, the least that it can be. */
    public final int degree;

    public Variable(String name, Type type) {
        this(name, type, ANY_DEGREE);
    }

    public Variable(String name, Type type, int degree) {
        this(name, type, degree, Kind.PLAIN);
    }

    public Variable(String name, Type type, int degree, Kind kind) {
        this.kind = kind;
        this.name = name;
        this.type = type;
        this.degree = degree;
    }
}
