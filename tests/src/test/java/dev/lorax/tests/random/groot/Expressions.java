package dev.lorax.tests.random.groot;

import dev.lorax.tests.random.generator.Dice;
import dev.lorax.tests.random.groot.Context.Use;
import dev.lorax.tests.random.groot.Form.Call;
import dev.lorax.tests.random.groot.Form.Literal;
import dev.lorax.tests.random.groot.Form.Name;
import dev.lorax.tests.random.groot.Type.Built;
import dev.lorax.tests.random.groot.Type.Kind;
import dev.lorax.tests.random.groot.Type.Scheme;
import dev.lorax.tests.random.groot.Type.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Makes an expression for a type. It only aims at that type: {@link Inference} is the judge. */
final class Expressions {
    /** The greatest counter with which a function recurses. */
    static final int MOST_ROUNDS = 4;

    /** Few, so that they hide each other. Some are Java's, some the library's, and some meet in one Java name. */
    private static final List<String> NAMES = List.of(("x y f g t x1 x-1 x+1 a-b aB ok? is-ok class int null main args "
                    + "toString wait Forest Library Integer A E K java cons max print map apply value result")
            .split(" "));

    private static final List<Object> INTEGERS =
            List.of(0, 1, 2, 3, 4, -1, -7, 1000, 1000, Integer.MAX_VALUE, Integer.MIN_VALUE);
    private static final List<Object> CHARACTERS = List.of('a', 'z', 'é', 'é', '\n', '\'', '\\', '"', ' ');
    private static final List<String> FAULTY = List.of("elm", "sib", "cld", "car", "cdr", "/", "mod");

    private final Dice dice;
    private final boolean makesMistakes;
    private int serial;

    Expressions(Dice dice, boolean makesMistakes) {
        this.dice = dice;
        this.makesMistakes = makesMistakes;
    }

    String name() {
        return dice.oneIn(3) ? uniqueName() : dice.pick(NAMES);
    }

    String uniqueName() {
        return "v" + serial++;
    }

    Form of(Type type, Context context, int depth) {
        if (makesMistakes && dice.oneIn(150)) {
            return simple(context.someType(dice, Kind.ANY, 1), context, 0);
        }
        Form form = depth <= 0
                ? null
                : switch (dice.below(12)) {
                    case 0 ->
                        new Form.If(
                                of(Built.BOOL, context, depth - 1),
                                of(type, context, depth - 1),
                                of(type, context, depth - 1));
                    case 1, 2 -> let(type, context, depth);
                    case 3 -> callOfExpression(type, context, depth);
                    case 4 -> callBack(type, context, depth);
                    case 5, 6, 7 -> use(type, context, 1 + dice.below(4) / 3, true, depth);
                    case 8, 9, 10 -> use(type, context, 1 + dice.below(4) / 3, false, depth);
                    default -> null;
                };
        return form != null ? form : simple(type, context, depth);
    }

    private Form simple(Type type, Context context, int depth) {
        boolean isOwn = type instanceof Variable || !dice.oneIn(4);
        Form named = type instanceof Variable || !dice.oneIn(3) ? use(type, context, 0, isOwn, 0) : null;
        if (named != null) {
            return named;
        } else if (!(type instanceof Built built)) {
            throw new AssertionError("a type variable has no parameter");
        } else if (built.isFunction()) {
            return lambda(built, context, depth - 1);
        } else if (built.isTree()) {
            return tree(built, context, dice.below(Math.max(4 + depth, 1)));
        }
        return new Literal(dice.pick(
                type.equals(Built.INT) ? INTEGERS : type.equals(Built.CHAR) ? CHARACTERS : List.of(true, false)));
    }

    private Form tree(Built type, Context context, int size) {
        if (size == 0) {
            return new Name("leaf");
        }
        int beside = dice.below(size);
        List<Form> parts = List.of(
                of(type.parts().get(0), context, -2),
                tree(type, context, beside),
                tree(type, context, size - 1 - beside));
        return new Call(new Name("tree"), parts, !dice.oneIn(4));
    }

    /** A use of one of the program's own names, or of the library's; null if none fits. */
    private Form use(Type type, Context context, int calls, boolean isOwn, int depth) {
        Use use = dice.pick(context.scope().meanings().keySet().stream()
                .filter(name -> isOwn != context.scope().get(name).equals(Signatures.LIBRARY.get(name)))
                .filter(name -> calls > 0 || !name.equals("!"))
                .filter(name -> !FAULTY.contains(name) || dice.oneIn(8))
                .map(name -> context.use(dice, name, calls, type))
                .filter(Objects::nonNull)
                .toList());
        if (use == null) {
            return null;
        }
        Form form = new Name(use.name());
        for (List<Type> parameters : use.calls()) {
            form = new Call(form, all(parameters, context, depth - 1), !dice.oneIn(4));
        }
        return form;
    }

    private List<Form> all(List<Type> types, Context context, int depth) {
        return types.stream().map(type -> of(type, context, depth)).toList();
    }

