package dev.lorax.transpiler.front.lorax.check.type;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.type.JavaView;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import dev.lorax.transpiler.jvm.ClassInfo;
import dev.lorax.transpiler.jvm.JavaTypes;
import dev.lorax.transpiler.jvm.Trait;
import dev.lorax.transpiler.source.Span;
import java.util.List;

/** Casts, and what a value of one type may turn out to be when the program runs. */
public final class Casts {
    /** Whether the values of one type are instances of another. */
    public enum Overlap {
        ALWAYS,
        /** Some may be, and their class tells which. */
        TESTABLE,
        /** Some may be, but that depends on type arguments, which the running program does not know. */
        UNTESTABLE,
        NEVER
    }

    private final Typing typing;

    Casts(Typing typing) {
        this.typing = typing;
    }

    /** {@code (target) value}. */
    public Expr cast(Expr value, Type target, Span span) {
        Expr number = JavaValues.asNumber(value);
        if (isNumeric(number.type()) && isNumeric(target)) {
            return between(number, (Primitive) target, span);
        }
        Expr converted = typing.conversions.tryConvert(value, target);
        if (converted != null) {
            return converted;
        }
        // Java gets a string as a String, so that is what comes back.
        Type held = target == Type.Simple.STRING ? Type.JavaClass.STRING : target;
        if (overlap(value.type(), held) == Overlap.NEVER) {
            return typing.report.fail(
                    CheckCode.MISMATCH, span, quote(value.type()) + " cannot be cast to " + quote(target));
        }
        return typing.conversions.coerce(checked(value, held, span), target, span);
    }

    private static boolean isNumeric(Type type) {
        return type instanceof Primitive && type != Primitive.BOOL;
    }

    /** A number or a character as another kind of either. */
    public Expr between(Expr value, Primitive target, Span span) {
        Expr exact = value instanceof Expr.Constant || value.type() == target
                ? typing.conversions.tryConvert(value, target)
                : null;
        return exact != null
                ? exact
                : typing.dialect.wrapped(new Expr.Convert(Expr.Convert.Kind.CAST, value, target, span));
    }

    /** The class is checked, and type arguments are taken on trust, as in Java. */
    private Expr checked(Expr value, Type target, Span span) {
        if (target instanceof TypeVariable) {
            return JavaValues.retype(value, target);
        }
        boolean hasNull =
                target instanceof Type.JavaClass || target instanceof Type.Tree || target instanceof Type.Function;
        Intrinsic test = hasNull ? Intrinsic.CAST : Intrinsic.CAST_NON_NULL;
        Type view = JavaView.reference(target);
        return view.parts().isEmpty()
                ? Exprs.builtin(test, target instanceof Primitive ? view : target, span, value)
                : JavaValues.retype(Exprs.builtin(test, typing.javaTypes.erase(view), span, value), target);
    }

    /**
     * Whether a value of a type, null aside, can be an instance of a target. The rules are Java's, except that a sealed
     * interface counts as open: so an {@code instanceof} that Java must accept takes its operand as an {@code Object}.
     */
    public Overlap overlap(Type type, Type target) {
        if (type.equals(target) || Types.isError(type) || Types.isError(target)) {
            return Overlap.ALWAYS;
        } else if (target instanceof RecordType chosen && type == chosen.owner()) {
            return Overlap.TESTABLE;
        } else if (type == Type.Simple.NULL || !(isOpen(type) || isOpen(target))) {
            return Overlap.NEVER;
        } else if (target instanceof TypeVariable) {
            return type instanceof Primitive ? Overlap.NEVER : Overlap.UNTESTABLE;
        }
        Type.JavaClass from = JavaValues.passedAs(type) instanceof Type.JavaClass named ? named : Type.JavaClass.OBJECT;
        Type.JavaClass to = (Type.JavaClass) JavaView.reference(target);
        if (typing.javaTypes.isSubtype(from, to)) {
            return Overlap.ALWAYS;
        } else if (areDisjoint(from, to)) {
            return Overlap.NEVER;
        }
        boolean hasNoArguments =
                to.parts().stream().allMatch(Type.Wildcard.ANY::equals) && !(target instanceof Type.Tuple);
        return hasNoArguments || impliesArguments(from, to) ? Overlap.TESTABLE : Overlap.UNTESTABLE;
    }

    /** Whether a type may have values that are of other types too. */
    private static boolean isOpen(Type type) {
        return type instanceof Type.JavaClass || type instanceof TypeVariable;
    }

    private boolean areDisjoint(Type.JavaClass from, Type.JavaClass to) {
        JavaTypes types = typing.javaTypes;
        for (Type.JavaClass shared : types.supertypes(to)) {
            Type.JavaClass own = types.asSuper(from, shared.name());
            if (own != null && !own.equals(shared) && isExact(own) && isExact(shared)) {
                return true;
            }
        }
        boolean isRelated = types.asSuper(to, from.name()) != null || types.asSuper(from, to.name()) != null;
        return !isRelated && !mayImplement(from, to) && !mayImplement(to, from);
    }

    private static boolean isExact(Type type) {
        return !type.contains(part -> part instanceof Type.Wildcard || part instanceof TypeVariable);
    }

    /** Whether a subclass of the one could implement the other. */
    private boolean mayImplement(Type.JavaClass type, Type.JavaClass other) {
        ClassInfo own = typing.classes.find(type.name());
        ClassInfo others = typing.classes.find(other.name());
        return own != null && others != null && !own.is(Trait.FINAL) && others.is(Trait.INTERFACE);
    }

    /** Any {@code ArrayList} that is a {@code List<File>} is an {@code ArrayList<File>}. */
    private boolean impliesArguments(Type.JavaClass from, Type.JavaClass to) {
        ClassInfo info = typing.classes.find(to.name());
        if (info == null || !from.equals(typing.javaTypes.asSuper(to, from.name())) || from.hasWildcard()) {
            return false;
        }
        Type general = typing.javaTypes.asSuper(to.withParts(List.copyOf(info.typeParameters())), from.name());
        return general != null
                && info.typeParameters().stream().allMatch(variable -> general.contains(variable::equals));
    }
}
