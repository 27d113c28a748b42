package dev.lorax.tests.random.generator;

import static dev.lorax.tests.random.ast.Type.BOOL;
import static dev.lorax.tests.random.ast.Type.CHAR;
import static dev.lorax.tests.random.ast.Type.INT;
import static dev.lorax.tests.random.ast.Type.LONG;
import static dev.lorax.tests.random.ast.Type.STRING;

import dev.lorax.tests.random.ast.Expr;
import dev.lorax.tests.random.ast.Type;
import dev.lorax.tests.random.ast.Variable;
import java.util.List;
import java.util.stream.Stream;

/** Makes assignments, compound assignments and steps, on every kind of place. */
record Assignments(Dice dice, Types types, Expressions expressions) {
    /** Null if no place of the type turns up. */
    Expr any(Type type, Scope scope, int depth) {
        Expr place = place(type, scope, depth);
        if (place == null) {
            return null;
        }
        int degree = place instanceof Expr.Read read ? read.variable().degree : Variable.ANY_DEGREE;
        boolean isScalar = type.isNumber() || type.equals(CHAR);
        if (isScalar && dice.oneIn(3)) {
            return new Expr.Step(place, dice.pick(List.of("+", "-")), dice.oneIn(2));
        } else if ((type.equals(INT) || type.equals(LONG) || type.equals(BOOL)) && dice.oneIn(5)) {
            String operator =
                    dice.pick(List.of("&", "|", "^", "<<", ">>", ">>>").subList(0, type.equals(BOOL) ? 3 : 6));
            return new Expr.Assign(place, operator, expressions.exact(type, scope, depth));
        } else if (type.equals(STRING) && dice.oneIn(5)) {
            return new Expr.Assign(place, "+", expressions.mixtures.joined(scope, depth));
        } else if ((isScalar || type.equals(STRING) || type.is("tree")) && dice.oneIn(2)) {
            String operator = dice.pick(
                    type.isNumber() ? List.of("+", "-", "*", "/") : isScalar ? List.of("+", "-") : List.of("+"));
            Expr narrower = dice.oneIn(3) ? expressions.literals.converted(type, scope, depth) : null;
            return new Expr.Assign(
                    place, operator, narrower != null ? narrower : expressions.exact(type, scope, depth));
        }
        return new Expr.Assign(place, "", expressions.stored(type, degree, scope, depth));
    }

    private Expr place(Type type, Scope scope, int depth) {
        Variable variable = dice.pick(scope.variables(type::equals).stream()
                .filter(each -> each.kind == Variable.Kind.PLAIN)
                .toList());
        Variable holder = dice.pick(
                scope.variables(other -> !other.is("func") && other.parts().contains(type)));
        if (variable != null && (holder == null ? !dice.oneIn(4) : dice.oneIn(2))) {
            return new Expr.Read(variable);
        } else if (depth < -1) {
            return null;
        }
        String kind = holder != null && !dice.oneIn(4)
                ? holder.type.name()
                : dice.pick(List.of("tree", "tree", "list", "dict", "tuple"));
        return switch (kind) {
            case "tree" -> inTree(type, scope, depth - 1);
            case "list" ->
                new Expr.Operation(
                        "#",
                        type,
                        expressions.exact(Type.list(type), scope, depth - 1),
                        expressions.index(scope, depth));
            case "dict" -> {
                Type key = holder != null && holder.type.is("dict")
                        ? holder.type.parts().get(0)
                        : BOOL;
                yield new Expr.Operation(
                        "#",
                        type,
                        expressions.exact(Type.dict(key, type), scope, depth - 1),
                        expressions.exact(key, scope, depth - 1));
            }
            default -> {
                Type owner = ownerOf(type, scope);
                Expr whole = place(owner, scope, depth - 1);
                yield whole == null
                        ? null
                        : new Expr.Field(whole, owner, owner.parts().indexOf(type));
            }
        };
    }

    private Expr inTree(Type type, Scope scope, int depth) {
        if (type.is("tree") || (type.equals(STRING) && dice.oneIn(2))) {
            return new Expr.Operation(
                    "%", type, expressions.exact(type, scope, depth), expressions.index(scope, depth));
        }
        Variable string = dice.pick(scope.variables(STRING::equals));
        if (type.equals(CHAR) && string != null && dice.oneIn(2)) {
            return new Expr.Operation("#", STRING, new Expr.Read(string), expressions.index(scope, depth));
        }
        Type tree = type.equals(CHAR) && dice.oneIn(2) ? STRING : Type.tree(type);
        return new Expr.Operation("@", tree, expressions.exact(tree, scope, depth));
    }

    /** A tuple or a record that has a field of the type. */
    Type ownerOf(Type field, Scope scope) {
        Type owner = dice.pick(Stream.concat(
                        types.declared.stream(),
                        scope.variables(type -> true).stream()
                                .flatMap(variable ->
                                        Stream.concat(Stream.of(variable.type), variable.type.parts().stream())))
                .filter(type -> type.hasFields() && type.parts().contains(field))
                .toList());
        return owner != null ? owner : Type.of("tuple", INT, field);
    }
}
