package dev.lorax.tests.random.generator;

import static dev.lorax.tests.random.ast.Type.BOOL;
import static dev.lorax.tests.random.ast.Type.INT;
import static dev.lorax.tests.random.ast.Type.STRING;
import static dev.lorax.tests.random.ast.Type.VOID;

import dev.lorax.tests.random.ast.Expr;
import dev.lorax.tests.random.ast.Routine;
import dev.lorax.tests.random.ast.Type;
import dev.lorax.tests.random.ast.Variable;
import java.util.List;

/** Makes expressions of a given type, no deeper than a given depth. */
final class Expressions {
    final Literals literals;
    final Assignments assignments;
    final Calls calls;
    final Statements statements;
    final Loops loops;
    final Mixtures mixtures;
    final Conditions conditions;
    final Switches switches;
    final TryStatements tries;
    private final Dice dice;
    private final Types types;

    Expressions(Dice dice, Types types, List<Routine> routines) {
        this.dice = dice;
        this.types = types;
        this.literals = new Literals(dice, this);
        this.assignments = new Assignments(dice, types, this);
        this.calls = new Calls(dice, types, this, routines);
        this.statements = new Statements(dice, types, this);
        this.loops = new Loops(dice, types, this);
        this.mixtures = new Mixtures(dice, types, this);
        this.conditions = new Conditions(dice, types, this);
        this.switches = new Switches(dice, types, this);
        // In the other programs no `catch` stands between a fault and the exit status.
        this.tries = new TryStatements(dice, this, dice.oneIn(3));
    }

    /** An expression that has the type with no help from its context. */
    Expr exact(Type type, Scope scope, int depth) {
        int below = depth - 1 - dice.below(2);
        Expr made = switch (depth <= 0 ? -1 : dice.below(24)) {
            case 0, 1, 2, 3, 4, 5, 6, 7 -> calls.builtin(type, scope, below);
            case 8, 9 -> calls.declared(type, scope, below);
            case 10, 11 -> calls.ofValue(type, scope, below);
            case 12, 13, 14 -> assignments.any(type, scope, below);
            case 15 -> choice(type, scope, below);
            case 16 -> new Expr.Operation(",", VOID, effect(scope, below), exact(type, scope, below));
            case 17 -> field(type, scope, below);
            case 18 -> mixedOperands(type, scope, below);
            case 19, 20 -> switches.expression(type, inner -> exact(type, inner, below), scope, below);
            case 21, 22 ->
                type.equals(BOOL) && dice.oneIn(2) ? conditions.closed(scope, below) : mixtures.of(type, scope, below);
            default -> null;
        };
        if (made != null) {
            return made;
        }
        Variable variable = dice.pick(scope.variables(type::equals));
        return variable != null
                        && (type.equals(Type.PARAMETER)
                                || !dice.oneIn(type.parts().isEmpty() ? 4 : 8))
                ? new Expr.Read(variable)
                : literals.exact(type, scope, below);
    }

    /** An expression for a place that declares the type, where conversions happen and literals can be bare. */
    Expr stored(Type type, Scope scope, int depth) {
        if (depth > 0 && dice.oneIn(12)) {
            return (type.is("list") || type.is("dict")) && dice.oneIn(2)
                    ? calls.foldInContext(type, scope, depth - 1)
                    : new Expr.Operation(
                            "?:",
                            BOOL,
                            exact(BOOL, scope, depth - 1),
                            stored(type, scope, depth - 1),
                            stored(type, scope, depth - 1));
        }
        if (depth > 0 && dice.oneIn(20)) {
            return switches.expression(type, inner -> stored(type, inner, depth - 1), scope, depth - 1);
        }
        Expr made = dice.oneIn(3) ? literals.inContext(type, scope, depth - 1) : null;
        return made != null ? made : exact(type, scope, depth);
    }