    private Form callOfExpression(Type type, Context context, int depth) {
        List<Type> parameters = dice.several(0, 2, () -> context.someType(dice, Kind.ANY, 1));
        Form function = of(Type.function(parameters, type), context, depth - 1);
        // At the head of a call a prefix would read as subtraction.
        return function.toString().matches("(?s)-.+")
                ? null
                : new Call(function, all(parameters, context, depth - 1), false);
    }

    /** A recursive call, with a smaller counter; null if none fits. */
    Form callBack(Type type, Context context, int depth) {
        String name = dice.pick(context.callers().keySet().stream()
                .filter(caller -> context.callers().get(caller).result().equals(type))
                .toList());
        if (name == null) {
            return null;
        }
        List<Type> parameters = context.callers().get(name).parameters();
        List<Form> arguments = new ArrayList<>(all(parameters.subList(1, parameters.size()), context, depth - 1));
        arguments.add(0, Call.of("-", new Name(context.counter()), new Literal(1)));
        return new Call(new Name(name), arguments, false);
    }

    private Form let(Type type, Context context, int depth) {
        List<Binding> bindings = dice.several(1, 2, () -> binding(context, depth - 1));
        Context inner = with(bindings, context);
        Form body = of(type, inner, depth - 1);
        // Showing a binding twice uses it at two types, and the output tells when it was evaluated.
        List<Binding> shown = dice.several(
                0, 2, () -> new Binding(uniqueName(), show(dice.pick(bindings).name(), inner, 0), null));
        return let(bindings, shown.isEmpty() ? body : let(shown, body));
    }

    /** Prints a name's value; if that is a function, what it gives, and so on. */
    Form show(String name, Context context, int depth) {
        Scheme scheme = context.scope().get(name);
        Map<Variable, Type> chosen = new HashMap<>();
        scheme.variables().forEach(variable -> chosen.put(variable, context.someType(dice, variable.kind, 1)));
        Form form = new Name(name);
        Type type = scheme.type().replace(chosen);
        while (type instanceof Built function && function.isFunction()) {
            List<Form> arguments = new ArrayList<>(all(function.parameters(), context, depth));
            if (form instanceof Name && function.parameters().indexOf(Built.INT) == 0) {
                arguments.set(0, new Literal(1 + dice.below(MOST_ROUNDS)));
            }
            form = new Call(form, arguments, false);
            type = function.result();
        }
        return Call.of("show", form);
    }

    Form let(List<Binding> bindings, Form body) {
        return new Form.Let(
                bindings.stream().map(Binding::name).toList(),
                bindings.stream().map(Binding::value).toList(),
                body,
                dice.oneIn(2));
    }

    static Context with(List<Binding> bindings, Context context) {
        return context.with(
                bindings.stream().map(Binding::name).toList(),
                bindings.stream().map(Binding::scheme).toList());
    }

    record Binding(String name, Form value, Scheme scheme) {}

    /** A polymorphic function, another name for something, or a plain value. */
    Binding binding(Context context, int depth) {
        if (dice.oneIn(3)) {
            List<Variable> variables = variables();
            Context inner = context.withVariables(variables);
            Built type = signature(variables, inner);
            return new Binding(name(), lambda(type, inner, depth), new Scheme(variables, type));
        } else if (dice.oneIn(4)) {
            List<String> names = List.copyOf(context.scope().meanings().keySet());
            String other = dice.oneIn(3) ? names.get(names.size() - 1) : dice.oneIn(4) ? "leaf" : dice.pick(names);
            if (!other.equals("!")) {
                // Passing through an `if` takes the polymorphism away, which the uses to come may not survive.
                Form value = new Name(other);
                return new Binding(
                        name(),
                        dice.oneIn(5) ? new Form.If(new Literal(true), value, value) : value,
                        context.scope().get(other));
            }
        }
        Type type = context.someType(dice, Kind.ANY, 2);
        return new Binding(name(), of(type, context, depth), Scheme.of(type));
    }

    List<Variable> variables() {
        return dice.several(0, 2, () -> new Variable(dice.pick(List.of(Kind.values()))));
    }

    /** Each variable is the type of a parameter, so that the body has a value of it. */
    Built signature(List<Variable> variables, Context context) {
        List<Type> others = dice.several(0, 2, () -> context.someType(dice, Kind.ANY, 2));
        return Type.function(
                Stream.concat(variables.stream(), others.stream()).toList(), context.someType(dice, Kind.ANY, 2));
    }

    private Form lambda(Built type, Context context, int depth) {
        List<String> names = parameterNames(type);
        return new Form.Lambda(names, of(type.result(), withParameters(names, type, context), depth));
    }

    /** Nothing may hide the only value of a type variable. */
    List<String> parameterNames(Built function) {
        return new ArrayList<>(function.parameters().stream()
                .map(type -> type instanceof Variable ? uniqueName() : name())
                .toList());
    }

    static Context withParameters(List<String> names, Built function, Context context) {
        return context.with(
                names, function.parameters().stream().map(Scheme::of).toList());
    }
}
