package dev.lorax.transpiler.front.lorax.check.type;

import dev.lorax.transpiler.front.lorax.syntax.Declarator;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Statement;
import dev.lorax.transpiler.front.lorax.syntax.Syntax;
import dev.lorax.transpiler.front.lorax.syntax.TypeSyntax;
import dev.lorax.transpiler.ir.type.Primitive;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Questions about number literals, and arithmetic on them, whose type their context may decide. */
public final class Numerals {
    private Numerals() {}

    /** Whether an expression is arithmetic on number literals alone. */
    public static boolean isNumeral(Expression syntax) {
        Expression rest = syntax;
        while (true) {
            if (rest instanceof Expression.Binary binary
                    && binary.operator().isArithmetic()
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
        while (rest instanceof Expression.Binary binary && binary.operator().isArithmetic()) {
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
            return armValues(choice).anyMatch(Numerals::hasFloatLiteral);
        }
        return rest instanceof Expression.Call call
                ? call.arguments().stream().anyMatch(Numerals::hasFloatLiteral)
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

    /** The arms that are expressions. */
    static Stream<Expression> armValues(Expression.Switch choice) {
        return choice.arms().stream()
                .flatMap(arm -> arm.body() instanceof Statement.Evaluate value
                        ? Stream.of(value.expression())
                        : Stream.empty());
    }
}
