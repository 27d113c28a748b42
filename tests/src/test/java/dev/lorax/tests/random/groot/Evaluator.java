package dev.lorax.tests.random.groot;

import dev.lorax.tests.random.groot.Values.Function;
import dev.lorax.tests.random.groot.Values.Stop;
import dev.lorax.tests.random.model.Verdict;
import java.util.HashMap;
import java.util.List;

/** Runs a program that {@link Inference} accepts. */
public final class Evaluator {
    private static final int MOST_STEPS = 50_000;
    private static final int DEEPEST = 300;

    private final StringBuilder out = new StringBuilder();
    private int steps;
    private int depth;

    private Evaluator() {}

    public static Verdict run(List<Form> program) {
        Evaluator evaluator = new Evaluator();
        try {
            evaluator.runAll(program);
            return new Verdict(Verdict.Ending.COMPLETE, 0, evaluator.out.toString());
        } catch (Stop stop) {
            return new Verdict(
                    stop.isFault ? Verdict.Ending.EARLY : Verdict.Ending.UNDECIDED, 70, evaluator.out.toString());
        }
    }

    private void runAll(List<Form> program) {
        Scope<Object> scope = new Scope<>(new HashMap<>());
        for (int at = 0; at < program.size(); ) {
            List<Form.Define> run = Form.runAt(program, at);
            if (!run.isEmpty()) {
                // The closures hold the very scope that they are put in, and so see each other.
                scope = new Scope<>(new HashMap<>(scope.meanings()));
                for (Form.Define define : run) {
                    scope.meanings().put(define.name(), evaluate(define.function(), scope));
                }
            } else if (program.get(at) instanceof Form.Val val) {
                scope = scope.with(val.name(), evaluate(val.value(), scope));
            } else {
                evaluate(program.get(at), scope);
            }
            at += Math.max(run.size(), 1);
        }
    }

    private Object evaluate(Form form, Scope<Object> scope) {
        if (++steps > MOST_STEPS || ++depth > DEEPEST) {
            throw new Stop(false);
        }
        Object value = valueOf(form, scope);
        depth--;
        return value;
    }

    private Object valueOf(Form form, Scope<Object> scope) {
        if (form instanceof Form.Literal literal) {
            return literal.value();
        } else if (form instanceof Form.Name name) {
            Object bound = scope.get(name.text());
            return bound != null ? bound : Builtins.valueOf(name.text(), out);
        } else if (form instanceof Form.Lambda lambda) {
            return (Function) arguments -> evaluate(lambda.body(), scope.with(lambda.parameters(), List.of(arguments)));
        } else if (form instanceof Form.If choice) {
            return evaluate((boolean) evaluate(choice.condition(), scope) ? choice.then() : choice.otherwise(), scope);
        } else if (form instanceof Form.Let let) {
            return evaluate(let.body(), scope.with(let.names(), evaluateAll(let.values(), scope)));
        }
        Form.Call call = (Form.Call) form;
        if (call.function() instanceof Form.Name name && List.of("&&", "||").contains(name.text())) {
            Object first = evaluate(call.arguments().get(0), scope);
            return first.equals(name.text().equals("||"))
                    ? first
                    : evaluate(call.arguments().get(1), scope);
        }
        Function function = (Function) evaluate(call.function(), scope);
        return function.call(evaluateAll(call.arguments(), scope).toArray());
    }

    private List<Object> evaluateAll(List<Form> forms, Scope<Object> scope) {
        return forms.stream().map(form -> evaluate(form, scope)).toList();
    }
}
