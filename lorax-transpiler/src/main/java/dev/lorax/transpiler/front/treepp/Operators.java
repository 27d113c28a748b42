package dev.lorax.transpiler.front.treepp;

import static dev.lorax.transpiler.front.Reporter.quote;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.ADD;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.AND;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.GREATER;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.LESS;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.OR;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.ir.BinaryOperator;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Operation;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Arithmetic, comparison and logic, on checked operands. */
final class Operators {
    private final Reporter report;
    private final Typing typing;
    private boolean comparesFunctions;

    Operators(Reporter report, Typing typing) {
        this.report = report;
        this.typing = typing;
    }

    /** Whether any code so far asks if two functions are the same. */
    boolean comparesFunctions() {
        return comparesFunctions;
    }

    void noteEquality(Type type) {
        comparesFunctions |= type instanceof Type.Function;
    }

    Expr unary(String sign, Operand operand, Span mark) {
        boolean isNot = sign.equals("!");
        Type type = operand.type();
        if (operand.isError()) {
            return operand.code();
        } else if (!(type instanceof Primitive primitive && (isNot ? type == Primitive.BOOL : primitive.isNumber()))) {
            return wrongOperand(sign, isNot ? "a `bool`" : "a number", operand, mark);
        }
        return isNot ? Exprs.not(operand.code()) : new Expr.Unary(operand.code(), type, mark);
    }

    Expr wrongOperand(String sign, String wanted, Operand operand, Span mark) {
        return report.fail(
                CheckCode.WRONG_OPERAND,
                mark,
                quote(sign) + " needs " + wanted + ", not " + Types.describe(operand.type()),
                operand.type() instanceof Type.Tree ? "add `.data` for the node's value" : null);
    }

    Expr binary(String sign, Operand left, Operand right, Span mark) {
        BinaryOperator operator = operator(sign);
        boolean isEquality = operator.opposite() != null;
        Type type = Types.merge(left.type(), right.type());
        if (type == Type.Simple.ERROR) {
            return Reporter.invalid(mark);
        } else if (type == null
                && isEquality
                && (left.type() == Type.Simple.NULL || right.type() == Type.Simple.NULL)) {
            return withNull(operator, left, right, mark);
        }
        Expr result = null;
        if (type instanceof Type.ListOf && operator == BinaryOperator.ADD) {
            result = typing.apply(Op.CONCAT, mark, left, right);
        } else if (type != null) {
            Expr first = Typing.retype(left.code(), Types.closed(type));
            Expr second = Typing.retype(right.code(), Types.closed(type));
            result = isEquality ? equality(operator, first, second, mark) : build(operator, first, second, mark);
        }
        return result != null ? result : refuse(sign, left.type(), right.type(), mark);
    }

    private Expr refuse(String sign, Type left, Type right, Span mark) {
        boolean isOrder = left.equals(right) && (sign.startsWith("<") || sign.startsWith(">"));
        String hint = right instanceof Type.Tree ? Typing.hint(right, left) : Typing.hint(left, right);
        return report.fail(
                isOrder ? CheckCode.NOT_ORDERED : CheckCode.WRONG_OPERAND,
                mark,
                quote(sign) + " does not take " + Types.describe(left) + " and " + Types.describe(right),
                sign.equals("%") ? "it takes two `int`s" : hint);
    }

    /** Null if the operator does not take the type. */
    private static @Nullable Expr build(BinaryOperator operator, Expr left, Expr right, Span mark) {
        Type type = left.type();
        boolean takes = switch (operator) {
            case AND, OR -> type == Primitive.BOOL;
            case ADD -> Types.isArithmetic(type) || type.equals(Types.STRING);
            case SUBTRACT -> Types.isArithmetic(type);
            case MULTIPLY, DIVIDE -> type == Primitive.INT || type == Primitive.DOUBLE;
            case REMAINDER -> type == Primitive.INT;
            default -> Types.isOrdered(type);
        };
        if (!takes) {
            return null;
        }
        return switch (operator) {
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> order(operator, left, right, mark);
            case DIVIDE, REMAINDER -> division(operator, left, right, mark);
            default ->
                new Expr.Binary(
                        type instanceof Primitive ? operator : BinaryOperator.CONCATENATE, left, right, type, mark);
        };
    }

    private static Expr order(BinaryOperator operator, Expr left, Expr right, Span mark) {
        if (left.type() instanceof Primitive) {
            return Exprs.test(operator, left, right, mark);
        }
        Expr zero = new Expr.Convert(Expr.Convert.Kind.WIDEN, Exprs.integer(0, mark), Primitive.DOUBLE, mark);
        return Exprs.test(operator, Exprs.builtin(Op.COMPARE, Primitive.DOUBLE, mark, left, right), zero, mark);
    }

    private static Expr division(BinaryOperator operator, Expr left, Expr right, Span mark) {
        Integer divisor = Exprs.intValue(right);
        if (left.type() == Primitive.DOUBLE || (divisor != null && divisor != 0)) {
            return new Expr.Binary(operator, left, right, left.type(), mark);
        }
        Operation faulting = operator == BinaryOperator.DIVIDE ? Intrinsic.DIVIDE : Op.REMAINDER;
        return Exprs.builtin(faulting, Primitive.INT, mark, left, right);
    }

    private Expr equality(BinaryOperator operator, Expr left, Expr right, Span mark) {
        if (left.type().equals(Types.STRING)) {
            Expr equal = Exprs.builtin(Intrinsic.EQUALS, Primitive.BOOL, mark, left, right);
            return operator == BinaryOperator.EQUAL ? equal : Exprs.not(equal);
        } else if (!Exprs.isNullConstant(left) && !Exprs.isNullConstant(right)) {
            noteEquality(left.type());
        }
        return Exprs.test(operator, left, right, mark);
    }

    /** Compares {@code NULL} with what Tree++ never makes so. Only Java could pass a null string or tuple. */
    private static Expr withNull(BinaryOperator operator, Operand left, Operand right, Span mark) {
        Expr other = (left.type() == Type.Simple.NULL ? right : left).closed();
        Expr none = (left.type() == Type.Simple.NULL ? left : right).closed();
        if (other.type() instanceof Primitive || !Exprs.isNullConstant(none)) {
            List<Stmt> effects = List.of(Exprs.evaluate(left.closed()), Exprs.evaluate(right.closed()));
            return Exprs.after(effects, Exprs.bool(operator == BinaryOperator.NOT_EQUAL, mark));
        }
        return Exprs.test(operator, other, Exprs.nullOf(other.type(), mark), mark);
    }

    private static BinaryOperator operator(String sign) {
        return switch (sign) {
            case "+" -> BinaryOperator.ADD;
            case "-" -> BinaryOperator.SUBTRACT;
            case "*" -> BinaryOperator.MULTIPLY;
            case "/" -> BinaryOperator.DIVIDE;
            case "%" -> BinaryOperator.REMAINDER;
            case "<" -> BinaryOperator.LESS;
            case "<=" -> BinaryOperator.LESS_OR_EQUAL;
            case ">" -> BinaryOperator.GREATER;
            case ">=" -> BinaryOperator.GREATER_OR_EQUAL;
            case "==" -> BinaryOperator.EQUAL;
            case "!=" -> BinaryOperator.NOT_EQUAL;
            case "&&" -> BinaryOperator.AND;
            default -> BinaryOperator.OR;
        };
    }
}
