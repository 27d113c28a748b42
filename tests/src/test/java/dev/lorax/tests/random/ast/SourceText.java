package dev.lorax.tests.random.ast;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a program as Lorax, with comments that would do harm if they reached Java as they are. */
public final class SourceText {
    private static final List<String> REMARKS =
            List.of("plain", "C:\\users\\u000a", "@deprecated <b> & {@link", "* / /* é 树", "/ \\\\u", "\"", "");

    private final Random random;
    private final ExpressionText expressions = new ExpressionText(this);

    final PatternText patterns = new PatternText(this, expressions);
    private final Program program;
    private boolean namesExceptions;

    private SourceText(Program program, long seed) {
        this.program = program;
        this.random = new Random(seed);
    }

    public static String of(Program program, long seed) {
        return new SourceText(program, seed).program();
    }

    private String program() {
        List<String> members = new ArrayList<>();
        program.globals().forEach(global -> members.add(statement(global)));
        // Only the variables must keep their order.
        Stream.concat(
                        program.types().stream().map(SourceText::type),
                        program.routines().stream().map(this::routine))
                .forEach(member -> members.add(random.nextInt(members.size() + 1), member));
        return (namesExceptions ? "import java.io.*;\n" : "") + lines(members.stream());
    }

    private static String type(Type type) {
        return type.isEnum()
                ? type.enumeration().cases.stream()
                        .map(each -> each.parts().isEmpty() ? each.name() : withFields(each))
                        .collect(Collectors.joining(", ", "enum " + type + " { ", " }"))
                : "record " + withFields(type) + ";";
    }

    private static String withFields(Type type) {
        return IntStream.range(0, type.parts().size())
                .mapToObj(i -> type.parts().get(i) + " " + type.fields().get(i))
                .collect(Collectors.joining(", ", type + "(", ")"));
    }

    /** A case is named with its enum where it must be, and now and then where it need not. */
    String nameOf(Type type, boolean isInPattern) {
        long namesakes = program.types().stream()
                .flatMap(declared -> Stream.concat(
                        Stream.of(declared),
                        declared.isEnum() ? declared.enumeration().cases.stream() : Stream.empty()))
                .filter(other -> other.is(type.name()))
                .count();
        boolean wouldBind = isInPattern && Character.isLowerCase(type.name().charAt(0));
        return type.isCase() && (namesakes > 1 || wouldBind || oneIn(5))
                ? type.enumeration().type + "." + type
                : type.name();
    }

    boolean oneIn(int odds) {
        return random.nextInt(odds) == 0;
    }

    private String routine(Routine routine) {
        String head = (routine.isGeneric() ? "<T> " : "") + routine.result() + degree(routine.resultDegree()) + " "
                + routine.name();
        return routine.parameters().stream()
                .map(parameter -> parameter.type + degree(parameter.degree) + " " + parameter.name)
                .collect(Collectors.joining(", ", head + "(", ") " + block(routine.body())));
    }

    static String degree(int degree) {
        return degree == Variable.ANY_DEGREE ? "" : degree == Variable.OPEN ? "(*)" : "(" + degree + ")";
    }

    String block(List<Stmt> statements) {
        return "{\n" + lines(statements.stream().map(this::statement)).indent(4) + "}";
    }

    private String lines(Stream<String> lines) {
        return lines.map(line -> switch (random.nextInt(24)) {
                            case 0 -> "//" + remark() + "\n" + line;
                            case 1 -> "\n/* " + remark() + "\n * " + remark() + " */\n" + line;
                            case 2 -> line + " // " + remark() + " */";
                            default -> line;
                        }
                        + "\n")
                .collect(Collectors.joining());
    }

    String inlineComment() {
        return random.nextInt(100) == 0 ? " /* " + remark() + " */" : "";
    }

    private String remark() {
        return REMARKS.get(random.nextInt(REMARKS.size()));
    }

