package dev.lorax.transpiler.java;

import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.NullLiteralExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import dev.lorax.transpiler.ir.BinaryOperator;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.java.syntax.Nodes;

/** Binary operators and assignments. */
final class Operators {
    private final Uses uses;

    Operators(Uses uses) {
        this.uses = uses;
    }

    Expression binary(Expr.Binary binary) {
        if (binary.operator() == BinaryOperator.XOR
                && binary.right() instanceof Expr.Constant mask
                && mask.value() instanceof Number bits
                && bits.longValue() == -1) {
            return new UnaryExpr(uses.inferred(binary.left()), UnaryExpr.Operator.BITWISE_COMPLEMENT);
        }
        Expression result = uncast(binary);
        return binary.type() == Primitive.CHAR ? uses.cast(Primitive.CHAR, result) : result;
    }

    private BinaryExpr uncast(Expr.Binary binary) {
        // Two boxes would be compared by identity.
        boolean comparesBoxes =
                binary.operator().opposite() != null && uses.isBoxed(binary.left()) && uses.isBoxed(binary.right());
        boolean areBothWidened = isWidened(binary.left()) && isWidened(binary.right());
        Expression left = comparesBoxes || areBothWidened ? uses.exact(binary.left()) : operand(binary.left(), binary);
        return new BinaryExpr(left, operand(binary.right(), binary), symbol(binary.operator()));
    }

    private static boolean isWidened(Expr operand) {
        return operand instanceof Expr.Convert convert && convert.kind() == Expr.Convert.Kind.WIDEN;
    }

    private Expression operand(Expr operand, Expr.Binary parent) {
        boolean isArithmetic = parent.type() instanceof Primitive && parent.type() != Primitive.BOOL;
        if (operand instanceof Expr.Binary inner && parent.type() == Primitive.CHAR) {
            return uncast(inner); // Wrapping once, at the end, gives the same.
        } else if (isWidened(operand) && parent.operator() != BinaryOperator.CONCATENATE) {
            return uses.exact(operand.operands().get(0));
        } else if (isArithmetic
                && operand instanceof Expr.Convert convert
                && convert.kind() == Expr.Convert.Kind.UNBOX) {
            return uses.inferred(convert.operand());
        }
        return Exprs.isNullConstant(operand) && parent.type() == Primitive.BOOL
                ? new NullLiteralExpr()
                : uses.inferred(operand);
    }

    /** What the author wrote as {@code x += y} stays so. Its operator then has the place of the assignment. */
    Expression assign(Expression target, Expr.Assign assign) {
        if (assign.value() instanceof Expr.Binary value
                && value.span().equals(assign.span())
                && Exprs.isSameVariable(value.left(), assign.target())) {
            AssignExpr.Operator compound =
                    symbol(value.operator()).toAssignOperator().orElse(null);
            if (compound != null && !(value.type() == Primitive.CHAR && uses.isBoxed(assign.target()))) {
                return new AssignExpr(
                        target,
                        value.type() == Primitive.CHAR ? uses.inferred(value.right()) : operand(value.right(), value),
                        compound);
            }
        }
        Expression value =
                uses.isBoxed(assign.target()) ? uses.storedInBox(assign.value()) : uses.stored(assign.value());
        return Nodes.assign(target, value);
    }

    private static BinaryExpr.Operator symbol(BinaryOperator operator) {
        return switch (operator) {
            case ADD, CONCATENATE -> BinaryExpr.Operator.PLUS;
            case SUBTRACT -> BinaryExpr.Operator.MINUS;
            case MULTIPLY -> BinaryExpr.Operator.MULTIPLY;
            case DIVIDE -> BinaryExpr.Operator.DIVIDE;
            case REMAINDER -> BinaryExpr.Operator.REMAINDER;
            case LESS -> BinaryExpr.Operator.LESS;
            case LESS_OR_EQUAL -> BinaryExpr.Operator.LESS_EQUALS;
            case GREATER -> BinaryExpr.Operator.GREATER;
            case GREATER_OR_EQUAL -> BinaryExpr.Operator.GREATER_EQUALS;
            case EQUAL -> BinaryExpr.Operator.EQUALS;
            case NOT_EQUAL -> BinaryExpr.Operator.NOT_EQUALS;
            case AND -> BinaryExpr.Operator.AND;
            case OR -> BinaryExpr.Operator.OR;
            case BIT_AND -> BinaryExpr.Operator.BINARY_AND;
            case BIT_OR -> BinaryExpr.Operator.BINARY_OR;
            case XOR -> BinaryExpr.Operator.XOR;
            case SHIFT_LEFT -> BinaryExpr.Operator.LEFT_SHIFT;
            case SHIFT_RIGHT -> BinaryExpr.Operator.SIGNED_RIGHT_SHIFT;
            case UNSIGNED_SHIFT_RIGHT -> BinaryExpr.Operator.UNSIGNED_RIGHT_SHIFT;
        };
    }
}
