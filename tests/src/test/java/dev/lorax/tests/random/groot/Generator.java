package dev.lorax.tests.random.groot;

import dev.lorax.tests.random.generator.Dice;
import dev.lorax.tests.random.groot.Expressions.Binding;
import dev.lorax.tests.random.groot.Form.Call;
import dev.lorax.tests.random.groot.Form.Literal;
import dev.lorax.tests.random.groot.Form.Name;
import dev.lorax.tests.random.groot.Type.Built;
import dev.lorax.tests.random.groot.Type.Kind;
import dev.lorax.tests.random.groot.Type.Scheme;
import dev.lorax.tests.random.groot.Type.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes a program from a seed: definitions, each followed by calls that print what it does. */
public final class Generator {
    private static final int DEPTH = 3;

    private final Dice dice;
    private final Expressions expressions;
    private final List<Form> program = new ArrayList<>();
    private Context context = Context.LIBRARY;

    private Generator(long seed) {
        dice = new Dice(seed);
        expressions = new Expressions(dice, dice.oneIn(4));
    }

    public static List<Form> program(long seed) {
        Generator generator = new Generator(seed);
        // The program may define `print` anew.
        generator.program.add(new Form.Val("show", new Name("print")));
        for (int i = 0; i < 4; i++) {
            List<String> names = generator.dice.oneIn(3) ? generator.val() : generator.run();
            names.forEach(name -> generator.program.add(generator.expressions.show(name, generator.context, 2)));
        }
        return generator.program;
    }

    private List<String> val() {
        Binding binding = expressions.binding(context, DEPTH);
        program.add(new Form.Val(binding.name(), binding.value()));
        context = Expressions.with(List.of(binding), context);
        return List.of(binding.name());
    }

    /** The definitions come in any order, so some call those below them. */
    private List<String> run() {
        List<Form.Define> run = new ArrayList<>();
        for (int groups = 1 + dice.below(2); groups > 0; groups--) {
            group().forEach(define -> run.add(dice.below(run.size() + 1), define));
        }
        program.addAll(run);
        return run.stream().map(Form.Define::name).toList();
    }

    /** One plain function, or one or two that recurse on a counter, their first parameter. */
    private List<Form.Define> group() {
        List<Variable> variables = expressions.variables();
        Context generic = context.withVariables(variables);
        boolean recurses = dice.oneIn(2);
        Map<String, Built> types = new LinkedHashMap<>();
        Type result = dice.oneIn(5) ? Built.BOOL : generic.someType(dice, Kind.ANY, 2);
        for (int count = recurses && dice.oneIn(3) ? 2 : 1; count > 0; count--) {
            List<Type> parameters =
                    new ArrayList<>(expressions.signature(variables, generic).parameters());
            if (recurses) {
                parameters.add(0, Built.INT);
                parameters.add(result);
            }
            types.put(recurses ? expressions.uniqueName() : expressions.name(), Type.function(parameters, result));
        }
        List<Form.Define> group = new ArrayList<>();
        types.forEach((name, type) -> {
            Form.Lambda function = recurses ? recursion(type, types, generic) : plain(type, generic);
            group.add(new Form.Define(name, function, dice.oneIn(2)));
            context = context.with(List.of(name), List.of(new Scheme(variables, type)));
        });
        return group;
    }

    private Form.Lambda plain(Built type, Context outer) {
        List<String> names = expressions.parameterNames(type);
        return new Form.Lambda(
                names, expressions.of(type.result(), Expressions.withParameters(names, type, outer), DEPTH));
    }

    /** The last parameter is an accumulator, so the closures of earlier rounds live on. */
    private Form.Lambda recursion(Built type, Map<String, Built> group, Context outer) {
        List<String> names = expressions.parameterNames(type);
        Name counter = new Name(expressions.uniqueName());
        names.set(0, counter.text());
        Context inner = Expressions.withParameters(names, type, outer);
        Form end = dice.oneIn(3) ? expressions.of(type.result(), inner, 1) : new Name(names.get(names.size() - 1));
        Form step = tail(type.result(), new Context(inner.scope(), inner.variables(), group, counter.text()));
        Form isOver = Call.of(
                "||",
                Call.of("<=", counter, new Literal(0)),
                Call.of(">", counter, new Literal(Expressions.MOST_ROUNDS)));
        return new Form.Lambda(names, new Form.If(isOver, end, step));
    }

    private Form tail(Type type, Context inner) {
        return switch (dice.below(6)) {
            case 0 ->
                new Form.If(expressions.of(Built.BOOL, inner, 1), tail(type, inner), expressions.of(type, inner, 2));
            case 1 -> {
                List<Binding> bindings = dice.several(1, 2, () -> expressions.binding(inner, 2));
                yield expressions.let(bindings, tail(type, Expressions.with(bindings, inner)));
            }
            case 2 ->
                type.equals(Built.BOOL)
                        ? Call.of(dice.oneIn(2) ? "&&" : "||", expressions.of(type, inner, 1), tail(type, inner))
                        : expressions.of(type, inner, DEPTH);
            default -> expressions.callBack(type, inner, DEPTH);
        };
    }
}
