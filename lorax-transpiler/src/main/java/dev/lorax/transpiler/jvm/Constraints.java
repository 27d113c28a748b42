package dev.lorax.transpiler.jvm;

import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.Type.JavaArray;
import dev.lorax.transpiler.ir.type.Type.JavaClass;
import dev.lorax.transpiler.ir.type.Type.Wildcard;
import dev.lorax.transpiler.ir.type.TypeVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Java's subtype relation over types with unknowns. Asking about an unknown notes what it would have to be. */
final class Constraints {
    /** What another type is to an unknown. */
    enum Relation {
        EQUAL,

        LOWER_BOUND,
        UPPER_BOUND
    }

    private record Bound(Relation relation, Type other) {}

    private final JavaTypes types;
    private final Map<Type, List<Bound>> bounds = new HashMap<>();

    Constraints(JavaTypes types, List<TypeVariable> unknowns) {
        this.types = types;
        unknowns.forEach(unknown -> bounds.put(unknown, new ArrayList<>()));
    }

    List<Type> bounds(TypeVariable unknown, Relation relation) {
        return bounds.getOrDefault(unknown, List.of()).stream()
                .filter(bound -> bound.relation == relation)
                .map(Bound::other)
                .toList();
    }

    /** False if the first type is no unknown. */
    private boolean addBound(Type unknown, Relation relation, Type other) {
        List<Bound> known = bounds.get(unknown);
        return known != null && known.add(new Bound(relation, other));
    }

    boolean isSubtype(Type sub, Type sup) {
        if (sub.equals(sup) || sub == Type.Simple.ERROR || sup == Type.Simple.ERROR) {
            return true;
        } else if (sub == Type.Simple.NULL || !isReference(sub) || !isReference(sup)) {
            return sub == Type.Simple.NULL && isReference(sup);
        }
        boolean isLowerBound = addBound(sup, Relation.LOWER_BOUND, sub);
        if (addBound(sub, Relation.UPPER_BOUND, sup) || isLowerBound || sup.equals(JavaClass.OBJECT)) {
            return true;
        }
        Type lower = types.lowerBound(sup);
        if (lower != null && isSubtype(sub, lower)) {
            return true;
        } else if (sub instanceof TypeVariable variable) {
            return types.upperBounds(variable).stream().anyMatch(bound -> isSubtype(bound, sup));
        } else if (sub instanceof JavaArray from && sup instanceof JavaArray to) {
            return isSubtype(from.component(), to.component());
        }
        JavaClass view = sup instanceof JavaClass target ? types.asSuper(sub, target.name()) : null;
        if (view == null || view.parts().size() != sup.parts().size()) {
            return false;
        }
        for (int i = 0; i < view.parts().size(); i++) {
            if (!contains(sup.parts().get(i), view.parts().get(i))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isReference(Type type) {
        return type instanceof JavaClass || type instanceof JavaArray || type instanceof TypeVariable;
    }

    private boolean contains(Type wanted, Type argument) {
        if (!(wanted instanceof Wildcard wildcard)) {
            return !(argument instanceof Wildcard) && isSame(wanted, argument);
        } else if (wildcard.bound() == null) {
            return true;
        }
        Type bound = boundOf(argument, wildcard.isSuper());
        return bound != null
                && (wildcard.isSuper() ? isSubtype(wildcard.bound(), bound) : isSubtype(bound, wildcard.bound()));
    }

    /** The lower or the upper bound of a type argument. */
    private static @Nullable Type boundOf(Type argument, boolean isLower) {
        if (!(argument instanceof Wildcard wildcard)) {
            return argument;
        } else if (wildcard.bound() != null && wildcard.isSuper() == isLower) {
            return wildcard.bound();
        }
        return isLower ? null : JavaClass.OBJECT;
    }

    private boolean isSame(Type first, Type second) {
        boolean noted = !first.equals(second) && addBound(first, Relation.EQUAL, second);
        if (first.equals(second) || addBound(second, Relation.EQUAL, first) || noted) {
            return true;
        }
        if (first.parts().isEmpty()
                || first.parts().size() != second.parts().size()
                || !first.withParts(second.parts()).equals(second)) {
            return false;
        }
        for (int i = 0; i < first.parts().size(); i++) {
            if (!isSame(first.parts().get(i), second.parts().get(i))) {
                return false;
            }
        }
        return true;
    }
}
