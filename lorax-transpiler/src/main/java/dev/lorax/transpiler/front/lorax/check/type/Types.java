package dev.lorax.transpiler.front.lorax.check.type;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Questions about types that need no context. */
public final class Types {
    /** In a hint, the result of a function that may give anything. No function has it as its own. */
    public static final Type UNKNOWN_RESULT = Type.Simple.NULL;

    private Types() {}

    public static boolean isError(Type type) {
        return type.contains(part -> part == Type.Simple.ERROR);
    }

    public static boolean isError(Expr... expressions) {
        return Arrays.stream(expressions).anyMatch(expression -> isError(expression.type()));
    }

    public static boolean isInteger(@Nullable Type type) {
        return type instanceof Primitive number && number.isInteger();
    }

    public static boolean isFloating(@Nullable Type type) {
        return type == Primitive.FLOAT || type == Primitive.DOUBLE;
    }

    public static boolean isNumber(@Nullable Type type) {
        return type instanceof Primitive number && number.isNumber();
    }

    public static boolean isTree(Type type) {
        return type instanceof Type.Tree || type == Type.Simple.STRING;
    }

    public static boolean isText(Type type) {
        return type == Type.Simple.STRING || type.equals(Type.JavaClass.STRING);
    }

    /** What the nodes of a tree or a string hold; null for any other type. */
    public static @Nullable Type element(@Nullable Type type) {
        return type instanceof Type.Tree tree ? tree.element() : type == Type.Simple.STRING ? Primitive.CHAR : null;
    }

    /** The primitive in a box; any other type as it is. Type arguments are never boxes. */
    public static Type unboxed(Type type) {
        Primitive primitive = Primitive.inBox(type);
        return primitive == null ? type : primitive;
    }

    /** What a hint asks of a value that is not a tree, since that may become a lone node. */
    public static @Nullable Type scalar(@Nullable Type hint) {
        return hint instanceof Type.Tree tree ? tree.element() : hint == null ? null : unboxed(hint);
    }

    /** The hint for a function whose parameters are known and whose result is not. */
    public static Type functionOf(List<Type> parameters) {
        return new Type.Function(parameters, UNKNOWN_RESULT);
    }

    /** Whether {@code void} stands anywhere but as the result of a function. */
    public static boolean holdsVoid(Type type) {
        return type.contains(part -> (part instanceof Type.Function function ? function.parameters() : part.parts())
                .contains(Type.Simple.VOID));
    }

    public static boolean hasTreeOfTrees(Type type) {
        return type.contains(part -> part instanceof Type.Tree tree && tree.element() instanceof Type.Tree);
    }
}
