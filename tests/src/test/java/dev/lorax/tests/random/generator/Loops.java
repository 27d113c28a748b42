package dev.lorax.tests.random.generator;

import static dev.lorax.tests.random.ast.Type.BOOL;
import static dev.lorax.tests.random.ast.Type.CHAR;
import static dev.lorax.tests.random.ast.Type.INT;
import static dev.lorax.tests.random.ast.Type.STRING;
import static dev.lorax.tests.random.ast.Type.VOID;

import dev.lorax.tests.random.ast.Expr;
import dev.lorax.tests.random.ast.Stmt;
import dev.lorax.tests.random.ast.Type;
import dev.lorax.tests.random.ast.Variable;
import java.util.ArrayList;
import java.util.List;

/** Makes loops. */
record Loops(Dice dice, Types types, Expressions expressions) {
    /** A loop that a counter ends, unless its body meddles. The counter may step in any of four places. */
    Stmt counted(Scope scope, int depth) {
        Variable counter = scope.declare(scope.invent(dice, INT));
        Stmt start = new Stmt.Declare(counter, null, false, new Expr.Constant(0));
        Expr step = new Expr.Step(new Expr.Read(counter), "+", dice.oneIn(2));
        int form = dice.below(6);
        Expr test = new Expr.Operation(
                "<", INT, form < 2 ? new Expr.Read(counter) : step, new Expr.Constant(1 + dice.below(3)));
        if (dice.oneIn(3)) {
            test = new Expr.Operation("&&", BOOL, test, expressions.exact(BOOL, scope, depth));
        }
        test = afterEffect(test, scope, depth);
        if (form < 2) {
            return new Stmt.Loop(
                    start, test, afterEffect(step, scope, depth), expressions.statements.body(scope, depth));
        } else if (form == 2) {
            return new Stmt.Block(
                    List.of(start, new Stmt.Loop(null, test, null, expressions.statements.body(scope, depth))));
        } else if (form == 3) {
            return new Stmt.Block(
                    List.of(start, new Stmt.DoWhile(expressions.statements.block(scope, depth - 1), test)));
        } else if (form == 4) {
            Conditions.Condition match = expressions.conditions.binding(scope, scope.copy(), depth - 1);
            Scope inner = scope.with(match.whenTrue());
            Expr after = dice.oneIn(2) ? expressions.effect(inner, depth - 1) : null;
            Expr both = new Expr.Operation("&&", BOOL, test, match.expression());
            return new Stmt.Block(
                    List.of(start, new Stmt.Loop(null, both, after, expressions.statements.body(inner, depth))));
        }
        List<Stmt> body = new ArrayList<>(List.of(
                new Stmt.If(new Expr.Operation("!", BOOL, test), expressions.statements.jump(scope, depth - 1), null)));
        Expr endless = dice.oneIn(2) ? null : expressions.exact(BOOL, scope.constants(), 1);
        Stmt first = dice.oneIn(2) ? new Stmt.Evaluate(expressions.effect(scope, depth - 1)) : null;
        body.addAll(expressions.statements.several(scope, depth - 1));
        return new Stmt.Block(List.of(start, new Stmt.Loop(first, endless, null, new Stmt.Block(body))));
    }

    Expr afterEffect(Expr value, Scope scope, int depth) {
        return dice.oneIn(3) ? new Expr.Operation(",", VOID, expressions.effect(scope, depth - 1), value) : value;
    }

    Stmt forIn(Scope scope, int depth) {
        boolean counts = dice.oneIn(4);
        Type source = counts
                ? Type.list(INT)
                : types.satisfying(
                        scope, type -> type.is("tree") || type.is("list") || type.is("dict") || type.equals(STRING));
        Scope inner = scope.loop();
        Expr items = counts
                ? new Expr.Operation(
                        "range", INT, expressions.index(scope, depth - 1), expressions.exact(INT, scope, depth - 1))
                : expressions.exact(source, scope, depth);
        boolean showsType = source.equals(STRING) || dice.oneIn(3);
        Type item = source.equals(STRING)
                ? CHAR
                : source.is("tree") && (!showsType || dice.oneIn(4))
                        ? source
                        : source.parts().get(0);
        List<Type> parts =
                source.is("dict") ? source.parts() : source.is("list") && item.hasFields() ? item.parts() : List.of();
        List<Variable> variables = parts.size() > 1 && dice.oneIn(2)
                ? expressions.statements.names(parts, inner)
                : List.of(inner.declare(inner.invent(dice, item)));
        return new Stmt.ForIn(variables, showsType, items, expressions.statements.body(inner, depth));
    }
}
