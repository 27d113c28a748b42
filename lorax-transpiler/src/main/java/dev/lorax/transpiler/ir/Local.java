package dev.lorax.transpiler.ir;

import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;

/** A local variable or parameter, compared by identity. Its name is only a wish: it need not be unique. */
public final class Local {
    private final String name;
    private final Type type;
    private final Kind kind;

    private enum Kind {
        DECLARED,
        BOXED,
        TEMPORARY
    }

    private Local(String name, Type type, Kind kind) {
        this.name = name;
        this.type = type;
        this.kind = kind;
    }

    /** A variable that the author declared. */
    public static Local declared(String name, Type type) {
        return new Local(name, type, Kind.DECLARED);
    }

    /** The parameter of a lambda whose interface passes primitives in boxes. */
    public static Local boxedParameter(String name, Type type) {
        return new Local(name, type, type instanceof Primitive ? Kind.BOXED : Kind.DECLARED);
    }

    /** A variable that the transpiler made up. */
    public static Local temporary(String name, Type type) {
        return new Local(name, type, Kind.TEMPORARY);
    }

    /** A temporary that is named after its type. */
    public static Local temporary(Type type) {
        String name = "value";
        if (type instanceof Type.Tree) {
            name = "node";
        } else if (type instanceof Type.ListOf) {
            name = "items";
        } else if (type instanceof Type.Function) {
            name = "function";
        } else if (type == Type.Simple.STRING || type.equals(Type.JavaClass.STRING)) {
            name = "text";
        }
        return temporary(name, type);
    }

    public String name() {
        return name;
    }

    public Type type() {
        return type;
    }

    public boolean isBoxed() {
        return kind == Kind.BOXED;
    }

    public boolean isTemporary() {
        return kind == Kind.TEMPORARY;
    }
}
