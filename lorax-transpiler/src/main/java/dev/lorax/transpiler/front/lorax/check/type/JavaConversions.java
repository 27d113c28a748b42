package dev.lorax.transpiler.front.lorax.check.type;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.type.JavaView;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import org.jspecify.annotations.Nullable;

/** The conversions to and from the types that only Java has: arrays, boxes, supertypes and functional interfaces. */
final class JavaConversions {
    private final Typing typing;

    JavaConversions(Typing typing) {
        this.typing = typing;
    }

    /** Null if there is no conversion. */
    @Nullable
    Expr convert(Expr value, Type wanted) {
        Type type = value.type();
        if (wanted instanceof Type.JavaArray array) {
            return toArray(value, array);
        } else if (wanted.contains(JavaValues::isTreeOfBoxes) || type.contains(JavaValues::isTreeOfBoxes)) {
            return betweenTrees(value, wanted);
        } else if (type instanceof Type.JavaArray || JavaValues.isSmall(type)) {
            return typing.conversions.tryConvert(typing.javaValues.received(value), wanted);
        } else if (JavaValues.isSmall(wanted) || JavaValues.smallInBox(wanted) != null) {
            return type == Primitive.INT ? toSmall(value, wanted) : null;
        } else if (wanted instanceof Primitive) {
            Expr unboxed = JavaValues.asNumber(value);
            return unboxed.type() instanceof Primitive && type instanceof Type.JavaClass
                    ? typing.conversions.tryConvert(unboxed, wanted)
                    : null;
        } else if (Primitive.inBox(wanted) != null) {
            Expr unboxed = typing.conversions.tryConvert(value, Types.unboxed(wanted));
            return unboxed == null ? null : JavaValues.up(unboxed, wanted);
        }
        boolean involvesClass =
                wanted instanceof Type.JavaClass || (type instanceof Type.JavaClass && !Types.isText(type));
        return involvesClass && !Types.isText(wanted) ? toSupertype(value, wanted) : null;
    }

    /** Between Java's {@code Tree<Integer>} and Lorax's {@code tree<int>}, also inside other types. */
    private @Nullable Expr betweenTrees(Expr value, Type wanted) {
        Expr own = typing.conversions.tryStore(typing.javaValues.received(value), JavaValues.withOwnTrees(wanted));
        if (own == null || !wanted.contains(JavaValues::isTreeOfBoxes)) {
            return own;
        }
        return JavaValues.isTreeOfBoxes(wanted) ? JavaValues.up(own, wanted) : JavaValues.retype(own, wanted);
    }

    private static Expr toSmall(Expr integer, Type wanted) {
        Type inBox = JavaValues.smallInBox(wanted);
        return inBox == null
                ? JavaValues.cast(integer, wanted)
                : JavaValues.up(JavaValues.cast(integer, inBox), wanted);
    }

    private @Nullable Expr toSupertype(Expr value, Type wanted) {
        Expr source = value.type() == Type.Simple.STRING
                ? typing.conversions.tryConvert(value, Type.JavaClass.STRING)
                : value;
        if (source != null
                && typing.javaTypes.isSubtype(JavaView.reference(source.type()), JavaView.reference(wanted))) {
            return JavaValues.up(source, wanted);
        }
        return value.type() instanceof Type.Function ? typing.interfaces.adapt(value, wanted) : null;
    }

    private @Nullable Expr toArray(Expr value, Type.JavaArray wanted) {
        if (Exprs.is(value, Intrinsic.FROM_ARRAY)
                && value.operands().get(0).type().equals(wanted)) {
            return value.operands().get(0);
        }
        Type made = arrayFor(typing.javaValues.asCollection(value).type(), wanted);
        Expr array = made == null ? null : Exprs.builtin(Intrinsic.TO_ARRAY, made, value.span(), value);
        // Java makes only raw arrays, and erases the result of a call that is given one.
        boolean isGeneric = made != null
                && JavaView.reference(made)
                        .contains(part ->
                                part instanceof Type.JavaClass && !part.parts().isEmpty());
        return array != null && isGeneric ? JavaValues.retype(array, array.type()) : array;
    }

    /** What a list or an item becomes in an array, or null if it cannot go there. */
    private @Nullable Type arrayFor(Type type, Type wanted) {
        if (wanted instanceof Type.JavaArray array) {
            Type component = type instanceof Type.ListOf list ? arrayFor(list.item(), array.component()) : null;
            return component == null ? null : new Type.JavaArray(component);
        } else if (wanted instanceof Primitive || JavaValues.isSmall(wanted)) {
            return type == typing.javaValues.itemOfArray(wanted) ? wanted : null;
        }
        Type item = type == Type.Simple.STRING && wanted != Type.Simple.STRING ? Type.JavaClass.STRING : type;
        boolean fits = !(wanted instanceof TypeVariable)
                && typing.javaTypes.isSubtype(JavaView.reference(item), JavaView.reference(wanted));
        if (!fits) {
            return null;
        }
        return item.equals(Type.JavaClass.STRING) ? item : wanted;
    }
}
