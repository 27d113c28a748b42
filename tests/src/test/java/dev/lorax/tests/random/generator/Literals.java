package dev.lorax.tests.random.generator;

import static dev.lorax.tests.random.ast.Type.CHAR;
import static dev.lorax.tests.random.ast.Type.FLOAT;
import static dev.lorax.tests.random.ast.Type.INT;
import static dev.lorax.tests.random.ast.Type.LONG;
import static dev.lorax.tests.random.ast.Type.VOID;

import dev.lorax.tests.random.ast.Expr;
import dev.lorax.tests.random.ast.Routine;
import dev.lorax.tests.random.ast.Stmt;
import dev.lorax.tests.random.ast.Type;
import dev.lorax.tests.random.ast.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** Makes literals of every type, lambdas among them. */
final class Literals {
    private static final List<Integer> INTS =
            List.of(0, 1, 1, 2, 2, 3, 5, 7, -1, -4, 1000, Integer.MAX_VALUE, Integer.MIN_VALUE);
    private static final List<Long> LONGS = List.of(0L, 1L, 3L, -2L, 1L << 40, Long.MAX_VALUE, Long.MIN_VALUE);

    /** Each is exact in both precisions, so it does not matter which a context gives it. */
    private static final List<Float> FLOATS = List.of(0f, 0.5f, 1f, 3f, -2.25f, 1000.125f, 1e10f);

    private static final List<Character> CHARS = List.of('a', 'b', 'a', 'Z', '0', ' ', '\n', '\\', '\'', 'é');
    private static final List<String> STRINGS =
            List.of("", "a", "ab", "abc", "b,a", "tree", "\\u0041", "\"é\"\n", "*/");

    private final Dice dice;
    private final Expressions expressions;

    Literals(Dice dice, Expressions expressions) {
        this.dice = dice;
        this.expressions = expressions;
    }

    Expr exact(Type type, Scope scope, int depth) {
        if (type.isEnum()) {
            return exact(
                    dice.pick(depth < -1 ? type.enumeration().leaves() : type.enumeration().cases), scope, depth - 1);
        }
        return switch (type.name()) {
            case "int" -> new Expr.Constant(dice.pick(INTS));
            case "long" -> new Expr.Constant(dice.pick(LONGS));
            case "float" -> new Expr.Constant(dice.pick(FLOATS));
            case "double" ->
                dice.oneIn(2)
                        ? new Expr.Constant(dice.pick(List.of(0.1, 0.0, -2.5, 1e100)))
                        : new Expr.Operation("double", FLOAT, exact(FLOAT, scope, depth));
            case "bool" -> new Expr.Constant(dice.oneIn(2));
            case "char" -> new Expr.Constant(dice.pick(CHARS));
            case "string" -> new Expr.Constant(dice.pick(STRINGS));
            case "tree" -> tree(type, dice.pick(List.of(1, 2, 2, 2, 3, 5, Variable.OPEN)), dice.oneIn(3), scope, depth);
            case "func" -> {
                Expr name = dice.oneIn(2) ? expressions.calls.nameOf(type) : null;
                yield name != null ? name : lambda(type, true, scope, depth);
            }
            default ->
                aggregate(
                        type,
                        1,
                        depth,
                        part -> type.isRecord()
                                ? expressions.stored(part, scope, depth)
                                : expressions.exact(part, scope, depth));
        };
    }

    /** What has the type only where that type is declared; null if there is no such thing. */
    Expr inContext(Type type, Scope scope, int depth) {
        Expr constant = new Expr.Constant(dice.oneIn(2) ? dice.pick(FLOATS) : (Object) dice.below(9));
        return switch (type.name()) {
            case "double" -> dice.oneIn(2) ? new Expr.Implicit(constant, type) : converted(type, scope, depth);
            case "long" ->
                dice.oneIn(2) ? new Expr.Implicit(exact(INT, scope, depth), type) : converted(type, scope, depth);
            case "tree" -> dice.oneIn(5) ? new Expr.Constant(null) : converted(type, scope, depth);
            case "string" ->
                dice.oneIn(4)
                        ? new Expr.Implicit(
                                new Expr.Operation(
                                        "chain", Type.list(CHAR), expressions.exact(Type.list(CHAR), scope, depth)),
                                type)
                        : null;
            case "func" -> lambda(type, dice.oneIn(4), true, scope, depth);
            case "list", "dict", "tuple" -> aggregate(type, 0, depth, part -> expressions.stored(part, scope, depth));
            default -> null;
        };
    }

