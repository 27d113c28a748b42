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

    private SourceText(long seed) {
        this.random = new Random(seed);
    }

    public static String of(Program program, long seed) {
        return new SourceText(seed).program(program);
    }

    private String program(Program program) {
        List<String> members = new ArrayList<>();
        program.globals().forEach(global -> members.add(statement(global)));
        // Only the variables must keep their order.
        Stream.concat(
                        program.records().stream().map(SourceText::record),
                        program.routines().stream().map(this::routine))
                .forEach(member -> members.add(random.nextInt(members.size() + 1), member));
        return lines(members.stream());
    }

    private static String record(Type type) {
        return IntStream.range(0, type.parts().size())
                .mapToObj(i -> type.parts().get(i) + " " + type.fields().get(i))
                .collect(Collectors.joining(", ", "record " + type + "(", ");"));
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
            return "for (" + loop.variable().name + " in " + expressions.item(loop.source()) + ") "
                    + statement(loop.body());
        } else if (statement instanceof Stmt.Return give) {
            return ("return " + optional(give.value())).strip() + ";";
        }
        return statement == Stmt.Jump.BREAK ? "break;" : "continue;";
    }

    private String declaration(Stmt.Declare declare) {
        Variable variable = declare.variable();
        String degree =
                declare.degree() == null ? degree(variable.degree) : "(" + expressions.item(declare.degree()) + ")";
        return (declare.isInferred() ? "var" : variable.type) + " " + variable.name + degree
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
