package dev.lorax.transpiler.front.lorax.syntax;

import java.util.stream.Stream;

/** Questions about expressions and statements as they are written. */
public final class Syntax {
    private Syntax() {}

    /** An expression without the parentheses round it. */
    public static Expression bare(Expression syntax) {
        return syntax instanceof Expression.Parenthesized group ? bare(group.inner()) : syntax;
    }

    public static boolean returnsValue(Statement statement) {
        return statement instanceof Statement.Return give
                ? give.value() != null
                : bodies(statement).anyMatch(Syntax::returnsValue);
    }

    private static Stream<Statement> bodies(Statement statement) {
        if (statement instanceof Statement.Block block) {
            return block.statements().stream();
        } else if (statement instanceof Statement.If choice) {
            return Stream.concat(
                    choice.branches().stream().map(Statement.Branch::body), Stream.ofNullable(choice.otherwise()));
        } else if (statement instanceof Statement.Switch choice) {
            return choice.choice().arms().stream().map(Expression.Arm::body);
        } else if (statement instanceof Statement.Try attempt) {
            return Stream.concat(
                    Stream.concat(Stream.of(attempt.body()), Stream.ofNullable(attempt.always())),
                    attempt.catches().stream().map(Statement.Catch::body));
        } else if (statement instanceof Statement.While loop) {
            return Stream.of(loop.body());
        } else if (statement instanceof Statement.DoWhile loop) {
            return Stream.of(loop.body());
        } else if (statement instanceof Statement.For loop) {
            return Stream.of(loop.body());
        } else if (statement instanceof Statement.ForIn loop) {
            return Stream.of(loop.body());
        }
        return statement instanceof Statement.ForParts loop ? Stream.of(loop.body()) : Stream.empty();
    }
}
