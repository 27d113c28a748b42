package dev.lorax.transpiler.front.lorax.check.code;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.lorax.check.type.JavaValues;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Operator;
import dev.lorax.transpiler.ir.BinaryOperator;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The operators on the bits of integers, and their kin on {@code bool}s. As in Java, the context changes no operand. */
final class Bits {
    private static final Map<Operator, BinaryOperator> OPERATORS = Map.of(
            Operator.BIT_AND, BinaryOperator.BIT_AND,
            Operator.BIT_OR, BinaryOperator.BIT_OR,
            Operator.BIT_XOR, BinaryOperator.XOR,
            Operator.SHIFT_LEFT, BinaryOperator.SHIFT_LEFT,
            Operator.SHIFT_RIGHT, BinaryOperator.SHIFT_RIGHT,
            Operator.UNSIGNED_SHIFT_RIGHT, BinaryOperator.UNSIGNED_SHIFT_RIGHT);

    private final Body body;
    private final Typing typing;

    Bits(Body body) {
        this.body = body;
        this.typing = body.site.typing;
    }

    static boolean isBitwise(@Nullable Operator operator) {
        return operator != null && OPERATORS.containsKey(operator);
    }

    Expr apply(Operators.Operands given) {
        BinaryOperator operator = Objects.requireNonNull(OPERATORS.get(given.operator()));
        Expr result = operator.isShift() ? shift(operator, given) : combine(operator, given);
        return result != null
                ? result
                : typing.report.fail(
                        CheckCode.WRONG_OPERAND,
                        given.mark(),
                        quote(given.operator()) + " needs two integers" + (operator.isShift() ? "" : " or two `bool`s")
                                + ", not " + quote(given.left().type()) + " and "
                                + quote(given.right().type()),
                        (given.left().type() == Primitive.BOOL)
                                                != (given.right().type() == Primitive.BOOL)
                                        && !operator.isShift()
                                ? "a comparison binds more tightly than " + quote(given.operator())
                                        + ", so put the bits in parentheses"
                                : null);
    }

    private @Nullable Expr combine(BinaryOperator operator, Operators.Operands given) {
        Operators.Operands operands = body.operators.alike(given);
        Type type = operands.left().type();
        return type.equals(operands.right().type()) && (Types.isInteger(type) || type == Primitive.BOOL)
                ? new Expr.Binary(operator, operands.left(), operands.right(), type, operands.mark())
                : null;
    }

    private @Nullable Expr shift(BinaryOperator operator, Operators.Operands operands) {
        Expr bits = JavaValues.asNumber(operands.left());
        Expr distance = JavaValues.asNumber(operands.right());
        Span mark = operands.mark();
        if (!Types.isInteger(bits.type()) || !Types.isInteger(distance.type())) {
            return null;
        }
        if (bits.type() == Primitive.INT && distance.type() == Primitive.LONG) {
            distance = JavaValues.cast(distance, Primitive.INT); // Only its lowest bits count, and javac would warn.
        }
        if (operator == BinaryOperator.UNSIGNED_SHIFT_RIGHT
                && bits.type() == Primitive.INT
                && typing.dialect.isStrict()) {
            bits = new Expr.Binary(
                    BinaryOperator.BIT_AND,
                    bits,
                    new Expr.Constant(0xFFFF, Primitive.INT, mark, "0xFFFF"),
                    Primitive.INT,
                    mark);
        }
        return typing.dialect.wrapped(new Expr.Binary(operator, bits, distance, bits.type(), mark));
    }

    Expr complement(Expression.Complement syntax) {
        Expr operand = JavaValues.asNumber(body.expressions.value(syntax.operand(), null));
        if (!(operand.type() instanceof Primitive type && type.isInteger())) {
            return body.operators.refuse(
                    "~", "an integer", operand, Primitive.INT, syntax.operand().span());
        }
        Expr allBits = new Expr.Constant(type.valueOf(-1), type, syntax.span());
        return new Expr.Binary(BinaryOperator.XOR, operand, allBits, type, syntax.span());
    }
}
