package dev.lorax.transpiler.front.lorax.check.type;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.ir.BinaryOperator;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The implicit conversions. */
public final class Conversions {
    private static final Set<BinaryOperator> EXACT_IN_FLOATS =
            Set.of(BinaryOperator.ADD, BinaryOperator.SUBTRACT, BinaryOperator.MULTIPLY);

    private final Typing typing;

    Conversions(Typing typing) {
        this.typing = typing;
    }

    /** A value as the type that it is stored or passed as; an error if it cannot be. */
    public Expr coerce(Expr value, Type wanted, Span span) {
        return coerce(value, wanted, span, () -> isWritten(value) ? typing.hints.toward(value, wanted, span) : null);
    }

    /** What a loop hands to its variable has no text that a fix could change. */
    private static boolean isWritten(Expr value) {
        return !(value instanceof Expr.LocalRef reference && reference.local().isTemporary());
    }

    /** The same, with a hint of the caller's. */
    public Expr coerce(Expr value, Type wanted, Span span, Supplier<@Nullable Hint> hint) {
        Expr converted = tryStore(value, wanted);
        if (converted == null && typing.sourceErrors.blamesSupertype(value.type(), span)) {
            return Reporter.invalid(span);
        } else if (converted == null) {
            return typing.report.advise(
                    CheckCode.MISMATCH,
                    span,
                    "expected " + quote(wanted) + ", found " + quote(value.type()),
                    hint.get());
        }
        if (wanted == Type.Simple.STRING && value.type() instanceof Type.Tree) {
            typing.degrees.requireChain(value);
        }
        return converted;
    }

    /** As {@link #coerce}, for the key of a dict. A value does not become a node here, since none could find that again. */
    public Expr toKey(Expr value, Type key, Span span) {
        return key instanceof Type.Tree && tryConvert(value, key) == null && tryStore(value, key) != null
                ? typing.report.fail(
                        CheckCode.MISMATCH,
                        span,
                        "the keys of this dict are nodes of a " + quote(key) + ", not their values")
                : coerce(value, key, span);
    }

    /** As {@link #tryConvert}, and a value may also become a lone node. */
    public @Nullable Expr tryStore(Expr value, Type wanted) {
        Expr converted = tryConvert(value, wanted);
        if (converted != null || value.type() instanceof Type.Tree) {
            return converted;
        }
        Type element = Types.element(wanted);
        Expr inNode = element == null ? null : tryConvert(value, element);
        if (inNode == null) {
            return null;
        }
        return Exprs.builtin(
                wanted == Type.Simple.STRING ? Intrinsic.TEXT_OF : Intrinsic.NODE, wanted, value.span(), inNode);
    }

    /** A value as another type, or null if it cannot be. */
    public @Nullable Expr tryConvert(Expr value, Type wanted) {
        Type type = value.type();
        if (type.equals(wanted)) {
            return value;
        } else if (Types.isError(type) || Types.isError(wanted)) {
            return Reporter.invalid(value.span());
        } else if (type == Type.Simple.VOID || wanted == Type.Simple.VOID) {
            return null;
        } else if (type == Type.Simple.NULL) {
            return fromNull(value, wanted);
        } else if (type instanceof RecordType chosen && wanted.equals(chosen.owner())) {
            return asEnum(value);
        } else if (value instanceof Expr.Variant made && made.chosen() == wanted) {
            return new Expr.Convert(Expr.Convert.Kind.CAST, value, wanted, value.span());
        } else if (type == Primitive.INT && wanted instanceof Primitive to && typing.dialect.isProposal()) {
            return switch (to) {
                case BOOL -> typing.dialect.toTruth(value);
                case LONG -> widen(value, Primitive.INT, to);
                default -> null;
            };
        } else if (value instanceof Expr.Conditional choice
                && type instanceof Primitive
                && wanted instanceof Primitive) {
            return eachBranch(choice, wanted);
        } else if (type instanceof Primitive from && wanted instanceof Primitive to) {
            Expr converted = widen(value, from, to);
            return converted == null && to == Primitive.DOUBLE && from.isInteger() && typing.promotions.areAllowed()
                    ? typing.promotions.promote(value, to)
                    : converted;
        } else if (value instanceof Expr.Construct && type instanceof Type.Tuple && wanted instanceof Type.Tuple) {
            return eachField(value, wanted);
        } else if (wanted instanceof Type.Tree tree && Types.isText(type) && Types.isText(tree.element())) {
            return null; // In a tree of strings, a string is a value.
        }
        Expr text = betweenTexts(value, wanted);
        return text != null ? text : new JavaConversions(typing).convert(value, wanted);
    }

