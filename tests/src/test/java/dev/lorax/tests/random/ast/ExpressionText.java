package dev.lorax.tests.random.ast;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes expressions with no more parentheses than the language's table of operators asks for. */
final class ExpressionText {
    private static final List<String> LOOSEST_FIRST = List.of(
            ",",
            "=",
            "?:",
            "||",
            "&&",
            "|",
            "^",
            "&",
            "!",
            "== !=",
            "instanceof",
            "< <= > >=",
            "<< >> >>>",
            "+ -",
            "* / mod",
            "prefix",
            "postfix");
    private static final int ASSIGNMENT = level("=");
    private static final int PREFIX = level("prefix");
    private static final int POSTFIX = level("postfix");

    private record Piece(String text, int level) {}

    private final SourceText source;

    ExpressionText(SourceText source) {
        this.source = source;
    }

    private static int level(String operator) {
        return IntStream.range(0, LOOSEST_FIRST.size())
                .filter(i -> List.of(LOOSEST_FIRST.get(i).split(" ", -1)).contains(operator))
                .findFirst()
                .orElse(-1);
    }

    String whole(Expr expression) {
        return notABlock(at(0, expression));
    }

    String item(Expr expression) {
        return at(ASSIGNMENT, expression);
    }

    String guard(Expr expression) {
        return at(ASSIGNMENT + 1, expression);
    }

    /** Nor a statement of another kind. */
    private static String notABlock(String text) {
        return text.startsWith("{") || text.startsWith("switch (") ? "(" + text + ")" : text;
    }

    private String at(int level, Expr expression) {
        Piece piece = piece(expression);
        return piece.level < level ? "(" + piece.text + ")" : piece.text;
    }

    private String items(List<Expr> items, int level) {
        return items.stream()
                .map(item -> at(level, item) + source.inlineComment())
                .collect(Collectors.joining(", "));
    }

    private Piece piece(Expr expression) {
        if (expression instanceof Expr.Implicit implicit) {
            return piece(implicit.operand());
        } else if (expression instanceof Expr.Operation operation) {
            return operation(operation.name(), operation.operands());
        } else if (expression instanceof Expr.Assign assign) {
            return new Piece(
                    at(POSTFIX, assign.place()) + " " + assign.operator() + "= " + item(assign.value()), ASSIGNMENT);
        } else if (expression instanceof Expr.Step step) {
            String place = at(POSTFIX, step.place());
            String sign = step.operator().repeat(2);
            return step.isPrefix() ? new Piece(sign + place, PREFIX) : new Piece(place + sign, POSTFIX);
        } else if (expression instanceof Expr.Lambda lambda) {
            return new Piece(lambda(lambda), ASSIGNMENT);
        } else if (expression instanceof Expr.Switch choice) {
            return new Piece(source.choice(choice.subject(), choice.arms()), PREFIX);
        } else if (expression instanceof Expr.InstanceOf test) {
            int level = level("instanceof");
            return new Piece(
                    at(level + 1, test.subject()) + " instanceof " + source.patterns.of(test.pattern()), level);
        }
        String text = primary(expression);
        return new Piece(text, text.startsWith("-") ? PREFIX : POSTFIX);
    }

