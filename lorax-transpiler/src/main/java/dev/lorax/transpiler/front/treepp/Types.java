package dev.lorax.transpiler.front.treepp;

import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Tree++'s types among the IR's. A type is <em>open</em> while a part of it waits for its context, as those of
 * {@code NULL}, {@code ()} and a bare {@code func} do.
 */
final class Types {
    static final Type STRING = Type.JavaClass.STRING;
    /** The items of {@code ()}. */
    static final Type ANY = new TypeVariable("?");

    static final Type ANY_FUNCTION = new TypeVariable("func");
    static final Type ANY_NODE = new Type.Tree(ANY);
    private static final Type ANY_TUPLE = new Type.ListOf(ANY);

    private Types() {}

    static boolean isError(Type type) {
        return type.contains(part -> part == Type.Simple.ERROR);
    }

    static boolean isOpen(Type type) {
        return type.contains(part -> part instanceof TypeVariable || part == Type.Simple.NULL);
    }

    /** The type for a value that has no context. No program can tell which it is. */
    static Type closed(Type type) {
        if (type == Type.Simple.NULL) {
            return Type.JavaClass.OBJECT;
        }
        return type instanceof TypeVariable ? Primitive.INT : type.mapParts(Types::closed);
    }

    /** The type that is both of these, or null if there is none. */
    static @Nullable Type merge(Type a, Type b) {
        if (isError(a) || isError(b)) {
            return Type.Simple.ERROR;
        } else if (a.equals(b) || yieldsTo(b, a)) {
            return a;
        } else if (yieldsTo(a, b)) {
            return b;
        } else if (a.getClass() != b.getClass()
                || a.parts().isEmpty()
                || a.parts().size() != b.parts().size()) {
            return null;
        }
        List<Type> parts = new ArrayList<>();
        for (int i = 0; i < a.parts().size(); i++) {
            Type part = merge(a.parts().get(i), b.parts().get(i));
            if (part == null) {
                return null;
            }
            parts.add(part);
        }
        return a.withParts(parts);
    }

    private static boolean yieldsTo(Type open, Type other) {
        if (open == Type.Simple.NULL) {
            return other instanceof Type.Tree
                    || other instanceof Type.Function
                    || other.equals(ANY_FUNCTION)
                    || other.equals(Type.JavaClass.OBJECT);
        }
        return open.equals(ANY) || (open.equals(ANY_FUNCTION) && other instanceof Type.Function);
    }

    /** Whether {@code <} takes it. */
    static boolean isOrdered(Type type) {
        return type instanceof Type.ListOf tuple
                ? isOrdered(tuple.item())
                : isArithmetic(type) || type.equals(STRING) || type.equals(ANY);
    }

    static boolean isArithmetic(Type type) {
        return type instanceof Primitive && type != Primitive.BOOL;
    }

    static Expr defaultOf(Type type, Span span) {
        if (type instanceof Type.ListOf) {
            return Exprs.builtin(Op.TUPLE, type, span);
        }
        return type.equals(STRING) ? Exprs.javaString("", span) : Exprs.zero(type, span);
    }

    /** A type as a message names it. */
    static String describe(Type type) {
        if (type.equals(ANY_NODE) || type.equals(ANY_TUPLE)) {
            return type.equals(ANY_NODE) ? "a node" : "a tuple";
        }
        return type.equals(ANY_FUNCTION) ? "a function" : Reporter.quote(spell(type));
    }

    /** A type as Tree++ writes it. */
    static String spell(Type type) {
        if (type instanceof Type.Function function) {
            return function.parameters().stream()
                    .map(Types::spell)
                    .collect(Collectors.joining(", ", "func<" + spell(function.result()) + ">(", ")"));
        } else if (type instanceof Type.Tree || type instanceof Type.ListOf) {
            return (type instanceof Type.Tree ? "node<" : "tuple<")
                    + spell(type.parts().get(0)) + ">";
        } else if (type == Type.Simple.NULL || type.equals(Type.JavaClass.OBJECT)) {
            return "NULL";
        }
        return type.equals(STRING) ? "string" : type == Primitive.DOUBLE ? "float" : type.toString();
    }
}
