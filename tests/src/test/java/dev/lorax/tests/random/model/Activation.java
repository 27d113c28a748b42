package dev.lorax.tests.random.model;

import dev.lorax.tests.random.ast.Routine;
import dev.lorax.tests.random.ast.Stmt;
import dev.lorax.tests.random.ast.Variable;
import java.util.List;
import java.util.Map;

/** One call of a function: runs its statements. */
final class Activation {
    private final Evaluator program;
    private final Routine routine;
    private Bindings scope;
    private Object result;

    /** The {@code break}, {@code continue} or {@code return} that is under way, or null. */
    private Stmt leaving;

    Activation(Evaluator program, Routine routine) {
        this.program = program;
        this.routine = routine;
    }

    Object run(Bindings parameters) {
        scope = parameters;
        result = Data.defaultOf(routine.result());
        execute(new Stmt.Block(routine.body()));
        return result;
    }

    boolean hasReturned() {
        return leaving instanceof Stmt.Return;
    }

    static Object defaultOf(Variable variable, int degree) {
        return degree == Variable.ANY_DEGREE
                ? Data.defaultOf(variable.type)
                : new Node(Data.defaultOf(variable.type.last()), degree);
    }

    private ExpressionEvaluator here() {
        return new ExpressionEvaluator(program, scope);
    }

    private void execute(Stmt statement) {
        program.spend();
        if (statement instanceof Stmt.Declare declare) {
            int degree =
                    declare.degree() == null ? declare.variable().degree : (Integer) here().value(declare.degree());
            Object value = declare.value() == null
                    ? defaultOf(declare.variable(), degree)
                    : here().stored(declare.value(), degree);
            scope = scope.with(declare.variable(), value, degree);
        } else if (statement instanceof Stmt.Evaluate evaluate) {
            here().value(evaluate.expression());
        } else if (statement instanceof Stmt.Block block) {
            for (int i = 0; i < block.statements().size() && leaving == null; i++) {
                execute(block.statements().get(i));
            }
        } else if (statement instanceof Stmt.If choice) {
            execute(here().holds(choice.test()) ? choice.then() : choice.otherwise());
        } else if (statement instanceof Stmt.Loop loop) {
            execute(loop.start());
            while ((loop.test() == null || here().holds(loop.test())) && goesOnAfter(loop.body())) {
                execute(loop.step() == null ? null : new Stmt.Evaluate(loop.step()));
            }
        } else if (statement instanceof Stmt.ForIn loop) {
            visit(loop, here().value(loop.source()));
        } else {
            if (statement instanceof Stmt.Return give && give.value() != null) {
                result = here().stored(give.value(), routine.resultDegree());
            }
            leaving = statement;
        }
    }

    private void visit(Stmt.ForIn loop, Object source) {
        List<?> items = source instanceof List<?> list
                ? list
                : source instanceof Map<?, ?> dict
                        ? dict.keySet().stream().map(Data::copyKey).toList()
                        : Node.levelOrder(Str.tree(source));
        boolean goesOn = true;
        for (int i = 0; i < items.size() && goesOn; i++) {
            scope = scope.with(loop.variable(), items.get(i), Variable.ANY_DEGREE);
            goesOn = goesOnAfter(loop.body());
        }
    }

    private boolean goesOnAfter(Stmt body) {
        Bindings outer = scope;
        execute(body);
        scope = outer;
        boolean goesOn = leaving == null || leaving == Stmt.Jump.CONTINUE;
        leaving = hasReturned() ? leaving : null;
        return goesOn;
    }
}