    /** Whether any value of a type converts to another. */
    public boolean fits(Type type, Type wanted) {
        return tryConvert(new Expr.LocalRef(Local.temporary(type), new Span(0, 0)), wanted) != null;
    }

    private static @Nullable Expr fromNull(Expr value, Type wanted) {
        boolean hasNull = wanted instanceof Type.Tree
                || wanted instanceof Type.Function
                || wanted instanceof Type.JavaClass
                || wanted instanceof Type.JavaArray;
        if (!hasNull && wanted != Type.Simple.STRING) {
            return null;
        }
        Expr result = hasNull ? Exprs.nullOf(wanted, value.span()) : Exprs.string("", value.span());
        return value instanceof Expr.Constant ? result : Exprs.after(List.of(Exprs.evaluate(value)), result);
    }

    private static @Nullable Expr widen(Expr value, Primitive from, Primitive to) {
        if (value instanceof Expr.Constant constant && from.isInteger() && constant.value() instanceof Number number) {
            Object converted = switch (to) {
                case LONG -> Long.valueOf(number.longValue());
                case FLOAT -> Float.valueOf(number.floatValue());
                case DOUBLE -> Double.valueOf(number.doubleValue());
                case INT, BOOL, CHAR -> null;
            };
            boolean keepsSpelling = to == Primitive.LONG
                    && from == Primitive.INT
                    && constant.spelling() != null
                    && number.longValue() >= 0
                    && !constant.spelling().startsWith("-");
            return converted == null
                    ? null
                    : new Expr.Constant(converted, to, value.span(), keepsSpelling ? constant.spelling() + "L" : null);
        }
        if (from.widensTo(to)) {
            return new Expr.Convert(Expr.Convert.Kind.WIDEN, value, to, value.span());
        }
        return from.isInteger() && Types.isFloating(to) ? eachLiteral(value, from, to) : null;
    }

    /** Arithmetic on integer literals alone, as in {@code sqrt(3 * 3)}. Not a quotient: {@code 1 / 2} could mean two things. */
    private static @Nullable Expr eachLiteral(Expr value, Primitive from, Primitive to) {
        if (value instanceof Expr.Unary negation) {
            Expr operand = widen(negation.operand(), from, to);
            return operand == null ? null : new Expr.Unary(operand, to, value.span());
        }
        if (!(value instanceof Expr.Binary binary) || !EXACT_IN_FLOATS.contains(binary.operator())) {
            return null;
        }
        Expr right = widen(binary.right(), from, to);
        Expr left = right == null ? null : widen(binary.left(), from, to);
        return left == null || right == null ? null : new Expr.Binary(binary.operator(), left, right, to, value.span());
    }

    private @Nullable Expr eachBranch(Expr.Conditional choice, Type wanted) {
        Expr then = tryConvert(choice.then(), wanted);
        Expr otherwise = tryConvert(choice.otherwise(), wanted);
        return then == null || otherwise == null
                ? null
                : new Expr.Conditional(choice.condition(), then, otherwise, wanted, choice.span());
    }

