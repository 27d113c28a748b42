package dev.lorax.tests.random.generator;

import static dev.lorax.tests.random.ast.Type.BOOL;
import static dev.lorax.tests.random.ast.Type.INT;
import static dev.lorax.tests.random.ast.Type.VOID;

import dev.lorax.tests.random.ast.Expr;
import dev.lorax.tests.random.ast.Routine;
import dev.lorax.tests.random.ast.Stmt;
import dev.lorax.tests.random.ast.Type;
import dev.lorax.tests.random.ast.Variable;
import java.util.List;

/** Makes statements. A declaration is added to the scope that it is made in. */
record Statements(Dice dice, Types types, Expressions expressions) {
    List<Stmt> several(Scope scope, int depth) {
        return dice.several(1, depth > 0 ? 3 : 2, () -> any(scope, depth));
    }

    Stmt any(Scope scope, int depth) {
        return dice.oneIn(5) && scope.hasRoom()
                ? dice.oneIn(8) ? unpacking(scope, depth) : declaration(scope, depth)
                : action(scope, depth);
    }

    Stmt.Block block(Scope scope, int depth) {
        return new Stmt.Block(several(scope.block(), depth));
    }

    private Stmt action(Scope scope, int depth) {
        return switch (dice.below(depth > 0 ? 29 : 10)) {
            case 0, 1, 2, 3, 4 -> new Stmt.Evaluate(expressions.effect(scope, depth + 1));
            case 5, 6, 7 ->
                println(dice.several(1, 2, () -> expressions.exact(types.printable(scope), scope, depth + 1)));
            case 8 -> scope.exits.canBreak() || dice.oneIn(3) ? jump(scope, depth) : action(scope, depth);
            case 9 -> new Stmt.If(test(scope, depth), jump(scope, depth), null);
            case 10, 11, 12 -> choice(scope, depth);
            case 13, 14, 15 -> expressions.loops.counted(scope.loop(), depth);
            case 16, 17 -> expressions.loops.forIn(scope, depth);
            case 18, 19, 20 -> expressions.switches.statement(scope, depth);
            case 21 -> new Stmt.Block(List.of(matching(scope, scope.block(), depth)));
            case 22 -> afterMatch(scope.block(), depth);
            case 23, 24, 25 ->
                expressions.tries.areWanted() || dice.oneIn(3)
                        ? expressions.tries.statement(scope, depth)
                        : action(scope, depth);
            case 26 -> dice.oneIn(3) ? expressions.mixtures.widenedVariable(scope, depth - 1) : action(scope, depth);
            case 27 -> expressions.switches.rebuilding(scope, depth - 1);
            default -> block(scope, depth - 1);
        };
    }

    static Stmt println(List<Expr> values) {
        return new Stmt.Evaluate(new Expr.Operation("println", VOID, values));
    }

    Stmt.Declare declaration(Scope scope, int depth) {
        Type type = dice.oneIn(2) ? types.any(scope) : types.fresh(scope, 1 + dice.below(2));
        Variable plain = scope.invent(dice, type, Types.degree(dice, type));
        boolean isFinal = dice.oneIn(Character.isUpperCase(plain.name.charAt(0)) ? 2 : 12);
        Variable variable = isFinal ? new Variable(plain.name, type, plain.degree, Variable.Kind.FINAL) : plain;
        Scope before = scope.without(variable);
        scope.declare(variable);
        if (variable.degree == Variable.ANY_DEGREE && dice.oneIn(4)) {
            return new Stmt.Declare(variable, null, true, expressions.exact(type, before, depth));
        }
        Expr degree = variable.degree == 2 && dice.oneIn(3)
                ? new Expr.Operation(
                        "?:",
                        BOOL,
                        expressions.exact(BOOL, before, depth - 1),
                        new Expr.Constant(2),
                        new Expr.Constant(3))
                : null;
        boolean takesDefault = !isFinal && !type.mentions("T") && dice.oneIn(7);
        return new Stmt.Declare(
                variable,
                degree,
                false,
                takesDefault ? null : expressions.stored(type, variable.degree, before, depth));
    }

