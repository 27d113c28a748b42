package dev.lorax.transpiler.front.lorax.check.operator;

import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.front.lorax.syntax.Operator;
import dev.lorax.transpiler.ir.BinaryOperator;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.type.Primitive;

/** Does arithmetic, and sends each other operator to the class for its kind. */
public final class BinaryOperations {
    private BinaryOperations() {}

    /** For any operator but {@code &&}, {@code ||} and the comma. */
    public static Expr apply(Typing typing, Operands operands) {
        Operator operator = operands.operator();
        if (!operator.isArithmetic() && !operator.isBitwise()) {
            return new Comparisons(typing).compare(operands);
        } else if (Types.isError(operands.left(), operands.right())) {
            return Reporter.invalid(operands.mark());
        }
        return operator.isBitwise() ? new Bits(typing).apply(operands) : arithmetic(typing, operands.balanced(typing));
    }

    private static Expr arithmetic(Typing typing, Operands operands) {
        Expr result = null;
        if (operands.left().type() instanceof Primitive type && operands.right().type() == type) {
            result = applies(operands.operator(), type) ? typing.dialect.wrapped(compute(operands, type)) : null;
        } else if (operands.operator() == Operator.PLUS) {
            result = new Additions(typing).add(operands);
        }
        return result != null ? result : new OperandErrors(typing, operands).report();
    }

    static boolean applies(Operator operator, Primitive type) {
        return switch (operator) {
            case PLUS, MINUS -> type != Primitive.BOOL;
            case MOD -> type.isInteger();
            case TIMES, DIVIDE -> type.isNumber();
            default -> true;
        };
    }

    private static Expr compute(Operands operands, Primitive type) {
        BinaryOperator operator = switch (operands.operator()) {
            case PLUS -> BinaryOperator.ADD;
            case MINUS -> BinaryOperator.SUBTRACT;
            case TIMES -> BinaryOperator.MULTIPLY;
            case DIVIDE -> BinaryOperator.DIVIDE;
            default -> BinaryOperator.REMAINDER;
        };
        boolean divides = operator == BinaryOperator.DIVIDE || operator == BinaryOperator.REMAINDER;
        boolean isSafe = operands.right() instanceof Expr.Constant constant
                && constant.value() instanceof Number divisor
                && divisor.longValue() != 0;
        if (divides && type.isInteger() && !isSafe) {
            Intrinsic checked = operator == BinaryOperator.DIVIDE ? Intrinsic.DIVIDE : Intrinsic.MOD;
            return Exprs.builtin(checked, type, operands.mark(), operands.left(), operands.right());
        }
        return new Expr.Binary(operator, operands.left(), operands.right(), type, operands.mark());
    }
}
