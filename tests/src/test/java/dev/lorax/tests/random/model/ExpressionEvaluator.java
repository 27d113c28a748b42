package dev.lorax.tests.random.model;

import static dev.lorax.tests.random.ast.Type.CHAR;

import dev.lorax.tests.random.ast.Expr;
import dev.lorax.tests.random.ast.Routine;
import dev.lorax.tests.random.ast.Type;
import dev.lorax.tests.random.ast.Variable;
import java.util.Arrays;
import java.util.List;

/** Evaluates expressions strictly from left to right. */
record ExpressionEvaluator(Activation frame) {
    Object value(Expr expression) {
        frame.program.spend();
        if (expression instanceof Expr.Constant constant) {
            return constant.value() instanceof String text ? Str.of(text) : constant.value();
        } else if (expression instanceof Expr.Operation operation) {
            return operation(operation);
        } else if (expression instanceof Expr.Implicit implicit) {
            return convert(value(implicit.operand()), implicit.to());
        } else if (expression instanceof Expr.Assign assign) {
            return assign(assign);
        } else if (expression instanceof Expr.Step step) {
            Place place = place(step.place());
            Object old = place.read().get();
            place.write().accept(Arithmetic.apply(step.operator(), old, 1));
            return step.isPrefix() ? place.read().get() : old;
        } else if (expression instanceof Expr.TreeLiteral) {
            return stored(expression, Variable.ANY_DEGREE);
        } else if (expression instanceof Expr.Aggregate aggregate) {
            return aggregate(aggregate.type(), values(aggregate.items()));
        } else if (expression instanceof Expr.Lambda lambda) {
            return frame.program.function(
                    new Routine("", lambda.parameters(), lambda.result(), Variable.ANY_DEGREE, lambda.body()),
                    frame.scope);
        } else if (expression instanceof Expr.RoutineName name) {
            return frame.program.function(name.routine());
        } else if (expression instanceof Expr.Call call) {
            Object[] arguments = new Object[call.arguments().size()];
            Arrays.setAll(
                    arguments,
                    i -> stored(
                            call.arguments().get(i), call.routine().parameters().get(i).degree));
            return frame.program.function(call.routine()).call(arguments);
        } else if (expression instanceof Expr.Switch choice) {
            return frame.execute(Stop.faultIfNull(frame.matching.chosen(choice.subject(), choice.arms())))
                    .value();
        } else if (expression instanceof Expr.InstanceOf test) {
            return frame.matching.matches(test.pattern(), value(test.subject()));
        } else if (expression instanceof Expr.New exception) {
            return exception.type();
        } else if (expression instanceof Expr.Field field) {
            return ((Fields) value(field.owner())).values().get(field.index());
        }
        return place(expression).read().get();
    }

    boolean holds(Expr test) {
        return (Boolean) value(test);
    }

    /** A value on its way to something with a declared degree, which a literal takes for its own. */
    Object stored(Expr expression, int degree) {
        if (expression instanceof Expr.TreeLiteral tree) {
            int own = tree.writtenDegree() == Variable.ANY_DEGREE ? degree : tree.writtenDegree();
            return Node.fit(
                    Node.literal(
                            value(tree.value()),
                            tree.children().stream().map(this::child).toList(),
                            own),
                    degree);
        }
        return Node.fit(value(expression), degree);
    }

    private Node child(Expr expression) {
        Node child = (Node) value(expression);
        return expression instanceof Expr.Read read && read.variable().kind == Variable.Kind.MATCHED
                ? Node.copy(child)
                : child;
    }

    private List<Object> values(List<Expr> expressions) {
        return CollectionFunctions.listOf(expressions.stream().map(this::value));
    }

    private Object operation(Expr.Operation operation) {
        List<Expr> operands = operation.operands();
        return switch (operation.name()) {
            case "&&" -> holds(operands.get(0)) && holds(operands.get(1));
            case "||" -> holds(operands.get(0)) || holds(operands.get(1));
            case "?:" -> value(operands.get(holds(operands.get(0)) ? 1 : 2));
            case "," -> values(operands).get(1);
            case "@", "%", "#" -> place(operation).read().get();
            case "()" ->
                Builtins.function(value(operands.get(0)))
                        .call(values(operands.subList(1, operands.size())).toArray());
            case "print" -> frame.program.print(values(operands), "");
            case "println" -> frame.program.print(values(operands), "\n");
            default -> Builtins.apply(operation.name(), operation.on(), values(operands));
        };
    }

    private Object assign(Expr.Assign assign) {
        Place place = place(assign.place());
        Object value = assign.operator().isEmpty()
                ? stored(assign.value(), place.degree())
                : Builtins.combine(assign.operator(), place.read().get(), value(assign.value()));
        place.write().accept(value);
        return value;
    }

    private Place place(Expr expression) {
        if (expression instanceof Expr.Read read) {
            return frame.scope.find(read.variable());
        } else if (expression instanceof Expr.Field field) {
            return place(field.owner()).field(field.index());
        }
        Expr.Operation operation = (Expr.Operation) expression;
        List<Object> operands = values(operation.operands());
        return switch (operation.name()) {
            case "@" -> Place.valueOf(operands.get(0));
            case "%" -> Place.slot(operands.get(0), (Integer) operands.get(1));
            default -> Place.item(operands.get(0), operands.get(1));
        };
    }

    private static Object convert(Object value, Type type) {
        return switch (type.name()) {
            case "tree" -> value instanceof Str string && type.last().equals(CHAR) ? string.head() : new Node(value, 1);
            case "string" -> value instanceof Character ? Str.of(value.toString()) : new Str((Node) value);
            case "bool" -> (Integer) value != 0;
            default -> Arithmetic.convert(value, type.name());
        };
    }

    private static Object aggregate(Type type, List<Object> items) {
        if (!type.is("dict")) {
            return type.hasFields() ? new Fields(type, items) : items;
        }
        Object dict = Data.defaultOf(type);
        for (int i = 0; i < items.size(); i += 2) {
            Place.item(dict, items.get(i)).write().accept(items.get(i + 1));
        }
        return dict;
    }
}