    /** As {@link #stored}, for a place that may declare a degree. A wrong degree does not show before the run. */
    Expr stored(Type type, int degree, Scope scope, int depth) {
        if (degree == Variable.ANY_DEGREE) {
            return stored(type, scope, depth);
        }
        return dice.oneIn(4)
                ? literals.child(type, degree, scope, depth - 1)
                : literals.tree(type, degree, false, scope, depth - 1);
    }

    Expr index(Scope scope, int depth) {
        return dice.oneIn(5)
                ? new Expr.Operation(",", VOID, effect(scope, depth - 1), new Expr.Constant(0))
                : dice.oneIn(6) ? exact(INT, scope, depth) : new Expr.Constant(dice.below(4) / 3);
    }

    /** An expression whose value, if it has one, is dropped. */
    Expr effect(Scope scope, int depth) {
        Type type = types.any(scope);
        Expr made = switch (depth < 0 ? -1 : dice.below(12)) {
            case 0, 1, 2, 3, 4 -> assignments.any(type, scope, depth);
            case 5 -> calls.builtin(VOID, scope, depth);
            case 6, 7 -> calls.declared(null, scope, depth);
            case 8 -> calls.ofValue(null, scope, depth);
            case 9 -> exact(type, scope, depth);
            case 10 ->
                new Expr.Operation(
                        "--",
                        STRING,
                        exact(dice.oneIn(3) ? STRING : types.satisfying(scope, tree -> tree.is("tree")), scope, depth));
            default -> null;
        };
        return made != null ? made : new Expr.Operation("print", INT, new Expr.Constant(dice.below(10)));
    }

    private Expr choice(Type type, Scope scope, int depth) {
        Conditions.Condition test = conditions.any(scope, depth);
        Expr then = exact(type, scope.with(test.whenTrue()), depth);
        return new Expr.Operation(
                "?:",
                BOOL,
                test.expression(),
                then,
                type.is("tree") && dice.oneIn(4)
                        ? new Expr.Constant(null)
                        : exact(type, scope.with(test.whenFalse()), depth));
    }

    /** What a pattern is matched with: often a variable, which the generated code may read more than once. */
    Expr subject(Type type, Scope scope, int depth) {
        return exact(type, scope, dice.oneIn(2) ? Math.min(depth, 0) : depth);
    }

    Patterns patterns(Scope scope, Scope names) {
        return new Patterns(dice, type -> constant(type, scope), names);
    }

    /** What a pattern can compare a value with, or null. */
    private Expr constant(Type type, Scope scope) {
        Variable named = dice.pick(scope.variables(type::equals).stream()
                .filter(variable -> variable.kind == Variable.Kind.FINAL
                        && type.isOrdered()
                        && Character.isUpperCase(variable.name.charAt(0)))
                .toList());
        Expr literal = type.parts().isEmpty() && !type.isEnum() && !type.equals(Type.PARAMETER)
                ? literals.exact(type, scope, -2)
                : null;
        return named != null && dice.oneIn(2)
                ? new Expr.Read(named)
                : literal instanceof Expr.Constant ? literal : null;
    }

    private Expr field(Type type, Scope scope, int depth) {
        Type owner = assignments.ownerOf(type, scope);
        return new Expr.Field(exact(owner, scope, depth), owner, owner.parts().lastIndexOf(type));
    }

    /** Operators whose operands differ in type. */
    private Expr mixedOperands(Type type, Scope scope, int depth) {
        if (type.equals(BOOL)) {
            Type tree = types.satisfying(scope, any -> any.is("tree") && !any.mentions("func"));
            return new Expr.Operation(
                    dice.pick(List.of("==", "!=")), tree, exact(tree, scope, depth), new Expr.Constant(null));
        }
        Expr narrower = literals.converted(type, scope, depth);
        if (narrower == null) {
            return null;
        }
        Expr other = exact(type, scope, depth);
        return new Expr.Operation("+", type, dice.oneIn(3) ? List.of(narrower, other) : List.of(other, narrower));
    }
}
