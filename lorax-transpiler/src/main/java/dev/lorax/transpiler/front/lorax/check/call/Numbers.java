package dev.lorax.transpiler.front.lorax.check.call;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.lorax.check.java.JavaArgument;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.JavaValues;
import dev.lorax.transpiler.front.lorax.check.type.Numerals;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.front.lorax.check.type.WrittenExpression;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Number literals, and the conversions that a program asks for. */
public final class Numbers {
    private static final Pattern WORTH_KEEPING =
            Pattern.compile("-?(0[xXbB]|[1-9]\\d*_+)\\p{XDigit}([\\p{XDigit}_]*\\p{XDigit})?");
    private static final int LONGEST_SPELLING = 100;

    private final Site site;
    private final Typing typing;

    Numbers(Site site) {
        this.site = site;
        this.typing = site.typing;
    }

    public Expr integer(Expression.IntegerLiteral literal, @Nullable Type hint) {
        Type wanted = Types.scalar(hint);
        long value;
        try {
            value = valueOf(literal);
        } catch (NumberFormatException tooLarge) {
            return outOfRange(literal, Primitive.LONG, null);
        }
        int largest = typing.dialect.largestInt();
        boolean fitsInt = value <= largest
                && value >= -largest - 1L
                && (radix(literal) == 10 || bits(literal) >>> typing.dialect.bitsInInt() == 0);
        // In a wider type, `0xFFFFFFFF` would be another number.
        boolean keepsSign = (value < 0) == literal.digits().startsWith("-");
        if (literal.isLong()
                || wanted == Primitive.LONG
                || (!fitsInt && (Types.isFloating(wanted) || wanted == Type.Simple.ERROR))) {

            return new Expr.Constant(
                    value,
                    Primitive.LONG,
                    literal.span(),
                    keepsSign || literal.isLong() ? spelling(literal, "L") : null);
        } else if (fitsInt) {
            return new Expr.Constant(
                    (int) value,
                    Primitive.INT,
                    literal.span(),
                    keepsSign || !typing.dialect.isStrict() ? spelling(literal, "") : null);
        }
        WrittenExpression written = typing.written(literal.span());
        String limit = "an `int` is at most " + largest + "; ";
        return outOfRange(
                literal,
                Primitive.INT,
                typing.dialect.isProposal()
                        ? written.wrapHint(limit + "add `.0` for a `double`", "", ".0")
                        : written.wrapHint(limit + "add `L` for a `long`", "", "L"));
    }

    private static int radix(Expression.IntegerLiteral literal) {
        String digits = literal.digits().toLowerCase(Locale.ROOT);
        return digits.contains("0x") ? 16 : digits.contains("0b") ? 2 : 10;
    }

    /** What follows the {@code 0x} or {@code 0b}. */
    private static long bits(Expression.IntegerLiteral literal) {
        return Long.parseUnsignedLong(
                literal.digits().substring(literal.digits().indexOf('0') + 2), radix(literal));
    }

    /** A hexadecimal or binary literal gives the sign bit too, as in Java. */
    private long valueOf(Expression.IntegerLiteral literal) {
        if (radix(literal) == 10) {
            return Long.parseLong(literal.digits());
        }
        long bits = bits(literal);
        int width = typing.dialect.bitsInInt();
        int unused = literal.isLong() || bits >>> width != 0 ? 0 : Long.SIZE - width;
        return (literal.digits().startsWith("-") ? -bits : bits) << unused >> unused;
    }

    /** The literal as it was written, if that says more than its value and Java reads it alike; else null. */
    private @Nullable String spelling(Expression.IntegerLiteral literal, String suffix) {
        String text = site.report.file().text(literal.span());
        String digits = literal.isLong() ? text.substring(0, text.length() - 1) : text;
        return digits.length() <= LONGEST_SPELLING
                        && WORTH_KEEPING.matcher(digits).matches()
                ? digits + suffix
                : null;
    }

    public Expr floating(Expression.FloatLiteral literal, @Nullable Type hint) {
        Type written = Numerals.writtenType(literal);
        boolean isDouble =
                (written != null ? written : Types.scalar(hint)) == Primitive.DOUBLE || typing.dialect.isProposal();
        Number value = isDouble ? (Number) Double.valueOf(literal.text()) : (Number) Float.valueOf(literal.text());
        Primitive type = isDouble ? Primitive.DOUBLE : Primitive.FLOAT;
        boolean vanishes = value.doubleValue() == 0 && literal.text().matches("[^eE]*[1-9].*");
        if (!Double.isInfinite(value.doubleValue()) && !vanishes) {
            return new Expr.Constant(value, type, literal.span());
        }
        boolean needsDouble = !isDouble && written == null && fitsDouble(literal);
        return outOfRange(
                literal,
                type,
                needsDouble ? typing.written(literal.span()).wrapHint("add `d` for a `double`", "", "d") : null);
    }

    private static boolean fitsDouble(Expression.FloatLiteral literal) {
        double value = Double.parseDouble(literal.text());
        return value != 0 && Double.isFinite(value);
    }

    private Expr outOfRange(Expression literal, Primitive type, @Nullable Hint hint) {
        String text = site.report.file().text(literal.span());
        return site.report.advise(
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
        Expr text =
                value.type() == Type.Simple.NULL ? null : typing.conversions.tryConvert(value, Type.JavaClass.STRING);
        if (text != null && target.isNumber()) {
            return typing.dialect.wrapped(
                    Exprs.builtin(Intrinsic.valueOf("PARSE_" + target.name()), target, span, text));
        }
        return site.report.advise(
                CheckCode.WRONG_ARGUMENTS,
                argument.span(),
                takes + ", not " + quote(value.type()),
                Types.element(value.type()) instanceof Primitive held && held != Primitive.BOOL && argument.isWritten()
                        ? typing.written(argument.span()).postfixHint("write %s for the node's value", "@")
                        : null);
    }
}