    private String primary(Expr expression) {
        if (expression instanceof Expr.Constant constant) {
            return constant(constant.value());
        } else if (expression instanceof Expr.Read read) {
            return read.variable().name;
        } else if (expression instanceof Expr.New exception) {
            return "new " + exception.type() + "()";
        } else if (expression instanceof Expr.RoutineName name) {
            return name.routine().name();
        } else if (expression instanceof Expr.Call call) {
            return call.routine().name() + "(" + items(call.arguments(), ASSIGNMENT) + ")";
        } else if (expression instanceof Expr.Field field) {
            Type owner = field.ownerType();
            String whole = at(POSTFIX, field.owner());
            // One sign serves for both a node's value and its field.
            return owner.isRecord()
                    ? whole + "." + owner.fields().get(field.index())
                    : whole + (whole.endsWith("@") ? "" : "@") + field.index();
        } else if (expression instanceof Expr.TreeLiteral tree) {
            return at(POSTFIX, tree.value()) + "[" + items(tree.children(), ASSIGNMENT) + "]"
                    + SourceText.degree(tree.writtenDegree());
        }
        Expr.Aggregate aggregate = (Expr.Aggregate) expression;
        List<Expr> items = aggregate.items();
        return switch (aggregate.type().name()) {
            case "tuple" -> "<" + items(items, level("+")) + ">";
            case "list" -> "{" + items(items, ASSIGNMENT) + "}";
            case "dict" ->
                IntStream.range(0, items.size() / 2)
                        .mapToObj(i -> at(level("||"), items.get(2 * i)) + ": " + item(items.get(2 * i + 1)))
                        .collect(Collectors.joining(", ", "{", "}"));
            default ->
                source.nameOf(aggregate.type(), false) + (items.isEmpty() ? "" : "(" + items(items, ASSIGNMENT) + ")");
        };
    }

    private Piece operation(String name, List<Expr> operands) {
        int level = level(name);
        if (name.equals("%%")) {
            return new Piece(postfix("%", operands), level("mod"));
        } else if (name.matches("~|\\(\\w+\\)")) {
            return new Piece(name + at(PREFIX, operands.get(0)), PREFIX);
        } else if (level < 0) {
            return new Piece(postfix(name, operands), POSTFIX);
        }
        Expr first = operands.get(0);
        if (name.equals("!")) {
            return new Piece("!" + at(level, first), level);
        } else if (operands.size() == 1) {
            String negated = at(POSTFIX, first);
            return new Piece("-" + (Character.isDigit(negated.charAt(0)) ? "(" + negated + ")" : negated), PREFIX);
        } else if (name.equals("?:")) {
            return new Piece(
                    at(level + 1, first) + " ? " + at(level, operands.get(1)) + " : " + at(level, operands.get(2)),
                    level);
        }
        return new Piece(
                at(level, first) + (name.equals(",") ? "" : " ") + name + " " + at(level + 1, operands.get(1)), level);
    }

    private String postfix(String name, List<Expr> operands) {
        return switch (name) {
            case "@", "--" -> at(POSTFIX, operands.get(0)) + name;
            case "%", "#" -> {
                String index = at(0, operands.get(1));
                yield at(POSTFIX, operands.get(0)) + name + (index.matches("\\w+") ? index : "(" + index + ")");
            }
            case "()" -> {
                String callee = at(POSTFIX, operands.get(0));
                yield (callee.matches("\\w+|.*\\.\\w+") ? callee : "(" + callee + ")") + "("
                        + items(operands.subList(1, operands.size()), ASSIGNMENT) + ")";
            }
            default -> name + "(" + items(operands, ASSIGNMENT) + ")";
        };
    }

    private String lambda(Expr.Lambda lambda) {
        String head = lambda.parameters().stream()
                .map(parameter -> (lambda.showsTypes() ? parameter.type + " " : "") + parameter.name)
                .collect(Collectors.joining(", "));
        return (head.matches("\\w+") ? head : "(" + head + ")") + " -> "
                + (lambda.body().size() == 1 && lambda.body().get(0) instanceof Stmt.Return only && only.value() != null
                        ? result(only.value())
                        : source.block(lambda.body()));
    }

    /** What follows an arrow. */
    String result(Expr value) {
        String text = item(value);
        return value instanceof Expr.Switch ? text : notABlock(text);
    }

    private String constant(Object value) {
        if (value instanceof String || value instanceof Character) {
            String quote = value instanceof String ? "\"" : "'";
            return quote
                    + value.toString()
                            .replace("\\", "\\\\")
                            .replace(quote, "\\" + quote)
                            .replace("\n", "\\n")
                    + quote;
        }
        String text = value instanceof Integer number && number >= 0 && source.oneIn(12)
                ? source.oneIn(2)
                        ? "0x" + Integer.toHexString(number)
                        : String.format(Locale.ROOT, "%,d", number).replace(',', '_')
                : String.valueOf(value);
        return text + (value instanceof Long ? "L" : value instanceof Double ? "d" : "");
    }
}
