package dev.lorax.transpiler.front.lorax.check.type;

import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Syntax;

/** How much an expression depends on its context for its type. */
public enum ContextNeed {
    NOTHING,
    /** A literal that has a type of its own, but takes another if that is wanted. */
    HINT,
    /** Something that has no type of its own. */
    CONTEXT;

    public static ContextNeed of(Expression syntax) {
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
            return Numerals.isNumeral(choice.then()) && Numerals.isNumeral(choice.otherwise());
        } else if (bare instanceof Expression.Switch choice) {
            return Numerals.armValues(choice).allMatch(Numerals::isNumeral);
        }
        return (bare instanceof Expression.TreeLiteral tree && tree.element() == null)
                || isAggregate(bare)
                || Numerals.isNumeral(bare);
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
}
