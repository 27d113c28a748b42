package dev.lorax.transpiler.check;

import dev.lorax.transpiler.syntax.Expression;
import dev.lorax.transpiler.syntax.Operator;

/** How much an expression depends on its context for its type. */
enum Need {
    NOTHING,
    /** A literal that has a type of its own, but takes another if that is wanted. */
    HINT,
    /** Something that has no type of its own. */
    CONTEXT;

    static Need of(Expression syntax) {
        if (syntax instanceof Expression.Parenthesized group) {
            return of(group.inner());
        } else if (syntax instanceof Expression.ListLiteral list) {
            return list.items().isEmpty() ? CONTEXT : HINT;
        } else if (syntax instanceof Expression.TreeLiteral tree) {
            return tree.element() != null ? NOTHING : tree.value() == null ? CONTEXT : HINT;
        } else if (syntax instanceof Expression.NullLiteral || syntax instanceof Expression.Lambda || isParse(syntax)) {
            return CONTEXT;
        }
        return syntax instanceof Expression.TupleLiteral
                        || syntax instanceof Expression.DictLiteral
                        || isNumeral(syntax)
                ? HINT
                : NOTHING;
    }

    private static boolean isParse(Expression syntax) {
        return syntax instanceof Expression.Call call
                && call.callee() instanceof Expression.Identifier callee
                && callee.name().text().equals("parse");
    }

    /** Whether an expression is arithmetic on number literals alone. */
    static boolean isNumeral(Expression syntax) {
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
                return rest instanceof Expression.IntegerLiteral || rest instanceof Expression.FloatLiteral;
            }
        }
    }

    static boolean isArithmetic(Operator operator) {
        return switch (operator) {
            case PLUS, MINUS, TIMES, DIVIDE, MOD -> true;
            default -> false;
        };
    }
}
