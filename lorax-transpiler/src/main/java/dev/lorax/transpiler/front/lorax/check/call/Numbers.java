package dev.lorax.transpiler.front.lorax.check.call;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.lorax.check.java.JavaArgument;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.Conversions;
import dev.lorax.transpiler.front.lorax.check.type.JavaValues;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Primitive;
import dev.lorax.transpiler.ir.Type;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Number literals, and the conversions that a program asks for. */
public final class Numbers {
    private final Site site;
    private final Typing typing;

    Numbers(Calling calling) {
        this.site = calling.site;
        this.typing = calling.site.typing;
    }

    public Expr integer(Expression.IntegerLiteral literal, @Nullable Type hint) {
        Type wanted = Types.scalar(hint);
        long value;
        try {
            value = Long.parseLong(literal.digits());
        } catch (NumberFormatException tooLarge) {
            return outOfRange(literal, Primitive.LONG, null);
        }
        int largest = typing.dialect.largestInt();
        boolean fitsInt = value <= largest && value >= -largest - 1L;
        if (literal.isLong()
                || wanted == Primitive.LONG
                || (!fitsInt && (Conversions.isFloating(wanted) || wanted == Type.Simple.ERROR))) {
            return new Expr.Constant(value, Primitive.LONG, literal.span());
        }
        String remedy = typing.dialect.isProposal() ? "add `.0` for a `double`" : "add `L` for a `long`";
        return fitsInt
                ? Exprs.integer((int) value, literal.span())
                : outOfRange(literal, Primitive.INT, "an `int` is at most " + largest + "; " + remedy);
    }

    public Expr floating(Expression.FloatLiteral literal, @Nullable Type hint) {
        boolean isDouble = Types.scalar(hint) == Primitive.DOUBLE || typing.dialect.isProposal();
        Number value = isDouble ? (Number) Double.valueOf(literal.text()) : (Number) Float.valueOf(literal.text());
        Primitive type = isDouble ? Primitive.DOUBLE : Primitive.FLOAT;
        boolean vanishes = value.doubleValue() == 0 && literal.text().matches("[^eE]*[1-9].*");
        return Double.isInfinite(value.doubleValue()) || vanishes
                ? outOfRange(literal, type, isDouble ? null : "store it in a `double`")
                : new Expr.Constant(value, type, literal.span());
    }

    private Expr outOfRange(Expression literal, Primitive type, @Nullable String hint) {
        String text = site.report.file().text(literal.span());
        return site.report.fail(
                CheckCode.OUT_OF_RANGE, literal.span(), quote(text) + " does not fit the type " + quote(type), hint);
    }

    /** {@code int(x)} and its kin. */
    Expr convert(Primitive target, List<Argument> arguments, Span span) {
        String takes = "`" + target + "(x)` takes one number"
                + (target.isNumber() ? ", character or string" : " or character");
        if (arguments.size() != 1) {
            JavaArgument.abandon(arguments, span);
            return site.report.fail(CheckCode.WRONG_ARGUMENTS, span, takes);
        }
        Argument argument = arguments.get(0);
        Expr value = JavaValues.asNumber(argument.value(argument.isNumeral() ? target : null));
        if (Types.isError(value) || value.type() == target) {
            return value;
        }
        if (value.type() instanceof Primitive from && from != Primitive.BOOL) {
            return typing.casts.between(value, target, span);
        }
        Expr text = value.type() == Type.Simple.NULL ? null : typing.conversions.attempt(value, Type.JavaClass.STRING);
        if (text != null && target.isNumber()) {
            return typing.dialect.wrapped(
                    Exprs.builtin(Intrinsic.valueOf("PARSE_" + target.name()), target, span, text));
        }
        return site.report.fail(
                CheckCode.WRONG_ARGUMENTS,
                argument.span(),
                takes + ", not " + quote(value.type()),
                Types.isTree(value.type()) ? "add `@` for the node's value" : null);
    }
}
