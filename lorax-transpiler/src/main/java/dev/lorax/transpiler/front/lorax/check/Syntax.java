package dev.lorax.transpiler.front.lorax.check;

import dev.lorax.transpiler.front.lorax.syntax.Expression;

/** Questions about expressions as they are written. */
final class Syntax {
    private Syntax() {}

    /** An expression without the parentheses round it. */
    static Expression bare(Expression syntax) {
        return syntax instanceof Expression.Parenthesized group ? bare(group.inner()) : syntax;
    }
}
