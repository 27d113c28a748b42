package dev.lorax.transpiler.front.lorax.check.type;

import dev.lorax.transpiler.front.lorax.syntax.Declarator;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Operator;
import dev.lorax.transpiler.front.lorax.syntax.Statement;
import dev.lorax.transpiler.front.lorax.syntax.Syntax;
import dev.lorax.transpiler.front.lorax.syntax.TypeSyntax;
import dev.lorax.transpiler.ir.type.Primitive;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How much an expression depends on its context for its type. */
public enum Need {
    NOTHING,
    /** A literal that has a type of its own, but takes another if that is wanted. */
    HINT,
    /** Something that has no type of its own. */
    CONTEXT;

    public static Need of(Expression syntax) {
        Expression bare = Syntax.bare(syntax);
        return hasNoType(bare) ? CONTEXT : takesHint(bare) ? HINT : NOTHING;
    }

    /** Whether the right one of a pair is to be checked first. It looks down a chain of numbers only when it must. */
    public static boolean isRightFirst(Expression left, Expression right) {
        return switch (of(right)) {
            case NOTHING -> of(left) != NOTHING;
            case HINT -> hasNoType(Syntax.bare(left));
            case CONTEXT -> false;
        };
    }

    private static boolean hasNoType(Expression bare) {
        return (bare instanceof Expression.ListLiteral list && list.items().isEmpty())
                || (bare instanceof Expression.TreeLiteral tree && tree.element() == null && tree.value() == null)
                || bare instanceof Expression.NullLiteral
                || bare instanceof Expression.Lambda
                || isParse(bare);
    }

    private static boolean takesHint(Expression bare) {
        if (bare instanceof Expression.Conditional choice) {
            return isNumeral(choice.then()) && isNumeral(choice.otherwise());
        } else if (bare instanceof Expression.Switch choice) {
            return armValues(choice).allMatch(Need::isNumeral);
        }
        return (bare instanceof Expression.TreeLiteral tree && tree.element() == null)
                || isAggregate(bare)
                || isNumeral(bare);
    }

    /** The arms that are expressions. */
    private static Stream<Expression> armValues(Expression.Switch choice) {
        return choice.arms().stream()
                .flatMap(arm -> arm.body() instanceof Statement.Evaluate value
                        ? Stream.of(value.expression())
                        : Stream.empty());
    }

    public static boolean isAggregate(Expression syntax) {
        return syntax instanceof Expression.ListLiteral
                || syntax instanceof Expression.TupleLiteral
                || syntax instanceof Expression.DictLiteral;
    }

    private static boolean isParse(Expression syntax) {
        return syntax instanceof Expression.Call call
                && call.callee() instanceof Expression.Identifier callee
                && callee.name().text().equals("parse");
    }

    /** Whether an expression is arithmetic on number literals alone. */
    public static boolean isNumeral(Expression syntax) {
        Expression rest = syntax;
        while (true) {
            if (rest instanceof Expression.Binary binary
                    && isArithmetic(binary.operator())
                    && isNumeral(binary.right())) {
                rest = binary.left();
            } else if (rest instanceof Expression.Parenthesized group) {
                rest = group.inner();
            } else if (rest instanceof Expression.Negate negation) {
                rest = negation.operand();
            } else {
                return rest instanceof Expression.IntegerLiteral
                        || (rest instanceof Expression.FloatLiteral literal && writtenType(literal) == null);
            }
        }
    }

    /** The type that a literal's suffix gives it, or null. */
    public static @Nullable Primitive writtenType(Expression.FloatLiteral literal) {
        return switch (literal.text().charAt(literal.text().length() - 1)) {
            case 'd', 'D' -> Primitive.DOUBLE;
            case 'f', 'F' -> Primitive.FLOAT;
            default -> null;
        };
    }

    /** Whether a hint could reach a floating-point literal in an expression. */
    public static boolean hasFloatLiteral(Expression syntax) {
        Expression rest = Syntax.bare(syntax);
        while (rest instanceof Expression.Binary binary && isArithmetic(binary.operator())) {
            if (hasFloatLiteral(binary.right())) {
                return true;
            }
            rest = Syntax.bare(binary.left());
        }
        if (rest instanceof Expression.Negate negation) {
            return hasFloatLiteral(negation.operand());
        } else if (rest instanceof Expression.Conditional choice) {
            return hasFloatLiteral(choice.then()) || hasFloatLiteral(choice.otherwise());
        } else if (rest instanceof Expression.Switch choice) {
            return armValues(choice).anyMatch(Need::hasFloatLiteral);
        }
        return rest instanceof Expression.Call call
                ? call.arguments().stream().anyMatch(Need::hasFloatLiteral)
                : rest instanceof Expression.FloatLiteral;
    }

    /** Whether a {@code var} with this initialiser is a {@code float} only until a {@code double} is stored in it. */
    public static boolean leavesPrecisionOpen(Declarator variable) {
        return variable.type() instanceof TypeSyntax.Named named
                && named.path().text().equals("var")
                && variable.initializer() != null
                && isNumeral(variable.initializer())
                && hasFloatLiteral(variable.initializer());
    }

    public static boolean isArithmetic(Operator operator) {
        return switch (operator) {
            case PLUS, MINUS, TIMES, DIVIDE, MOD -> true;
            default -> false;
        };
    }
}
