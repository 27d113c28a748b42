package dev.lorax.transpiler.java.print;

import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.DoubleLiteralExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.InstanceOfExpr;
import com.github.javaparser.ast.expr.IntegerLiteralExpr;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.LiteralStringValueExpr;
import com.github.javaparser.ast.expr.LongLiteralExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import java.util.EnumSet;

/** Java's precedence, loosest first. It alone decides where parentheses go. */
enum Precedence {
    ASSIGNMENT,
    CONDITIONAL,
    OR,
    AND,
    BITWISE_OR,
    BITWISE_XOR,
    BITWISE_AND,
    EQUALITY,
    RELATION,
    SHIFT,
    SUM,
    PRODUCT,
    PREFIX,
    POSTFIX;

    static Precedence of(Expression expression) {
        if (expression instanceof BinaryExpr binary) {
            return switch (binary.getOperator()) {
                case OR -> OR;
                case AND -> AND;
                case BINARY_OR -> BITWISE_OR;
                case BINARY_AND -> BITWISE_AND;
                case EQUALS, NOT_EQUALS -> EQUALITY;
                case LESS, LESS_EQUALS, GREATER, GREATER_EQUALS -> RELATION;
                case XOR -> BITWISE_XOR;
                case LEFT_SHIFT, SIGNED_RIGHT_SHIFT, UNSIGNED_RIGHT_SHIFT -> SHIFT;
                case PLUS, MINUS -> SUM;
                case MULTIPLY, DIVIDE, REMAINDER -> PRODUCT;
            };
        } else if (expression instanceof AssignExpr || isLambda(expression)) {
            return ASSIGNMENT;
        } else if (expression instanceof InstanceOfExpr) {
            return RELATION;
        } else if (expression instanceof ConditionalExpr) {
            return CONDITIONAL;
        } else if (expression instanceof CastExpr cast) {
            // A lambda's body would swallow what follows the cast.
            return isLambda(cast.getExpression()) ? ASSIGNMENT : PREFIX;
        }
        return startsWithSign(expression) || (expression instanceof UnaryExpr unary && unary.isPrefix())
                ? PREFIX
                : POSTFIX;
    }

    static boolean isLambda(Expression expression) {
        return expression instanceof LambdaExpr || expression instanceof MethodReferenceExpr;
    }

    /** After a minus or a cast to a class, a sign would be read as part of another operator. */
    static boolean startsWithSign(Expression expression) {
        if (expression instanceof UnaryExpr unary) {
            return unary.isPrefix() && unary.getOperator() != UnaryExpr.Operator.LOGICAL_COMPLEMENT;
        }
        boolean isNumber = expression instanceof IntegerLiteralExpr
                || expression instanceof LongLiteralExpr
                || expression instanceof DoubleLiteralExpr;
        return isNumber && ((LiteralStringValueExpr) expression).getValue().startsWith("-");
    }

    Precedence tighter() {
        return EnumSet.range(this, POSTFIX).stream().skip(1).findFirst().orElse(POSTFIX);
    }
}
