package dev.lorax.transpiler.front.lorax.check.call;

import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the type parameters of one call have been found to stand for. */
final class Bindings {
    private final Typing typing;
    private final List<TypeVariable> unknowns;
    private final Map<TypeVariable, Type> found = new HashMap<>();

    /** The arguments that alone decide a parameter. A later one may still widen it, as in {@code max(1, big)}. */
    private final Map<TypeVariable, List<Expr>> loose = new HashMap<>();

    Bindings(Typing typing, List<TypeVariable> unknowns) {
        this.typing = typing;
        this.unknowns = unknowns;
    }

    Type fill(Type type) {
        return type.substitute(found);
    }

    boolean isOpen(Type type) {
        return !unknowns.isEmpty() && type.contains(part -> unknowns.contains(part) && !found.containsKey(part));
    }

    /** Learns from a value that is passed for a parameter. */
    void learn(Type parameter, Expr argument, boolean mayBeLoneNode) {
        boolean isLoneNode = mayBeLoneNode && parameter instanceof Type.Tree && !Types.isTree(argument.type());
        Type pattern = isLoneNode ? ((Type.Tree) parameter).element() : parameter;
        if (argument.type() == Type.Simple.NULL) {
            return;
        }
        if (!(pattern instanceof TypeVariable variable) || !unknowns.contains(variable)) {
            match(pattern, argument.type());
            return;
        }
        Type type = Types.unboxed(argument.type());
        Type current = found.putIfAbsent(variable, type);
        if (current == null) {
            loose.put(variable, new ArrayList<>());
        }
        List<Expr> earlier = loose.get(variable);
        if (earlier != null) {
            earlier.add(argument);
            Type common = current == null ? null : typing.conversions.common(earlier);
            found.put(variable, common == null ? Objects.requireNonNullElse(current, type) : Types.unboxed(common));
        }
    }

    /** Learns from a type that must be the same as a pattern. What does not match is reported later. */
    void match(Type pattern, Type actual) {
        if (actual.equals(Types.UNKNOWN_RESULT)) {
            return;
        }
        if (pattern instanceof TypeVariable variable && unknowns.contains(variable)) {
            if (!found.containsKey(variable) || loose.remove(variable) != null) {
                found.put(variable, Types.unboxed(actual));
            }
        } else if (actual == Type.Simple.ERROR) {
            pattern.parts().forEach(part -> match(part, actual));
        } else if (pattern.contains(unknowns::contains)) {
            Type view = view(actual, pattern);
            for (int i = 0; view != null && i < pattern.parts().size(); i++) {
                match(pattern.parts().get(i), view.parts().get(i));
            }
        }
    }

    /** A type in the shape of a pattern, or null if it has another. */
    @Nullable
    Type view(Type actual, Type pattern) {
        if (pattern instanceof Type.Tree && Types.isText(actual)) {
            return Type.Tree.OF_CHAR;
        }
        Type view = actual instanceof Type.JavaClass || pattern instanceof Type.JavaClass
                ? typing.javaValues.asSuper(actual, pattern)
                : actual;
        boolean isAlike = view != null
                && view.getClass() == pattern.getClass()
                && view.parts().size() == pattern.parts().size()
                && view.parts().stream().noneMatch(Type.Wildcard.class::isInstance);
        return isAlike ? view : null;
    }

    /** Takes from other bindings what is still open here. */
    void adopt(Bindings others) {
        others.found.forEach(found::putIfAbsent);
    }

    /** Gives one type to all that is still open in another. */
    void close(Type type, Type filler) {
        unknowns.stream()
                .filter(unknown -> type.contains(unknown::equals))
                .forEach(unknown -> found.putIfAbsent(unknown, filler));
    }
}