    private @Nullable Expr eachField(Expr literal, Type wanted) {
        List<Expr> fields = new ArrayList<>();
        for (int i = 0;
                i < wanted.parts().size()
                        && wanted.parts().size() == literal.operands().size();
                i++) {
            Expr field = tryStore(literal.operands().get(i), wanted.parts().get(i));
            if (field == null) {
                return null;
            }
            fields.add(field);
        }
        return fields.isEmpty() ? null : new Expr.Construct(fields, wanted, literal.span());
    }

    /** Between {@code string}, {@code tree<char>} and {@code String}, by way of the first. */
    private static @Nullable Expr betweenTexts(Expr value, Type wanted) {
        boolean isChars = value.type().equals(Type.Tree.OF_CHAR);
        if (!(isChars || Types.isText(value.type())) || !(wanted.equals(Type.Tree.OF_CHAR) || Types.isText(wanted))) {
            return null;
        }
        Expr string = Exprs.is(value, Intrinsic.TEXT_TREE) ? value.operands().get(0) : value;
        if (string.type() != Type.Simple.STRING) {
            Intrinsic toString = isChars ? Intrinsic.TEXT_OF_TREE : Intrinsic.TEXT_OF;
            string = Exprs.builtin(toString, Type.Simple.STRING, value.span(), value);
        }
        return wanted == Type.Simple.STRING
                ? string
                : Exprs.builtin(
                        wanted instanceof Type.Tree ? Intrinsic.TEXT_TREE : Intrinsic.TEXT_STRING,
                        wanted,
                        value.span(),
                        string);
    }

    /** A primitive out of its box; any other value as it is. */
    public static Expr unbox(Expr value) {
        Primitive primitive = Primitive.inBox(value.type());
        return primitive == null ? value : new Expr.Convert(Expr.Convert.Kind.UNBOX, value, primitive, value.span());
    }

    /** A value that is known to be of one case, as a value of its enum; any other as it is. */
    public static Expr asEnum(Expr value) {
        return value.type() instanceof RecordType chosen && chosen.owner() != null
                ? new Expr.Convert(Expr.Convert.Kind.UP, value, chosen.owner(), value.span())
                : value;
    }

    /** A string as its nodes; any other value as it is. */
    public static Expr asTree(Expr value) {
        Expr nodes = Types.isText(value.type()) ? betweenTexts(value, Type.Tree.OF_CHAR) : null;
        return nodes == null ? value : nodes;
    }

    /** The type that all the values can be, or can be promoted to; or null. */
    public @Nullable Type common(List<Expr> values) {
        Type unmixed = typing.promotions.without(() -> byConversion(values));
        Type promoted = unmixed != null ? unmixed : typing.promotions.common(values);
        return promoted != null ? promoted : byConversion(values);
    }

    /** As {@link #coerce}, for one of several values that share a type. Beside a {@code float}, an integer becomes one. */
    public Expr toCommon(Expr value, Type common, Span span) {
        return coerce(tryStore(value, common) != null ? value : typing.promotions.promote(value, common), common, span);
    }

    private @Nullable Type byConversion(List<Expr> values) {
        // A string comes last, since it always converts to a tree or a String but not always back.
        List<Type> candidates = values.stream()
                .map(Expr::type)
                .distinct()
                .sorted(Comparator.comparing(type -> type == Type.Simple.STRING || Primitive.inBox(type) != null))
                .toList();
        for (Type candidate : candidates) {
            if (values.stream().allMatch(value -> tryConvert(value, candidate) != null)) {
                return candidate;
            }
        }
        return typing.javaValues.commonSupertype(candidates);
    }

    public Expr requireValue(Expr checked, Span span) {
        if (checked.type() != Type.Simple.VOID) {
            return checked;
        }
        // A call by name is blamed on that name.
        boolean isNamed = checked instanceof Expr.Call || checked instanceof Expr.Builtin;
        String subject = isNamed ? quote(typing.report.file().text(checked.span())) : "this";
        return typing.report.fail(CheckCode.NO_VALUE, span, subject + " gives no value");
    }
}
