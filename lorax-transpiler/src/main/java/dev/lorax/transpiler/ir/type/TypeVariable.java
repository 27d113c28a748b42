package dev.lorax.transpiler.ir.type;

/** A type parameter, compared by identity. */
public final class TypeVariable implements Type {
    private final String name;
    private final boolean isComparable;

    public TypeVariable(String name) {
        this(name, false);
    }

    public TypeVariable(String name, boolean isComparable) {
        this.name = name;
        this.isComparable = isComparable;
    }

    /** Whether it is bounded, as in {@code K extends Comparable<K>}. */
    public boolean isComparable() {
        return isComparable;
    }

    @Override
    public String toString() {
        return name;
    }
}
