package dev.lorax.tests.random.generator;

import static dev.lorax.tests.random.ast.Type.BOOL;
import static dev.lorax.tests.random.ast.Type.INT;
import static dev.lorax.tests.random.ast.Type.VOID;

import dev.lorax.tests.random.ast.Expr;
import dev.lorax.tests.random.ast.Pattern;
import dev.lorax.tests.random.ast.Stmt;
import dev.lorax.tests.random.ast.Throwables;
import dev.lorax.tests.random.ast.Type;
import dev.lorax.tests.random.ast.Variable;
import java.util.ArrayList;
import java.util.List;

/** Makes {@code try} and {@code throw}. Where they are not wanted, it makes only {@code finally}, which names no class. */
record TryStatements(Dice dice, Expressions expressions, boolean areWanted) {
    Stmt raise() {
        Type type = dice.pick(Throwables.ALL);
        return type.equals(Throwables.FAULT) ? raise() : new Stmt.Throw(new Expr.New(type));
    }

    Stmt statement(Scope scope, int depth) {
        Variable resource = areWanted && dice.oneIn(4) ? scope.invent(dice, Type.of("AutoCloseable")) : null;
        Scope inner = resource == null ? scope.block() : scope.without(resource);
        Stmt.Declare opening = resource == null
                ? null
                : new Stmt.Declare(
                        resource, null, false, expressions.literals.lambda(Type.func(VOID), true, inner, depth - 1));
        List<Stmt> body = expressions.statements.several(inner, depth - 1);
        if (dice.oneIn(2)) {
            body.add(
                    dice.below(body.size() + 1),
                    areWanted && dice.oneIn(2) ? raiseHereOrInCallback(scope) : raiseFault());
        }
        List<Stmt.Catch> catches = areWanted ? catches(scope, depth) : List.of();
        boolean hasFinally = (catches.isEmpty() && resource == null) || dice.oneIn(3);
        return new Stmt.Try(
                opening, new Stmt.Block(body), catches, hasFinally ? always(scope.block(), depth - 1) : null);
    }

    /** In a loop or a switch, a jump often ends it. */
    private Stmt.Block always(Scope scope, int depth) {
        List<Stmt> statements = expressions.statements.several(scope, depth);
        if (dice.oneIn(scope.exits.canBreak() || scope.exits.yielded() != null ? 2 : 5)) {
            statements.add(expressions.statements.jump(scope, depth));
        }
        return new Stmt.Block(statements);
    }

    /** A throw, in place or in a lambda that the library calls. */
    private Stmt raiseHereOrInCallback(Scope scope) {
        if (dice.oneIn(2)) {
            return raise();
        }
        Variable item = scope.block().invent(dice, INT);
        Expr lambda = new Expr.Lambda(
                List.of(item),
                false,
                INT,
                List.of(new Stmt.If(new Expr.Constant(true), raise(), null), new Stmt.Return(new Expr.Read(item))));
        return new Stmt.Evaluate(new Expr.Operation(
                "map", Type.list(INT), new Expr.Aggregate(Type.list(INT), List.of(new Expr.Constant(1))), lambda));
    }

    private Stmt raiseFault() {
        return new Stmt.Evaluate(new Expr.Operation("assert", BOOL, new Expr.Constant(dice.oneIn(areWanted ? 4 : 1))));
    }

    /** A narrower class comes first, and the classes of one clause are unrelated. */
    private List<Stmt.Catch> catches(Scope scope, int depth) {
        List<List<Type>> clauses = new ArrayList<>();
        for (Type type : Throwables.ALL) {
            List<Type> last = clauses.isEmpty() ? null : clauses.get(clauses.size() - 1);
            if (!dice.oneIn(Throwables.isSubclass(Throwables.FAULT, type) ? 3 : 6)) {
                continue;
            }
            if (last != null && last.stream().noneMatch(other -> Throwables.isSubclass(other, type)) && dice.oneIn(2)) {
                last.add(type);
            } else {
                clauses.add(new ArrayList<>(List.of(type)));
            }
        }
        return clauses.stream().map(classes -> handler(classes, scope, depth)).toList();
    }

    private Stmt.Catch handler(List<Type> classes, Scope scope, int depth) {
        Variable caught = scope.block().bind(dice, Type.of("Throwable"), Variable.Kind.FINAL);
        Type guess = dice.pick(Throwables.ALL.stream()
                .filter(type -> Throwables.isSubclass(type, classes.get(0)))
                .toList());
        List<Stmt> body = new ArrayList<>(List.of(
                Statements.println(List.of(
                        new Expr.Constant(classes.get(0).name()),
                        new Expr.InstanceOf(new Expr.Read(caught), new Pattern.Typed(guess, null)))),
                expressions.statements.block(scope.without(caught), depth - 2)));
        if (dice.oneIn(5)) {
            body.add(dice.oneIn(2) ? new Stmt.Throw(new Expr.Read(caught)) : raise());
        }
        return new Stmt.Catch(classes, caught, new Stmt.Block(body));
    }
}
