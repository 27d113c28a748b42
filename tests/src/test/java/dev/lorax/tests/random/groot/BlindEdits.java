package dev.lorax.tests.random.groot;

import dev.lorax.tests.random.generator.Dice;
import dev.lorax.tests.random.groot.Form.Call;
import dev.lorax.tests.random.groot.Form.Lambda;
import dev.lorax.tests.random.groot.Form.Literal;
import dev.lorax.tests.random.groot.Form.Name;
import dev.lorax.tests.random.model.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Grows a program by blind edits, and keeps those that {@link Inference} accepts. That reaches types which no plan
 * would choose: variables that are never settled, or settled late, or shared by half of a run.
 */
public final class BlindEdits {
    private static final int EDITS = 250;
    private static final List<String> GLOBALS = List.of("p", "q", "r", "s");
    private static final List<String> LOCALS = List.of("x", "y", "z", "f", "g", "p");
    private static final List<Form> CONSTANTS =
            List.of(new Literal(1000), new Literal(true), new Literal('é'), new Name("leaf"));
    private static final List<String> LIBRARY = List.of(
            "== < max && + tree elm cld leaf? cons map filter fold pre-fold curry uncurry flip o write".split(" "));

    private final Dice dice;

    private BlindEdits(long seed) {
        dice = new Dice(seed);
    }

    /** One in four ends with the first late edit that is ill-typed. */
    public static List<Form> program(long seed) {
        BlindEdits edits = new BlindEdits(seed);
        boolean endsBadly = edits.dice.oneIn(4);
        List<Form> program = edits.firstProgram();
        for (int i = 0; i < EDITS; i++) {
            List<Form> edited = edits.editOne(program, GLOBALS);
            if (Inference.accepts(edited)) {
                program = Evaluator.run(edited).ending() == Verdict.Ending.COMPLETE ? edited : program;
            } else if (endsBadly && i > EDITS / 2) {
                return edited;
            }
        }
        return program;
    }

    private List<Form> firstProgram() {
        List<Form> program = new ArrayList<>();
        List<Form> uses = new ArrayList<>();
        for (String name : GLOBALS) {
            List<String> parameters = dice.several(1, 2, () -> dice.pick(LOCALS));
            Lambda function = new Lambda(parameters, new Name(dice.pick(parameters)));
            program.add(dice.oneIn(3) ? new Form.Val(name, function) : new Form.Define(name, function, true));
            uses.add(Call.of(
                    "print",
                    Call.of(
                            name,
                            parameters.stream()
                                    .map(unused -> dice.pick(CONSTANTS))
                                    .toArray(Form[]::new))));
        }
        program.addAll(uses);
        return program;
    }

    private List<Form> editOne(List<Form> forms, List<String> names) {
        List<Form> edited = new ArrayList<>(forms);
        int at = dice.below(forms.size());
        edited.set(at, edit(forms.get(at), names));
        return edited;
    }

    private Form edit(Form form, List<String> names) {
        if (form instanceof Form.Val val) {
            return new Form.Val(val.name(), edit(val.value(), names));
        } else if (form instanceof Form.Define define) {
            return new Form.Define(define.name(), editBody(define.function(), names), true);
        } else if (form instanceof Call call && call.function().equals(new Name("print"))) {
            return new Call(call.function(), editOne(call.arguments(), names), false);
        } else if (form instanceof Name || form instanceof Literal || dice.oneIn(6)) {
            return replacement(form, names);
        } else if (form instanceof Lambda lambda) {
            return editBody(lambda, names);
        } else if (form instanceof Call call) {
            return call(editOne(join(List.of(call.function()), call.arguments()), names));
        } else if (form instanceof Form.If choice) {
            List<Form> parts = editOne(List.of(choice.condition(), choice.then(), choice.otherwise()), names);
            return new Form.If(parts.get(0), parts.get(1), parts.get(2));
        }
        Form.Let let = (Form.Let) form;
        return dice.oneIn(2)
                ? new Form.Let(let.names(), editOne(let.values(), names), let.body(), true)
                : new Form.Let(let.names(), let.values(), edit(let.body(), join(names, let.names())), true);
    }

    private Lambda editBody(Lambda lambda, List<String> names) {
        return new Lambda(lambda.parameters(), edit(lambda.body(), join(names, lambda.parameters())));
    }

    private Form replacement(Form old, List<String> names) {
        String local = dice.pick(LOCALS);
        List<String> inner = join(names, List.of(local));
        return switch (dice.below(8)) {
            case 0 -> atom(names);
            case 1 -> new Lambda(dice.several(0, 2, () -> dice.pick(LOCALS)), old);
            case 2 -> new Form.If(dice.oneIn(2) ? new Literal(false) : atom(names), atom(names), old);
            case 3 -> new Form.Let(List.of(local), List.of(old), call(dice.several(1, 3, () -> atom(inner))), true);
            case 4 -> {
                Form value = dice.oneIn(2)
                        ? new Lambda(List.of(local), atom(inner))
                        : call(dice.several(1, 3, () -> atom(names)));
                yield new Form.Let(List.of(dice.pick(LOCALS)), List.of(value), old, true);
            }
            default -> {
                List<Form> parts = dice.several(0, 3, () -> atom(names));
                parts.add(dice.below(parts.size() + 1), old);
                yield call(parts);
            }
        };
    }

    /** The nearer a name's binding, the likelier it is. */
    private Form atom(List<String> names) {
        return switch (dice.below(6)) {
            case 0 -> dice.pick(CONSTANTS);
            case 1, 2 -> new Name(dice.pick(LIBRARY));
            default -> new Name(names.get(Math.max(dice.below(names.size()), dice.below(names.size()))));
        };
    }

    private static Form call(List<Form> parts) {
        return new Call(parts.get(0), parts.subList(1, parts.size()), false);
    }

    private static <T> List<T> join(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
