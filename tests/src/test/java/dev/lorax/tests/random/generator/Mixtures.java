package dev.lorax.tests.random.generator;

import static dev.lorax.tests.random.ast.Type.BOOL;
import static dev.lorax.tests.random.ast.Type.CHAR;
import static dev.lorax.tests.random.ast.Type.DOUBLE;
import static dev.lorax.tests.random.ast.Type.FLOAT;
import static dev.lorax.tests.random.ast.Type.INT;
import static dev.lorax.tests.random.ast.Type.LONG;
import static dev.lorax.tests.random.ast.Type.STRING;

import dev.lorax.tests.random.ast.Expr;
import dev.lorax.tests.random.ast.Stmt;
import dev.lorax.tests.random.ast.Type;
import dev.lorax.tests.random.ast.Variable;
import java.util.List;

/** Makes casts, and operations whose operands differ in type: promoted numbers, and strings joined with other values. */
record Mixtures(Dice dice, Types types, Expressions expressions) {
    private static final List<Type> NARROWEST_FIRST = List.of(INT, LONG, FLOAT, DOUBLE);

    /** Null if none gives the type. */
    Expr of(Type type, Scope scope, int depth) {
        if (type.equals(STRING)) {
            return either("+", type, expressions.exact(type, scope, depth), joined(scope, depth));
        } else if (type.equals(BOOL)) {
            return promoted(List.of("<", ">=", "==", "!="), dice.pick(List.of(LONG, FLOAT, DOUBLE)), scope, depth);
        } else if (type.isNumber() && !type.equals(INT) && !dice.oneIn(3)) {
            return promoted(List.of("+", "-", "*", "/"), type, scope, depth);
        }
        return type.isNumber() || type.equals(CHAR) ? cast(type, scope, depth) : null;
    }

    /** What can be added to a string. */
    Expr joined(Scope scope, int depth) {
        return expressions.exact(
                types.satisfying(scope, type -> !type.is("tree") && !type.mentions("func")), scope, depth);
    }

    private Expr either(String operator, Type on, Expr one, Expr other) {
        return new Expr.Operation(operator, on, dice.oneIn(2) ? List.of(one, other) : List.of(other, one));
    }

    /** The narrower operand has no arithmetic on literals, which the wider type would reach. */
    private Expr promoted(List<String> operators, Type wider, Scope scope, int depth) {
        Type type = NARROWEST_FIRST.get(dice.below(NARROWEST_FIRST.indexOf(wider)));
        Variable variable = dice.pick(scope.variables(type::equals));
        Expr narrower = variable != null && dice.oneIn(2)
                ? new Expr.Read(variable)
                : dice.oneIn(2) ? expressions.literals.exact(type, scope, depth) : cast(type, scope, depth);
        return either(
                dice.pick(operators),
                wider,
                new Expr.Implicit(narrower, wider),
                expressions.exact(wider, scope, depth));
    }

    /** Where a variable has the type's name, {@code (double) -x} subtracts from it. */
    private Expr cast(Type type, Scope scope, int depth) {
        Type from = dice.oneIn(5) ? CHAR : dice.pick(NARROWEST_FIRST);
        return new Expr.Operation(
                scope.sees(type.name()) ? type.name() : "(" + type + ")", from, expressions.exact(from, scope, depth));
    }

    /** A {@code var} that starts as a float literal, and is a {@code double} because of what a later statement stores. */
    Stmt widenedVariable(Scope scope, int depth) {
        Variable sum = scope.invent(dice, DOUBLE);
        Scope inner = scope.with(List.of(sum));
        Expr start = new Expr.Implicit(expressions.literals.exact(FLOAT, scope, 0), DOUBLE);
        Expr stored = new Expr.Operation("sqrt", DOUBLE, expressions.exact(DOUBLE, inner, depth));
        return new Stmt.Block(List.of(
                new Stmt.Declare(sum, null, true, start),
                expressions.statements.block(inner, depth),
                new Stmt.Evaluate(new Expr.Assign(new Expr.Read(sum), dice.pick(List.of("", "+", "*")), stored)),
                Statements.println(List.of(new Expr.Read(sum)))));
    }
}
