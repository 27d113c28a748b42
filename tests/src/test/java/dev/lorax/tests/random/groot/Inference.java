package dev.lorax.tests.random.groot;

import static java.util.stream.Collectors.toSet;

import dev.lorax.tests.random.groot.Form.Define;
import dev.lorax.tests.random.groot.Type.Built;
import dev.lorax.tests.random.groot.Type.Kind;
import dev.lorax.tests.random.groot.Type.Scheme;
import dev.lorax.tests.random.groot.Type.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Hindley-Milner as the textbook has it: one substitution, and generalisation by a look through the scope. */
public final class Inference {
    private final Map<Variable, Type> solved = new HashMap<>();
    private boolean isConsistent = true;

    private Inference() {}

    public static boolean accepts(List<Form> program) {
        Inference inference = new Inference();
        Scope<Scheme> scope = new Scope<>(Map.of());
        for (int at = 0; at < program.size() && inference.isConsistent; ) {
            List<Define> run = Form.runAt(program, at);
            if (!run.isEmpty()) {
                scope = inference.define(run, scope);
            } else if (program.get(at) instanceof Form.Val val) {
                scope = scope.with(val.name(), inference.bind(val.value(), scope));
            } else {
                inference.infer(program.get(at), scope);
            }
            at += Math.max(run.size(), 1);
        }
        return inference.isConsistent;
    }

    /** Functions that call each other reach the same ones, and a caller reaches more than its other callees do. */
    private Scope<Scheme> define(List<Define> run, Scope<Scheme> outer) {
        Map<Set<String>, List<Define>> groups = new HashMap<>();
        for (Define define : run) {
            Set<String> reached = new HashSet<>();
            reach(define, run, reached);
            groups.computeIfAbsent(reached, unused -> new ArrayList<>()).add(define);
        }
        Scope<Scheme> scope = outer;
        for (Set<String> reached :
                groups.keySet().stream().sorted(Comparator.comparing(Set::size)).toList()) {
            List<Define> group = groups.get(reached);
            List<String> names = group.stream().map(Define::name).toList();
            List<Variable> types = fresh(group.size());
            Scope<Scheme> inner =
                    scope.with(names, types.stream().map(Scheme::of).toList());
            for (int i = 0; i < group.size(); i++) {
                unify(types.get(i), infer(group.get(i).function(), inner));
            }
            Scope<Scheme> before = scope;
            scope = scope.with(
                    names, types.stream().map(type -> generalise(type, before)).toList());
        }
        return scope;
    }

    private static void reach(Define define, List<Define> run, Set<String> reached) {
        if (reached.add(define.name())) {
            Set<String> used = freeNames(define.function()).collect(toSet());
            run.stream().filter(other -> used.contains(other.name())).forEach(other -> reach(other, run, reached));
        }
    }

    private static Stream<String> freeNames(Form form) {
        if (form instanceof Form.Name name) {
            return Stream.of(name.text());
        } else if (form instanceof Form.Lambda lambda) {
            return freeNames(lambda.body()).filter(name -> !lambda.parameters().contains(name));
        } else if (form instanceof Form.Call call) {
            return Stream.concat(Stream.of(call.function()), call.arguments().stream())
                    .flatMap(Inference::freeNames);
        } else if (form instanceof Form.If choice) {
            return Stream.of(choice.condition(), choice.then(), choice.otherwise())
                    .flatMap(Inference::freeNames);
        } else if (form instanceof Form.Let let) {
            return freeNames(new Form.Call(new Form.Lambda(let.names(), let.body()), let.values(), false));
        }
        return Stream.of();
    }

    private Scheme bind(Form value, Scope<Scheme> scope) {
        Type type = infer(value, scope);
        return value instanceof Form.Lambda || value instanceof Form.Name ? generalise(type, scope) : Scheme.of(type);
    }

    private Scheme generalise(Type type, Scope<Scheme> scope) {
        Set<Variable> fixed = scope.meanings().values().stream()
                .flatMap(scheme -> resolve(scheme.type())
                        .variables()
                        .filter(v -> !scheme.variables().contains(v)))
                .collect(toSet());
        Type resolved = resolve(type);
        return new Scheme(
                resolved.variables().distinct().filter(v -> !fixed.contains(v)).toList(), resolved);
    }

    private Type infer(Form form, Scope<Scheme> scope) {
        if (form instanceof Form.Literal literal) {
            return literal.value() instanceof Integer
                    ? Built.INT
                    : literal.value() instanceof Boolean ? Built.BOOL : Built.CHAR;
        } else if (form instanceof Form.Name name) {
            return instantiate(scope.meanings().getOrDefault(name.text(), Signatures.LIBRARY.get(name.text())));
        } else if (form instanceof Form.Lambda lambda) {
            List<Variable> parameters = fresh(lambda.parameters().size());
            List<Scheme> schemes = parameters.stream().map(Scheme::of).toList();
            return Type.function(parameters, infer(lambda.body(), scope.with(lambda.parameters(), schemes)));
        } else if (form instanceof Form.Call call) {
            Type result = new Variable(Kind.ANY);
            List<Type> arguments = call.arguments().stream()
                    .map(argument -> infer(argument, scope))
                    .toList();
            unify(infer(call.function(), scope), Type.function(arguments, result));
            return result;
        } else if (form instanceof Form.If choice) {
            unify(infer(choice.condition(), scope), Built.BOOL);
            Type type = infer(choice.then(), scope);
            unify(type, infer(choice.otherwise(), scope));
            return type;
        }
        Form.Let let = (Form.Let) form;
        List<Scheme> schemes =
                let.values().stream().map(value -> bind(value, scope)).toList();
        return infer(let.body(), scope.with(let.names(), schemes));
    }

    private Type instantiate(Scheme scheme) {
        if (scheme == null) {
            isConsistent = false;
            return new Variable(Kind.ANY);
        }
        Map<Variable, Type> chosen = new HashMap<>();
        scheme.variables().forEach(variable -> chosen.put(variable, new Variable(variable.kind)));
        return scheme.type().replace(chosen);
    }

    private void unify(Type first, Type second) {
        Type a = resolve(first);
        Type b = resolve(second);
        if (a.equals(b) || solves(a, b) || solves(b, a)) {
            return;
        }
        if (a instanceof Built x
                && b instanceof Built y
                && x.name().equals(y.name())
                && x.parts().size() == y.parts().size()) {
            for (int i = 0; i < x.parts().size(); i++) {
                unify(x.parts().get(i), y.parts().get(i));
            }
        } else {
            isConsistent = false;
        }
    }

    private boolean solves(Type unknown, Type type) {
        if (unknown instanceof Variable variable
                && variable.kind.admits(type)
                && type.variables().noneMatch(variable::equals)) {
            solved.put(variable, type);
            return true;
        }
        return false;
    }

    private Type resolve(Type type) {
        return type.variables().anyMatch(solved::containsKey) ? resolve(type.replace(solved)) : type;
    }

    private static List<Variable> fresh(int count) {
        return Stream.generate(() -> new Variable(Kind.ANY)).limit(count).toList();
    }
}
