package dev.lorax.tests.random.generator;

import static dev.lorax.tests.random.ast.Type.BOOL;

import dev.lorax.tests.random.ast.Expr;
import dev.lorax.tests.random.ast.Type;
import dev.lorax.tests.random.ast.Variable;
import java.util.List;
import java.util.stream.Stream;

/** Makes conditions with {@code instanceof}, and works out by Java's rules where their names are in scope. */
record Conditions(Dice dice, Types types, Expressions expressions) {
    record Condition(Expr expression, List<Variable> whenTrue, List<Variable> whenFalse) {
        Condition(Expr expression) {
            this(expression, List.of(), List.of());
        }

        Condition negated() {
            return new Condition(
                    new Expr.Operation("!", BOOL, expression), /* whenTrue= */ whenFalse, /* whenFalse= */ whenTrue);
        }
    }

    Condition any(Scope scope, int depth) {
        return dice.oneIn(2)
                ? new Condition(expressions.exact(BOOL, scope, depth))
                : binding(scope, scope.block(), depth);
    }

    /** A test whose names are in scope nowhere outside it. */
    Expr closed(Scope scope, int depth) {
        return dice.oneIn(2)
                ? test(scope, null, depth).expression()
                : new Expr.Operation(
                        "==", BOOL, binding(scope, scope.block(), depth).expression(), new Expr.Constant(true));
    }

    /** The names are declared in a scope of their own, which keeps them apart from each other. */
    Condition binding(Scope scope, Scope names, int depth) {
        return switch (depth < -1 ? -1 : dice.below(8)) {
            case 0 -> binding(scope, names, depth - 1).negated();
            case 1, 2 -> both(binding(scope, names, depth - 1), scope, names, depth);
            case 3 -> either(test(scope, names, depth).negated(), scope, names, depth);
            case 4 -> either(binding(scope, names, depth - 1), scope, names, depth);
            default -> test(scope, names, depth);
        };
    }

    Condition test(Scope scope, Scope names, int depth) {
        Type type = types.matchable(scope);
        Expr subject = expressions.subject(type, scope, depth);
        Patterns patterns = expressions.patterns(scope, names);
        return new Condition(
                new Expr.InstanceOf(subject, patterns.testing(type, dice.below(2))), patterns.bound, List.of());
    }

    private Condition both(Condition left, Scope scope, Scope names, int depth) {
        Condition right = next(scope.with(left.whenTrue), names, depth);
        return new Condition(
                new Expr.Operation("&&", BOOL, left.expression, right.expression),
                union(left.whenTrue, right.whenTrue),
                List.of());
    }

    private Condition either(Condition left, Scope scope, Scope names, int depth) {
        Condition right = next(scope.with(left.whenFalse), names, depth);
        return new Condition(
                new Expr.Operation("||", BOOL, left.expression, right.expression),
                List.of(),
                union(left.whenFalse, right.whenFalse));
    }

    private Condition next(Scope scope, Scope names, int depth) {
        return dice.oneIn(2) ? binding(scope, names, depth - 1) : new Condition(expressions.exact(BOOL, scope, depth));
    }

    private static List<Variable> union(List<Variable> one, List<Variable> other) {
        return Stream.concat(one.stream(), other.stream()).toList();
    }
}
