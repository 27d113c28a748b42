package dev.lorax.tests.random.generator;

import static dev.lorax.tests.random.ast.Type.BOOL;
import static dev.lorax.tests.random.ast.Type.INT;
import static dev.lorax.tests.random.ast.Type.VOID;

import dev.lorax.tests.random.ast.Expr;
import dev.lorax.tests.random.ast.Routine;
import dev.lorax.tests.random.ast.Stmt;
import dev.lorax.tests.random.ast.Type;
import dev.lorax.tests.random.ast.Variable;
import java.util.ArrayList;
import java.util.List;

/** Makes statements. A declaration is added to the scope that it is made in. */
record Statements(Dice dice, Types types, Expressions expressions) {
    List<Stmt> several(Scope scope, int depth) {
        return dice.several(1, depth > 0 ? 3 : 2, () -> any(scope, depth));
    }

    Stmt any(Scope scope, int depth) {
        return dice.oneIn(5) ? declaration(scope, depth) : action(scope, depth);
    }

    private Stmt action(Scope scope, int depth) {
        return switch (dice.below(depth > 0 ? 18 : 10)) {
            case 0, 1, 2, 3, 4 -> new Stmt.Evaluate(expressions.effect(scope, depth + 1));
            case 5, 6, 7 ->
                println(dice.several(1, 2, () -> expressions.exact(types.printable(scope), scope, depth + 1)));
            case 8 -> scope.isInLoop || dice.oneIn(3) ? jump(scope, depth) : action(scope, depth);
            case 9 -> new Stmt.If(test(scope, depth), jump(scope, depth), null);
            case 10, 11, 12 -> choice(scope, depth);
            case 13, 14 -> loop(scope.loop(), depth);
            case 15, 16 -> forIn(scope, depth);
            default -> new Stmt.Block(several(scope.block(), depth - 1));
        };
    }

    static Stmt println(List<Expr> values) {
        return new Stmt.Evaluate(new Expr.Operation("println", VOID, values));
    }

    Stmt.Declare declaration(Scope scope, int depth) {
        Type type = dice.oneIn(2) ? types.any(scope) : types.fresh(scope, 1 + dice.below(2));
        Variable variable = scope.invent(dice, type, Types.degree(dice, type));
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
        boolean takesDefault = !type.mentions("T") && dice.oneIn(7);
        return new Stmt.Declare(
                variable,
                degree,
                false,
                takesDefault ? null : expressions.stored(type, variable.degree, before, depth));
    }

    private Stmt jump(Scope scope, int depth) {
        return scope.isInLoop && !dice.oneIn(5) ? dice.pick(List.of(Stmt.Jump.values())) : give(scope, depth);
    }

    Stmt give(Scope scope, int depth) {
        Routine routine = scope.routine;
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

    private Stmt body(Scope scope, int depth) {
        return dice.oneIn(3) ? action(scope, depth - 1) : new Stmt.Block(several(scope, depth - 1));
    }

    /** A loop that a counter ends, unless its body meddles. The counter may step in any of three places. */
    private Stmt loop(Scope scope, int depth) {
        Variable counter = scope.declare(scope.invent(dice, INT, Variable.ANY_DEGREE));
        Stmt start = new Stmt.Declare(counter, null, false, new Expr.Constant(0));
        Expr step = new Expr.Step(new Expr.Read(counter), "+", dice.oneIn(2));
        int form = dice.below(4);
        Expr test = new Expr.Operation(
                "<", INT, form < 2 ? new Expr.Read(counter) : step, new Expr.Constant(1 + dice.below(3)));
        if (dice.oneIn(3)) {
            test = new Expr.Operation("&&", BOOL, test, expressions.exact(BOOL, scope, depth));
        }
        test = afterEffect(test, scope, depth);
        if (form < 2) {
            return new Stmt.Loop(start, test, afterEffect(step, scope, depth), body(scope, depth));
        } else if (form == 2) {
            return new Stmt.Block(List.of(start, new Stmt.Loop(null, test, null, body(scope, depth))));
        }
        List<Stmt> body = new ArrayList<>(
                List.of(new Stmt.If(new Expr.Operation("!", BOOL, test), jump(scope, depth - 1), null)));
        Expr endless = dice.oneIn(2)
                ? null
                : expressions.exact(BOOL, new Scope(scope.variables(Type.PARAMETER::equals), scope.routine, false), 1);
        Stmt first = dice.oneIn(2) ? new Stmt.Evaluate(expressions.effect(scope, depth - 1)) : null;
        body.addAll(several(scope, depth - 1));
        return new Stmt.Block(List.of(start, new Stmt.Loop(first, endless, null, new Stmt.Block(body))));
    }

    private Expr afterEffect(Expr value, Scope scope, int depth) {
        return dice.oneIn(3) ? new Expr.Operation(",", VOID, expressions.effect(scope, depth - 1), value) : value;
    }

    private Stmt forIn(Scope scope, int depth) {
        boolean counts = dice.oneIn(4);
        Type source = counts
                ? Type.list(INT)
                : types.such(scope, type -> type.is("tree") || type.is("list") || type.is("dict"));
        Scope inner = scope.loop();
        Expr items = counts
                ? new Expr.Operation(
                        "range", INT, expressions.index(scope, depth - 1), expressions.exact(INT, scope, depth - 1))
                : expressions.exact(source, scope, depth);
        Variable variable = inner.declare(
                inner.invent(dice, source.is("tree") ? source : source.parts().get(0), Variable.ANY_DEGREE));
        return new Stmt.ForIn(variable, items, body(inner, depth));
    }
}
