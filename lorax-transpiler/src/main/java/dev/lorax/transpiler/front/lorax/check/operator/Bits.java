package dev.lorax.transpiler.front.lorax.check.operator;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.lorax.check.type.JavaValues;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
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

    private final Typing typing;

    Bits(Typing typing) {
        this.typing = typing;
    }

    Expr apply(Operands given) {
        BinaryOperator operator = Objects.requireNonNull(OPERATORS.get(given.operator()));
        Expr result = operator.isShift() ? shift(operator, given) : combine(operator, given);
        if (result != null) {
            return result;
        }
        Type left = given.left().type();
        Type right = given.right().type();
        String symbol = quote(given.operator());
        boolean meetsComparison = !operator.isShift() && (left == Primitive.BOOL) != (right == Primitive.BOOL);
        return typing.report.fail(
                CheckCode.WRONG_OPERAND,
                given.mark(),
                symbol + " needs two integers" + (operator.isShift() ? "" : " or two `bool`s") + ", not " + quote(left)
                        + " and " + quote(right),
                meetsComparison
                        ? "a comparison binds more tightly than " + symbol + ", so put the bits in parentheses"
                        : null);
    }

    private @Nullable Expr combine(BinaryOperator operator, Operands given) {
        Operands operands = given.balanced(typing);
        Type type = operands.left().type();
        return type.equals(operands.right().type()) && (Types.isInteger(type) || type == Primitive.BOOL)
                ? new Expr.Binary(operator, operands.left(), operands.right(), type, operands.mark())
                : null;
    }

    private @Nullable Expr shift(BinaryOperator operator, Operands operands) {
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
}
