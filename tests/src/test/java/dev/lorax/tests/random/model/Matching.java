package dev.lorax.tests.random.model;

import dev.lorax.tests.random.ast.Arm;
import dev.lorax.tests.random.ast.Expr;
import dev.lorax.tests.random.ast.Pattern;
import dev.lorax.tests.random.ast.Stmt;
import dev.lorax.tests.random.ast.Throwables;
import dev.lorax.tests.random.ast.Type;
import dev.lorax.tests.random.ast.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Matches in the plainest way: each arm in turn, and each pattern from the top. */
record Matching(Activation frame) {
    /** The body of the first arm that matches, with its names bound; or null. */
    Stmt chosen(Expr subject, List<Arm> arms) {
        Object value = frame.expressions.value(subject);
        for (Arm arm : arms) {
            if ((arm.patterns().isEmpty() || arm.patterns().stream().anyMatch(pattern -> matches(pattern, value)))
                    && (arm.guard() == null || passes(arm.guard(), value))) {
                return arm.body();
            }
        }
        return null;
    }

    /** What happens once a guard has changed the subject is left open. */
    private boolean passes(Expr guard, Object subject) {
        Object before = snapshot(subject);
        boolean holds = frame.expressions.holds(guard);
        Stop.undecidedIf(!Objects.equals(before, snapshot(subject)));
        return holds;
    }

    private static Object snapshot(Object value) {
        if (value instanceof Node node) {
            return Arrays.asList(
                    node,
                    snapshot(node.value),
                    node.slots.stream().map(Matching::snapshot).toList());
        } else if (value instanceof Fields fields) {
            return Arrays.asList(
                    fields.type(),
                    fields.values().stream().map(Matching::snapshot).toList());
        }
        return value instanceof Str string ? snapshot(string.head()) : value;
    }

    boolean matches(Pattern pattern, Object value) {
        if (pattern instanceof Pattern.Name name) {
            return (value != null || name.mayBeEmpty() || !name.variable().type.is("tree"))
                    && bind(name.variable(), value);
        } else if (pattern instanceof Pattern.Equal equal) {
            Object constant = frame.expressions.value(equal.constant());
            return Arithmetic.isFloating(value)
                    ? Arithmetic.holds("==", ((Number) value).doubleValue(), ((Number) constant).doubleValue())
                    : Data.equal(value, constant);
        } else if (pattern instanceof Pattern.Parts parts) {
            return isOf(parts.type(), value) && inTurn(parts.fields(), ((Fields) value).values()::get);
        } else if (pattern instanceof Pattern.Typed typed) {
            return isOf(typed.type(), value) && bind(typed.variable(), value);
        } else if (pattern instanceof Pattern.As named) {
            return matches(named.pattern(), value) && bind(named.variable(), value);
        } else if (pattern instanceof Pattern.Holding holding) {
            return value instanceof Node node && matches(holding.value(), node.value);
        } else if (pattern instanceof Pattern.Shape shape) {
            return value instanceof Node node && matches(shape.value(), node.value) && hasShape(shape, node);
        }
        return true;
    }

    private boolean hasShape(Pattern.Shape shape, Node node) {
        List<Object> later = CollectionFunctions.listOf(
                node.slots.stream().skip(shape.slots().size()).filter(Objects::nonNull));
        return inTurn(shape.slots(), node::child)
                && (shape.rest() == null ? later.isEmpty() : matches(shape.rest(), later));
    }

    private static boolean isOf(Type type, Object value) {
        return value instanceof Type exception
                ? Throwables.isSubclass(exception, type)
                : !type.isCase() || ((Fields) value).type().equals(type);
    }

    private boolean inTurn(List<Pattern> patterns, Function<Integer, Object> part) {
        return IntStream.range(0, patterns.size()).allMatch(i -> matches(patterns.get(i), part.apply(i)));
    }

    private boolean bind(Variable variable, Object value) {
        frame.bind(variable, value);
        return true;
    }
}
