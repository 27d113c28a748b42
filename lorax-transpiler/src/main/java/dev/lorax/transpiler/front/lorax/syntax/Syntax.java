package dev.lorax.transpiler.front.lorax.syntax;

import org.jspecify.annotations.Nullable;

/** Questions about expressions and statements as they are written. */
public final class Syntax {
    private Syntax() {}

    /** An expression without the parentheses round it. */
    public static Expression bare(Expression syntax) {
        return syntax instanceof Expression.Parenthesized group ? bare(group.inner()) : syntax;
    }

    public static boolean returnsValue(@Nullable Statement statement) {
        if (statement instanceof Statement.Block block) {
            return block.statements().stream().anyMatch(Syntax::returnsValue);
        } else if (statement instanceof Statement.If choice) {
            return choice.branches().stream().anyMatch(branch -> returnsValue(branch.body()))
                    || returnsValue(choice.otherwise());
        }
        return (statement instanceof Statement.Return give && give.value() != null)
                || (statement instanceof Statement.While loop && returnsValue(loop.body()))
                || (statement instanceof Statement.For counting && returnsValue(counting.body()))
                || (statement instanceof Statement.ForIn visiting && returnsValue(visiting.body()));
    }
}
