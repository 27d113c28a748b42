package dev.lorax.tests.random.model;

import dev.lorax.tests.random.ast.Expr;
import dev.lorax.tests.random.ast.Program;
import dev.lorax.tests.random.ast.Routine;
import dev.lorax.tests.random.ast.Stmt;
import dev.lorax.tests.random.ast.Variable;
import java.util.List;

/** Says what a program does by walking its tree. It shares no code with the transpiler or the runtime. */
public final class Evaluator {
    private static final int MOST_STEPS = 4_000;
    private static final int MOST_CALLS = 20;

    private final StringBuilder out = new StringBuilder();
    private Bindings globals = Bindings.NONE;
    private int steps;
    private int calls;

    private Evaluator() {}

    public static Verdict run(Program program) {
        Evaluator evaluator = new Evaluator();
        try {
            evaluator.initialise(program.globals());
            Routine main = program.routines().get(program.routines().size() - 1);
            Activation.Leaving end = new Activation(evaluator, main, evaluator.globals).run();
            return end == null
                    ? new Verdict(Verdict.Ending.COMPLETE, 0, evaluator.out.toString())
                    : new Verdict(Verdict.Ending.EARLY, (Integer) end.value(), evaluator.out.toString());
        } catch (Stop stop) {
            return new Verdict(stop.ending, stop.status, evaluator.out.toString());
        } catch (StackOverflowError endless) {
            // An enum's value can come to hold itself, through a list.
            return new Verdict(Verdict.Ending.UNDECIDED, 0, "");
        }
    }

    private void initialise(List<Stmt.Declare> declarations) {
        for (Stmt.Declare declaration : declarations) {
            Variable variable = declaration.variable();
            globals = globals.with(variable, Activation.defaultOf(variable, variable.degree), variable.degree);
        }
        for (Stmt.Declare declaration : declarations) {
            if (declaration.value() != null) {
                new Activation(this, null, globals)
                        .expressions.value(
                                new Expr.Assign(new Expr.Read(declaration.variable()), "", declaration.value()));
            }
        }
    }

    void spend() {
        Stop.undecidedIf(++steps > MOST_STEPS);
    }

    int print(List<Object> values, String end) {
        values.forEach(value -> out.append(Display.of(value)));
        out.append(end);
        return 0;
    }

    Callable function(Routine routine) {
        return function(routine, globals);
    }

    Callable function(Routine routine, Bindings outer) {
        return arguments -> {
            Bindings scope = outer;
            for (int i = 0; i < arguments.length; i++) {
                Variable parameter = routine.parameters().get(i);
                scope = scope.with(parameter, Node.fit(arguments[i], parameter.degree), parameter.degree);
            }
            try {
                Stop.undecidedIf(++calls > MOST_CALLS);
                Activation.Leaving end = new Activation(this, routine, scope).run();
                return end == null ? Data.defaultOf(routine.result()) : end.value();
            } finally {
                calls--;
            }
        };
    }
}
