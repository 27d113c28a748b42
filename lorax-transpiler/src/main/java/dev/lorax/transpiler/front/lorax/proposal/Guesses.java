package dev.lorax.transpiler.front.lorax.proposal;

import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import java.util.List;

/**
 * What is known of a type while it is being found. A guess goes only upwards: from nothing, by way of {@code null} or a
 * plain value, to a tree. Nothing is the error type, which the checker lets through everywhere.
 */
final class Guesses {
    static final Type NOTHING = Type.Simple.ERROR;

    /** What is left for a tree that never holds a value. */
    static final Type ANY_TREE = new Type.Tree(Primitive.INT);

    private Guesses() {}

    /** Whether a type is that of a value which can stand for a lone node. */
    static boolean isPlain(Type type) {
        return type instanceof Primitive || type instanceof Type.Tuple || type == Type.Simple.STRING;
    }

    /** The type of the trees that a value is, or could be held in. */
    static Type asTree(Type type) {
        return isPlain(type) ? new Type.Tree(type) : type;
    }

    /**
     * The one type for all that a variable is given, or a function gives. Where they conflict, the earlier guess stands if
     * it is among them, or else the first does.
     */
    static Type of(List<Type> given, Type earlier) {
        List<Type> known = given.stream()
                .filter(type -> !Types.isError(type) && type != Type.Simple.VOID)
                .toList();
        List<Type> valued =
                known.stream().filter(type -> type != Type.Simple.NULL).toList();
        if (valued.isEmpty()) {
            return known.isEmpty() ? NOTHING : Type.Simple.NULL;
        }
        Type chosen = valued.stream()
                .filter(type -> asTree(type).equals(asTree(earlier)))
                .findFirst()
                .orElse(valued.get(0));
        Type tree = asTree(chosen);
        // What made it a tree may be an error now that it is one, as in `t = 1; t = t[2];`.
        boolean staysTree = tree.equals(earlier) && given.stream().anyMatch(Types::isError);
        return staysTree || known.contains(tree) || known.contains(Type.Simple.NULL) ? tree : chosen;
    }

    /** How many levels a type has. */
    static int depth(Type type) {
        return 1 + type.parts().stream().mapToInt(Guesses::depth).max().orElse(0);
    }

    /** Whether a type has more parts than that. It stops counting there, as shared parts can make the count huge. */
    static boolean isLargerThan(Type type, int parts) {
        int[] left = {parts};
        return type.contains(part -> left[0]-- == 0);
    }
}
