package dev.lorax.tests.random.model;

import dev.lorax.tests.random.ast.Routine;
import dev.lorax.tests.random.ast.Stmt;
import dev.lorax.tests.random.ast.Type;
import dev.lorax.tests.random.ast.Variable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** One call of a function: holds its variables, and runs its statements. */
final class Activation {
    /** A {@code break}, {@code continue}, {@code return} or {@code yield} that is under way. */
    record Leaving(Stmt statement, Object value) {}

    final Evaluator program;
    final ExpressionEvaluator expressions = new ExpressionEvaluator(this);
    final Matching matching = new Matching(this);
    Bindings scope;

    private final Routine routine;

    Activation(Evaluator program, Routine routine, Bindings scope) {
        this.program = program;
        this.routine = routine;
        this.scope = scope;
    }

    /** The {@code return} that ends the function, or null. */
    Leaving run() {
        return execute(new Stmt.Block(routine.body()));
    }

    static Object defaultOf(Variable variable, int degree) {
        return degree == Variable.ANY_DEGREE
                ? Data.defaultOf(variable.type)
                : new Node(Data.defaultOf(variable.type.last()), degree);
    }

    void bind(Variable variable, Object value) {
        scope = scope.with(variable, value, Variable.ANY_DEGREE);
    }

    /** Gives null if control runs off the statement's end. */
    Leaving execute(Stmt statement) {
        program.spend();
        if (statement instanceof Stmt.Declare declare) {
            declare(declare);
        } else if (statement instanceof Stmt.Unpack unpack) {
            unpack(unpack.variables(), expressions.value(unpack.value()));
        } else if (statement instanceof Stmt.Evaluate evaluate) {
            expressions.value(evaluate.expression());
        } else if (statement instanceof Stmt.Block block) {
            Leaving leaving = null;
            for (int i = 0; i < block.statements().size() && leaving == null; i++) {
                leaving = execute(block.statements().get(i));
            }
            return leaving;
        } else if (statement instanceof Stmt.If choice) {
            return execute(expressions.holds(choice.test()) ? choice.then() : choice.otherwise());
        } else if (statement instanceof Stmt.Switch choice) {
            return unless(Stmt.Jump.BREAK, execute(matching.chosen(choice.subject(), choice.arms())));
        } else if (statement instanceof Stmt.Loop loop) {
            execute(loop.start());
            return repeat(loop.body(), round -> {
                execute(round == 0 || loop.step() == null ? null : new Stmt.Evaluate(loop.step()));
                return loop.test() == null || expressions.holds(loop.test());
            });
        } else if (statement instanceof Stmt.DoWhile loop) {
            return repeat(loop.body(), round -> round == 0 || expressions.holds(loop.test()));
        } else if (statement instanceof Stmt.ForIn loop) {
            return visit(loop, expressions.value(loop.source()));
        } else if (statement instanceof Stmt.Try attempt) {
            return new TryExecution(this, attempt).run();
        } else if (statement instanceof Stmt.Throw raise) {
            throw Stop.thrown((Type) expressions.value(raise.exception()));
        } else if (statement instanceof Stmt.Yield give) {
            return new Leaving(give, expressions.value(give.value()));
        } else if (statement instanceof Stmt.Return give) {
            return new Leaving(
                    give,
                    give.value() == null
                            ? Data.defaultOf(routine.result())
                            : expressions.stored(give.value(), routine.resultDegree()));
        }
        return statement instanceof Stmt.Jump ? new Leaving(statement, null) : null;
    }

    private void declare(Stmt.Declare declare) {
        int degree =
                declare.degree() == null ? declare.variable().degree : (Integer) expressions.value(declare.degree());
        Object value = declare.value() == null
                ? defaultOf(declare.variable(), degree)
                : expressions.stored(declare.value(), degree);
        scope = scope.with(declare.variable(), value, degree);
    }

    private void unpack(List<Variable> variables, Object value) {
        List<Object> parts = variables.size() == 1 ? Collections.singletonList(value) : ((Fields) value).values();
        IntStream.range(0, parts.size()).forEach(i -> bind(variables.get(i), parts.get(i)));
    }

    private Leaving visit(Stmt.ForIn loop, Object source) {
        boolean takesApart = loop.variables().size() > 1;
        List<?> items = source instanceof List<?> list
                ? list
                : source instanceof Map<?, ?> dict
                        ? dict.keySet().stream().map(Data::copyKey).toList()
                        : Node.levelOrder(Str.tree(source));
        UnaryOperator<Object> seen = item -> source instanceof Map<?, ?> dict
                ? takesApart ? new Fields(null, Arrays.asList(item, dict.get(item))) : item
                : source instanceof List<?>
                                || (!takesApart && loop.variables().get(0).type.is("tree"))
                        ? item
                        : ((Node) item).value;
        List<Object> atStart = items.stream().map(seen).toList();
        return repeat(loop.body(), round -> {
            if (round < items.size()) {
                Object item = seen.apply(items.get(round));
                // Whether a round sees a value that an earlier one has replaced is left open, but for lists.
                Stop.undecidedIf(!(source instanceof List<?>) && !Objects.equals(item, atStart.get(round)));
                unpack(loop.variables(), item);
            }
            return round < items.size();
        });
    }

    private Leaving repeat(Stmt body, IntPredicate startsRound) {
        Leaving leaving = null;
        for (int round = 0; leaving == null && startsRound.test(round); round++) {
            Bindings outer = scope;
            leaving = unless(Stmt.Jump.CONTINUE, execute(body));
            scope = outer;
        }
        return unless(Stmt.Jump.BREAK, leaving);
    }

    private static Leaving unless(Stmt.Jump ended, Leaving leaving) {
        return leaving != null && leaving.statement() == ended ? null : leaving;
    }
}