    private Stmt unpacking(Scope scope, int depth) {
        Type type =
                types.satisfying(scope, any -> any.hasFields() && any.parts().size() > 1);
        Scope before = scope.block();
        List<Variable> variables = names(type.parts(), scope);
        for (Variable variable : variables) {
            before = before.without(variable);
        }
        return new Stmt.Unpack(variables, expressions.exact(type, before, depth));
    }

    List<Variable> names(List<Type> parts, Scope scope) {
        return parts.stream()
                .map(part -> scope.bind(dice, part, Variable.Kind.PLAIN))
                .toList();
    }

    Stmt jump(Scope scope, int depth) {
        Scope.Exits exits = scope.exits;
        if (expressions.tries.areWanted() && dice.oneIn(5)) {
            return expressions.tries.raise();
        } else if (exits.canBreak() && !dice.oneIn(5)) {
            return exits.canContinue() && dice.oneIn(2) ? Stmt.Jump.CONTINUE : Stmt.Jump.BREAK;
        }
        return exits.yielded() == null
                ? returning(scope, depth)
                : new Stmt.Yield(expressions.exact(exits.yielded(), scope, depth));
    }

    Stmt returning(Scope scope, int depth) {
        Routine routine = scope.exits.routine();
        Type result = routine.result();
        boolean isLambda = routine.name().isEmpty();
        if (result.equals(VOID) || (!isLambda && !result.mentions("T") && dice.oneIn(8))) {
            return new Stmt.Return(null);
        }
        return new Stmt.Return(
                isLambda
                        ? expressions.exact(result, scope, depth)
                        : expressions.stored(result, routine.resultDegree(), scope, depth));
    }

    private Expr test(Scope scope, int depth) {
        return dice.oneIn(15)
                ? new Expr.Implicit(expressions.exact(INT, scope, depth), BOOL)
                : expressions.exact(BOOL, scope, depth + 1);
    }

    private Stmt choice(Scope scope, int depth) {
        Expr test = test(scope, depth - 1);
        if (dice.oneIn(3)) {
            return new Stmt.If(test, body(scope.block(), depth), null);
        }
        // Braces keep the else from going to an inner if.
        Stmt then = new Stmt.Block(several(scope.block(), depth - 1));
        return new Stmt.If(test, then, dice.oneIn(3) ? choice(scope, depth) : body(scope.block(), depth));
    }

    /** Its names may outlast it, so it stands alone in a block. */
    private Stmt matching(Scope scope, Scope names, int depth) {
        Conditions.Condition test = expressions.conditions.binding(scope, names, depth - 1);
        Stmt then = block(scope.with(test.whenTrue()), depth - 1);
        Scope otherwise = scope.with(test.whenFalse());
        return new Stmt.If(
                test.expression(),
                then,
                dice.oneIn(4) ? matching(otherwise, names, depth) : dice.oneIn(2) ? block(otherwise, depth - 1) : null);
    }

    /** An {@code if} or a loop that can only be passed with a match, and then statements that have its names. */
    private Stmt afterMatch(Scope scope, int depth) {
        Scope names = scope.block();
        Conditions.Condition test =
                expressions.conditions.binding(scope, names, depth - 1).negated();
        Scope failed = scope.with(test.whenTrue());
        Stmt check = switch (dice.below(4)) {
            case 0 ->
                new Stmt.Loop(
                        null,
                        test.expression(),
                        null,
                        new Stmt.Block(List.of(
                                new Stmt.Evaluate(expressions.effect(failed, depth)),
                                jump(failed.jumping(false, false), depth - 1))));
            case 1 ->
                new Stmt.If(
                        test.negated().expression(),
                        new Stmt.Evaluate(expressions.effect(scope.with(test.whenFalse()), depth)),
                        jump(failed, depth - 1));
            default -> new Stmt.If(test.expression(), jump(failed, depth - 1), null);
        };
        return new Stmt.Block(List.of(check, block(scope.with(test.whenFalse()), depth - 1)));
    }

    Stmt body(Scope scope, int depth) {
        return dice.oneIn(3) ? action(scope, depth - 1) : new Stmt.Block(several(scope, depth - 1));
    }
}
