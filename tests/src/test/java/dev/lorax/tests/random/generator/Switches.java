package dev.lorax.tests.random.generator;

import static dev.lorax.tests.random.ast.Type.BOOL;

import dev.lorax.tests.random.ast.Arm;
import dev.lorax.tests.random.ast.Expr;
import dev.lorax.tests.random.ast.Pattern;
import dev.lorax.tests.random.ast.Stmt;
import dev.lorax.tests.random.ast.Type;
import dev.lorax.tests.random.ast.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Makes {@code switch} statements and expressions. */
record Switches(Dice dice, Types types, Expressions expressions) {
    Stmt statement(Scope scope, int depth) {
        Type type = types.matchable(scope);
        Expr subject = expressions.subject(type, scope, depth);
        Scope inner = scope.jumping(true, scope.exits.canContinue());
        Function<Scope, Stmt> body = arm -> dice.oneIn(3)
                ? new Stmt.Evaluate(expressions.effect(arm, depth - 1))
                : expressions.statements.block(arm, depth - 1);
        List<Arm> arms = dice.several(1, 4, () -> arm(type, inner, depth - 1, body));
        if (dice.oneIn(2)) {
            arms.addAll(covering(type, inner, body));
        }
        return new Stmt.Switch(subject, arms);
    }

    /** Builds a tree of the subtrees that a pattern has named, and then shows what is left of the subject. */
    Stmt rebuilding(Scope scope, int depth) {
        Type type = types.satisfying(scope, any -> any.is("tree") && !any.mentions("func"));
        Variable subject = scope.invent(dice, type);
        Scope outer = scope.with(List.of(subject));
        Patterns patterns = expressions.patterns(outer, outer.block());
        Pattern pattern = new Pattern.Shape(
                Pattern.ANY,
                dice.several(1, 3, () -> dice.oneIn(4) ? patterns.testing(type, 0) : patterns.anything(type)),
                Pattern.ANY);
        Expr built = expressions.literals.tree(type, Variable.OPEN, false, outer.with(patterns.bound), depth);
        Stmt show = Statements.println(List.of(built));
        Expr read = new Expr.Read(subject);
        return new Stmt.Block(List.of(
                new Stmt.Declare(
                        subject,
                        null,
                        false,
                        expressions.literals.tree(type, Variable.OPEN, false, scope.without(subject), depth)),
                dice.oneIn(2)
                        ? new Stmt.If(new Expr.InstanceOf(read, pattern), show, null)
                        : new Stmt.Switch(read, List.of(new Arm(List.of(pattern), null, show))),
                Statements.println(List.of(read))));
    }

    Expr expression(Type result, Function<Scope, Expr> value, Scope scope, int depth) {
        Type type = types.matchable(scope);
        Expr subject = expressions.subject(type, scope, depth);
        Scope inner = scope.yielding(result);
        Function<Scope, Stmt> body = arm -> yielding(value, arm, depth);
        List<Arm> arms = dice.several(
                1,
                3,
                () -> arm(
                        type,
                        inner,
                        depth,
                        arm -> expressions.tries.areWanted() && dice.oneIn(10)
                                ? expressions.tries.raise()
                                : body.apply(arm)));
        arms.addAll(covering(type, inner, body));
        return new Expr.Switch(subject, arms);
    }

    private Stmt yielding(Function<Scope, Expr> value, Scope scope, int depth) {
        if (depth < -1 || !dice.oneIn(3)) {
            return new Stmt.Yield(value.apply(scope));
        }
        List<Stmt> statements = new ArrayList<>(List.of(expressions.statements.any(scope, depth + dice.below(2))));
        statements.add(new Stmt.Yield(value.apply(scope)));
        return new Stmt.Block(statements);
    }

    private Arm arm(Type type, Scope scope, int depth, Function<Scope, Stmt> body) {
        int count = dice.oneIn(4) ? 2 + dice.below(2) : 1;
        Scope names = scope.block();
        Patterns patterns = expressions.patterns(scope, count == 1 ? names : null);
        List<Pattern> alternatives = dice.several(
                count, count, () -> dice.oneIn(10) ? patterns.anything(type) : patterns.testing(type, dice.below(3)));
        Scope inner = scope.with(patterns.bound);
        if (!dice.oneIn(3)) {
            return new Arm(alternatives, null, body.apply(inner));
        }
        Conditions.Condition guard = dice.oneIn(3)
                ? expressions.conditions.binding(inner, names, depth - 1)
                : new Conditions.Condition(
                        expressions.loops.afterEffect(expressions.exact(BOOL, inner, depth), inner, depth));
        return new Arm(alternatives, guard.expression(), body.apply(inner.with(guard.whenTrue())));
    }

    /** Arms that leave no value out. Of a tree only the top's value counts, so they may still all fail. */
    private List<Arm> covering(Type type, Scope scope, Function<Scope, Stmt> body) {
        Type top = type.is("tree") ? type.last() : type;
        if (!top.isEnum() || dice.oneIn(2)) {
            return List.of(
                    dice.oneIn(4)
                            ? unguarded(patterns -> patterns.anything(type), scope, body)
                            : new Arm(List.of(), null, body.apply(scope.block())));
        }
        return top.enumeration().cases.stream()
                .map(each -> unguarded(
                        patterns -> type.is("tree") ? new Pattern.Holding(patterns.whole(each)) : patterns.whole(each),
                        scope,
                        body))
                .toList();
    }

    private Arm unguarded(Function<Patterns, Pattern> make, Scope scope, Function<Scope, Stmt> body) {
        Patterns patterns = expressions.patterns(scope, scope.block());
        return new Arm(List.of(make.apply(patterns)), null, body.apply(scope.with(patterns.bound)));
    }
}