    private String statement(Stmt statement) {
        if (statement instanceof Stmt.Declare declare) {
            return declaration(declare);
        } else if (statement instanceof Stmt.Evaluate evaluate) {
            return expressions.whole(evaluate.expression()) + ";";
        } else if (statement instanceof Stmt.Block block) {
            return block(block.statements());
        } else if (statement instanceof Stmt.If choice) {
            String head = "if (" + optional(choice.test()) + ") ";
            return choice.otherwise() == null
                    ? head + statement(choice.then())
                    : head + statement(choice.then()) + " else " + statement(choice.otherwise());
        } else if (statement instanceof Stmt.Loop loop) {
            return loopHead(loop) + statement(loop.body());
        } else if (statement instanceof Stmt.ForIn loop) {
            return eachHead(loop) + statement(loop.body());
        } else if (statement instanceof Stmt.DoWhile loop) {
            return "do " + statement(loop.body()) + " while (" + optional(loop.test()) + ");";
        } else if (statement instanceof Stmt.Unpack unpack) {
            return "var " + names(unpack.variables()) + " = " + expressions.item(unpack.value()) + ";";
        } else if (statement instanceof Stmt.Switch choice) {
            return choice(choice.subject(), choice.arms());
        } else if (statement instanceof Stmt.Try attempt) {
            return attempt(attempt);
        } else if (statement instanceof Stmt.Throw raise) {
            namesExceptions = true;
            return "throw " + expressions.item(raise.exception()) + ";";
        } else if (statement instanceof Stmt.Yield give) {
            return "yield " + expressions.item(give.value()) + ";";
        } else if (statement instanceof Stmt.Return give) {
            return ("return " + optional(give.value())).strip() + ";";
        }
        return statement == Stmt.Jump.BREAK ? "break;" : "continue;";
    }

    String choice(Expr subject, List<Arm> arms) {
        return "switch (" + optional(subject) + ") {\n"
                + lines(arms.stream().map(this::arm)).indent(4) + "}";
    }

    private String arm(Arm arm) {
        return (arm.patterns().isEmpty() ? "default" : "case " + patterns.all(arm.patterns()))
                + (arm.guard() == null ? "" : " when " + expressions.guard(arm.guard())) + " -> "
                + (arm.body() instanceof Stmt.Yield give
                        ? expressions.result(give.value()) + ";"
                        : statement(arm.body()));
    }

    private String attempt(Stmt.Try attempt) {
        namesExceptions |= !attempt.catches().isEmpty();
        return "try " + (attempt.resource() == null ? "" : "(" + declaration(attempt.resource()) + ") ")
                + statement(attempt.body())
                + attempt.catches().stream().map(this::handler).collect(Collectors.joining())
                + (attempt.always() == null ? "" : " finally " + statement(attempt.always()));
    }

    private String handler(Stmt.Catch handler) {
        return handler.classes().stream()
                        .map(Type::name)
                        .collect(Collectors.joining(" | ", " catch (", " " + handler.variable().name + ") "))
                + statement(handler.body());
    }

    private String eachHead(Stmt.ForIn loop) {
        Variable first = loop.variables().get(0);
        return "for ("
                + (loop.variables().size() > 1
                        ? names(loop.variables())
                        : (loop.showsType() ? first.type + " " : "") + first.name)
                + (oneIn(2) ? " in " : " : ") + expressions.item(loop.source()) + ") ";
    }

    private static String names(List<Variable> variables) {
        return variables.stream().map(variable -> variable.name).collect(Collectors.joining(", ", "(", ")"));
    }

    private String declaration(Stmt.Declare declare) {
        Variable variable = declare.variable();
        String degree =
                declare.degree() == null ? degree(variable.degree) : "(" + expressions.item(declare.degree()) + ")";
        return (variable.kind == Variable.Kind.FINAL ? "final " : "") + (declare.isInferred() ? "var" : variable.type)
                + " " + variable.name + degree
                + (declare.value() == null ? "" : " = " + expressions.item(declare.value())) + ";";
    }

    private String loopHead(Stmt.Loop loop) {
        if (loop.start() == null && loop.step() == null && loop.test() != null) {
            return "while (" + optional(loop.test()) + ") ";
        }
        String start = loop.start() == null ? ";" : statement(loop.start());
        return "for (" + start + " " + optional(loop.test()) + "; " + optional(loop.step()) + ") ";
    }

    private String optional(Expr expression) {
        return expression == null ? "" : expressions.whole(expression);
    }
}
