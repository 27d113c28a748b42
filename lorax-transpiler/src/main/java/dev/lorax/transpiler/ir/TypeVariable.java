package dev.lorax.transpiler.ir;

/** A type parameter, compared by identity. */
public final class TypeVariable implements Type {
    private final String name;

    public TypeVariable(String name) {
        this.name = name;
    }

    @Override
    public String toString() {
        return name;
    }
}
