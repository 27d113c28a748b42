package dev.lorax.transpiler.front.lorax.check.operator;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.lorax.check.type.Conversions;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.ir.BinaryOperator;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.type.EnumType;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import dev.lorax.transpiler.source.Span;
import org.jspecify.annotations.Nullable;

/** Equality and order. */
final class Comparisons {
    private final Typing typing;

    Comparisons(Typing typing) {
        this.typing = typing;
    }

    Expr compare(Operands operands) {
        if (Types.isError(operands.left(), operands.right())) {
            return Exprs.bool(false, operands.leftSpan().to(operands.rightSpan()));
        }
        Expr result = switch (operands.operator()) {
            case EQUAL -> equal(operands);
            case NOT_EQUAL -> {
                Expr equal = equal(operands);
                yield equal == null ? null : Exprs.not(equal);
            }
            case LESS -> order(BinaryOperator.LESS, operands);
            case LESS_OR_EQUAL -> order(BinaryOperator.LESS_OR_EQUAL, operands);
            case GREATER -> order(BinaryOperator.GREATER, operands);
            default -> order(BinaryOperator.GREATER_OR_EQUAL, operands);
        };
        return result != null ? result : new OperandErrors(typing, operands).report();
    }

    private @Nullable Expr equal(Operands given) {
        Expr left = given.left();
        Expr right = given.right();
        Span mark = given.mark();
        if (left.type() == Type.Simple.NULL || right.type() == Type.Simple.NULL) {
            return withNull(left, right, mark);
        }
        if (left.type() instanceof EnumType choice && choice.isPlain() && right.type() == choice) {
            return Exprs.test(BinaryOperator.EQUAL, left, right, mark);
        }
        boolean areBoxes = left.type().equals(right.type()) && left.type() instanceof Type.JavaClass;
        Operands operands = areBoxes ? given : given.balanced(typing);
        Type leftType = operands.left().type();
        Type rightType = operands.right().type();
        boolean hasObject = leftType instanceof Type.JavaClass || rightType instanceof Type.JavaClass;
        if ((leftType instanceof Primitive || rightType instanceof Primitive) && !hasObject) {
            return leftType.equals(rightType)
                    ? Exprs.test(BinaryOperator.EQUAL, operands.left(), operands.right(), mark)
                    : null;
        } else if (leftType == Type.Simple.STRING && rightType == Type.Simple.STRING) {
            return Exprs.builtin(Intrinsic.TEXT_EQUALS, Primitive.BOOL, mark, left, right);
        } else if (Types.isTree(leftType) && Types.isTree(rightType)) {
            return trees(Conversions.asTree(left), Conversions.asTree(right), mark);
        }
        Expr leftAsRight = rightType == Type.Simple.STRING ? null : typing.conversions.tryConvert(left, rightType);
        Expr rightAsLeft = leftType == Type.Simple.STRING ? null : typing.conversions.tryConvert(right, leftType);
        if (rightAsLeft != null) {
            return Exprs.builtin(Intrinsic.EQUALS, Primitive.BOOL, mark, left, rightAsLeft);
        }
        return leftAsRight == null ? null : Exprs.builtin(Intrinsic.EQUALS, Primitive.BOOL, mark, leftAsRight, right);
    }

    private @Nullable Expr withNull(Expr left, Expr right, Span mark) {
        Type type = left.type() == Type.Simple.NULL ? right.type() : left.type();
        if (type instanceof Primitive
                || type instanceof Type.Tuple
                || type instanceof RecordType
                || type instanceof EnumType
                || type instanceof TypeVariable) {
            return typing.javaValues.mayBeNull(left) || typing.javaValues.mayBeNull(right)
                    ? Exprs.test(BinaryOperator.EQUAL, left, right, mark)
                    : null;
        } else if (type != Type.Simple.STRING) {
            return Exprs.test(BinaryOperator.EQUAL, left, right, mark);
        } else if (Exprs.isNullConstant(left) || Exprs.isNullConstant(right)) {
            return Exprs.builtin(Library.STRING_EMPTY, Primitive.BOOL, mark, left.type() == type ? left : right);
        }
        return Exprs.test(BinaryOperator.EQUAL, Conversions.asTree(left), Conversions.asTree(right), mark);
    }

    private Expr trees(Expr left, Expr right, Span mark) {
        if (left.type().equals(right.type())) {
            return Exprs.builtin(Intrinsic.EQUALS, Primitive.BOOL, mark, left, right);
        }
        typing.report.warn(
                CheckCode.DIFFERENT_ELEMENTS,
                mark,
                quote(left.type()) + " and " + quote(right.type()) + " are equal only if both are `null`",
                "`map` makes a tree of another element type");
        return Exprs.test(BinaryOperator.BIT_AND, Exprs.isNull(left, mark), Exprs.isNull(right, mark), mark);
    }

    private @Nullable Expr order(BinaryOperator operator, Operands given) {
        Operands operands = given.balanced(typing);
        Expr left = operands.left();
        Expr right = operands.right();
        Span mark = operands.mark();
        if (hasSize(left.type()) && hasSize(right.type())) {
            if (left.type() == Type.Simple.STRING && right.type() == Type.Simple.STRING) {
                typing.report.advise(
                        CheckCode.STRINGS_BY_LENGTH,
                        mark,
                        "`" + operands.operator() + "` compares the lengths of strings",
                        OperandErrors.comparing(operands, "for dictionary order, write"));
                return Exprs.test(operator, length(left), length(right), mark);
            }
            return sign(
                    operator, Exprs.builtin(Intrinsic.COMPARE_SIZES, Primitive.INT, mark, nodes(left), nodes(right)));
        }
        Type type = left.type();
        if (!type.equals(right.type())) {
            return null;
        } else if (type instanceof Primitive && type != Primitive.BOOL) {
            return Exprs.test(operator, left, right, mark);
        } else if (type == Primitive.BOOL
                || type instanceof Type.Tuple
                || type instanceof RecordType
                || type instanceof EnumType) {
            typing.orderings.require(type, mark);
            return sign(operator, Exprs.builtin(Library.COMPARE, Primitive.INT, mark, left, right));
        }
        return null;
    }

    private static Expr length(Expr string) {
        return Exprs.builtin(Library.STRING_SIZE, Primitive.INT, string.span(), string);
    }

    private static boolean hasSize(Type type) {
        return Types.isTree(type) || type == Type.Simple.NULL;
    }

    private Expr nodes(Expr operand) {
        return operand.type() == Type.Simple.NULL
                ? typing.conversions.coerce(operand, Type.Tree.OF_CHAR, operand.span())
                : Conversions.asTree(operand);
    }

    private static Expr sign(BinaryOperator operator, Expr comparison) {
        return Exprs.test(operator, comparison, Exprs.integer(0, comparison.span()), comparison.span());
    }
}
