package dev.lorax.transpiler.front.leftwrite;

import dev.lorax.transpiler.ir.BinaryOperator;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.List;

/** Java's own operators where both operands are known to be integers, and the runtime's elsewhere. */
final class Operators {
    private Operators() {}

    /** A condition as 1 or 0. */
    static Expr asValue(Expr value) {
        Span span = value.span();
        return value.type() == Primitive.BOOL
                ? new Expr.Conditional(value, Exprs.integer(1, span), Exprs.integer(0, span), Primitive.INT, span)
                : value;
    }

    static Expr asCondition(Expr value) {
        Span span = value.span();
        Integer constant = Exprs.intValue(value);
        if (constant != null) {
            return Exprs.bool(constant != 0, span);
        } else if (value.type() == Primitive.INT) {
            return Exprs.test(BinaryOperator.NOT_EQUAL, value, Exprs.integer(0, span), span);
        }
        return value.type() == Primitive.BOOL ? value : Op.IS_TRUE.of(span, value);
    }

    static Expr negate(Expr operand, Span span) {
        if (operand instanceof Expr.Constant constant && constant.value() instanceof Double real && real > 0) {
            return new Expr.Constant(-real, Primitive.DOUBLE, span);
        }
        return operand.type() == Primitive.INT
                ? new Expr.Unary(operand, Primitive.INT, span)
                : Op.NEGATE.of(span, operand);
    }

    static Expr isNull(Expr value, Span span) {
        return value.type() instanceof Primitive
                ? Op.EQUAL.of(span, value, Exprs.nullOf(Environments.ANY, span))
                : Exprs.isNull(value, span);
    }

    /** Each operand, and the result, may be a condition. */
    static Expr binary(Name operator, Expr first, Expr second) {
        Span span = operator.span();
        Expr left = asValue(first);
        Expr right = asValue(second);
        return switch (operator.text()) {
            case "&" -> Exprs.test(BinaryOperator.AND, asCondition(first), asCondition(second), span);
            case "|" -> Exprs.test(BinaryOperator.OR, asCondition(first), asCondition(second), span);
            case "=" -> equal(first, right, span);
            case "!=" -> Exprs.not(equal(first, right, span));
            case "<" -> intOrGeneral(BinaryOperator.LESS, Op.LESS, left, right, span);
            case "<=" -> intOrGeneral(BinaryOperator.LESS_OR_EQUAL, Op.AT_MOST, left, right, span);
            case ">" -> intOrGeneral(BinaryOperator.GREATER, Op.GREATER, left, right, span);
            case ">=" -> intOrGeneral(BinaryOperator.GREATER_OR_EQUAL, Op.AT_LEAST, left, right, span);
            case "+" -> intOrGeneral(BinaryOperator.ADD, Op.PLUS, left, right, span);
            case "-" -> intOrGeneral(BinaryOperator.SUBTRACT, Op.MINUS, left, right, span);
            case "*" -> intOrGeneral(BinaryOperator.MULTIPLY, Op.TIMES, left, right, span);
            case "/" -> division(BinaryOperator.DIVIDE, Op.DIVIDE, left, right, span);
            case "%" -> division(BinaryOperator.REMAINDER, Op.REMAINDER, left, right, span);
            case "^" -> overloaded(Op.POWER, left, right, span);
            default -> Op.ITEM.of(span, left, right);
        };
    }

    private static Expr equal(Expr left, Expr right, Span span) {
        Integer constant = Exprs.intValue(right);
        if (left.type() == Primitive.BOOL && constant != null && (constant == 0 || constant == 1)) {
            return constant == 1 ? left : Exprs.not(left);
        }
        return Exprs.isNullConstant(right)
                ? isNull(asValue(left), span)
                : intOrGeneral(BinaryOperator.EQUAL, Op.EQUAL, asValue(left), right, span);
    }

    private static Expr intOrGeneral(BinaryOperator plain, Op general, Expr left, Expr right, Span span) {
        Expr call = general.of(span, left, right);
        Type type = call.type() == Primitive.BOOL ? Primitive.BOOL : Primitive.INT;
        return areIntegers(left, right) ? new Expr.Binary(plain, left, right, type, span) : call;
    }

    private static Expr division(BinaryOperator plain, Op general, Expr left, Expr right, Span span) {
        Integer divisor = Exprs.intValue(right);
        return divisor != null && divisor != 0
                ? intOrGeneral(plain, general, left, right, span)
                : overloaded(general, left, right, span);
    }

    private static Expr overloaded(Op op, Expr left, Expr right, Span span) {
        return new Expr.Builtin(
                op, List.of(left, right), areIntegers(left, right) ? Primitive.INT : Environments.ANY, span);
    }

    private static boolean areIntegers(Expr left, Expr right) {
        return left.type() == Primitive.INT && right.type() == Primitive.INT;
    }
}