    /** A value of a narrower type, or null. Of numbers only variables, since a wanted type would reach literals. */
    Expr converted(Type type, Scope scope, int depth) {
        Expr narrower = switch (type.name()) {
            case "tree" -> expressions.exact(type.last(), scope, depth);
            case "string" -> expressions.exact(CHAR, scope, depth);
            case "long", "double" -> {
                Variable variable = dice.pick(
                        scope.variables((type.equals(LONG) ? List.of(INT) : List.of(INT, LONG, FLOAT))::contains));
                yield variable == null ? null : new Expr.Read(variable);
            }
            default -> null;
        };
        return narrower == null ? null : new Expr.Implicit(narrower, type);
    }

    /** Large literals of nested types would take most of the time in {@code javac}, and show little. */
    private boolean isBulk(Type type, int depth) {
        return depth < 0 && !dice.oneIn(type.last().parts().isEmpty() ? 2 : 6);
    }

    private Expr aggregate(Type type, int leastItems, int depth, Function<Type, Expr> make) {
        int rounds = type.hasFields() ? 1 : leastItems + dice.below(isBulk(type, depth) ? 1 : 3);
        return new Expr.Aggregate(
                type,
                Collections.nCopies(rounds, type.parts()).stream()
                        .flatMap(List::stream)
                        .map(make)
                        .toList());
    }

    Expr tree(Type type, int degree, boolean isWritten, Scope scope, int depth) {
        Expr value = expressions.exact(type.last(), scope, depth - 1);
        List<Expr> children = dice.several(
                dice.oneIn(6) ? 0 : 1,
                Math.min(degree, isBulk(type, depth) ? 1 : 4),
                () -> child(type, degree, scope, depth - 1));
        return new Expr.TreeLiteral(value, children, isWritten ? degree : Variable.ANY_DEGREE);
    }

    /** A tree that is not plainly too wide for a degree. */
    Expr child(Type type, int degree, Scope scope, int depth) {
        Variable variable = dice.pick(scope.variables(type::equals));
        Variable matched = dice.pick(scope.variables(type::equals).stream()
                .filter(each -> each.kind == Variable.Kind.MATCHED)
                .toList());
        if (matched != null && !dice.oneIn(3)) {
            return new Expr.Read(matched);
        }
        Expr made = switch (dice.below(10)) {
            case 0 -> new Expr.Constant(null);
            case 1 -> variable != null && variable.degree <= degree ? new Expr.Read(variable) : null;
            case 2, 3 -> depth < -2 ? null : tree(type, degree, false, scope, depth);
            case 4 ->
                depth < 0
                        ? null
                        : new Expr.Operation("%", type, expressions.exact(type, scope, depth), new Expr.Constant(0));
            default -> null;
        };
        return made != null ? made : converted(type, scope, depth);
    }

    /** A lambda whose results have their type with no help; it shows its parameters' types, or its context does. */
    Expr lambda(Type type, boolean showsTypes, Scope scope, int depth) {
        return lambda(type, showsTypes, false, scope, depth);
    }

    private Expr lambda(Type type, boolean showsTypes, boolean isResultDeclared, Scope scope, int depth) {
        Routine head = new Routine(
                "",
                scope.inventParameters(dice, type.parameters(), false),
                type.last(),
                Variable.ANY_DEGREE,
                List.of());
        Scope inner = scope.body(head);
        List<Stmt> body = new ArrayList<>();
        if (type.last().equals(VOID) || (depth >= -1 && dice.oneIn(2))) {
            body.addAll(expressions.statements.several(inner, depth));
        }
        if (!type.last().equals(VOID)) {
            body.add(new Stmt.Return(
                    isResultDeclared
                            ? expressions.stored(type.last(), inner, depth + 1)
                            : expressions.exact(type.last(), inner, depth + 1)));
        }
        return new Expr.Lambda(head.parameters(), showsTypes, type.last(), body);
    }
}
