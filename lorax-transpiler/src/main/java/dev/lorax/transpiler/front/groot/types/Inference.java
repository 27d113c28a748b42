package dev.lorax.transpiler.front.groot.types;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.groot.syntax.Term;
import dev.lorax.transpiler.ir.type.JavaView;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Infers the terms of one top-level form. Its first error is thrown as a {@link TypeError}. */
final class Inference {
    private final Typing typing;
    private final Unifier unifier;
    private final Globals globals;
    private final Scope<Symbol> locals = new Scope<>();
    private int level;
    private boolean restsOnError;

    Inference(Typing typing, Unifier unifier, int level, Globals globals) {
        this.typing = typing;
        this.unifier = unifier;
        this.level = level;
        this.globals = globals;
    }

    /** Whether a binding of this term is generalised. */
    static boolean isValue(Term term) {
        return term instanceof Term.Lambda || term instanceof Term.Word;
    }

    /** Whether the form has used a name whose definition has an error. */
    boolean restsOnError() {
        return restsOnError;
    }

    Mono infer(Term term) {
        Mono type;
        if (term instanceof Term.Literal literal) {
            type = new Mono.Known(shapeOf(literal.value()), List.of(), term.span());
        } else if (term instanceof Term.Word word) {
            type = instantiate(word);
        } else if (term instanceof Term.Call call) {
            type = call(call);
        } else if (term instanceof Term.If choice) {
            expect(new Mono.Known(Mono.Shape.BOOL, List.of(), choice.condition().span()), choice.condition());
            type = infer(choice.then());
            expect(type, choice.otherwise());
        } else if (term instanceof Term.Let let) {
            type = let(let);
        } else {
            Mono.Known head = head((Term.Lambda) term);
            body((Term.Lambda) term, head);
            type = head;
        }
        checkParameterCount(type, term.span());
        typing.types.put(term, type);
        return type;
    }

    private static Mono.Shape shapeOf(Object constant) {
        if (constant instanceof Integer) {
            return Mono.Shape.INT;
        }
        return constant instanceof Boolean ? Mono.Shape.BOOL : Mono.Shape.CHAR;
    }

    private static void checkParameterCount(Mono type, Span place) {
        if (type.resolved() instanceof Mono.Known known
                && known.parts().size() > JavaView.MAX_FUNCTION_PARAMETERS + 1) {
            throw new TypeError(
                    CheckCode.IMPOSSIBLE_TYPE,
                    place,
                    "a function value has at most 8 parameters, and this has "
                            + known.parameters().size(),
                    "a `define`d function may have more, if it is only called");
        }
    }

    private void expect(Mono expected, Term term) {
        unifier.unify(expected, infer(term), term.span());
    }

    private Mono fresh(Span origin) {
        return new Mono.Variable(Mono.Kind.ANY, level, origin);
    }

    /** The type of a function of which only the parameters have been seen. */
    Mono.Known head(Term.Lambda function) {
        List<Mono> parameters = function.parameters().stream()
                .map(parameter -> fresh(parameter.span()))
                .toList();
        return Mono.Known.function(parameters, fresh(function.body().span()), function.span());
    }

    void body(Term.Lambda function, Mono.Known head) {
        for (int i = 0; i < function.parameters().size(); i++) {
            bind(new Symbol(function.parameters().get(i), head.parts().get(i), null));
        }
        expect(head.result(), function.body());
        function.parameters().forEach(locals::unbind);
        typing.types.put(function, head);
    }

    private void bind(Symbol symbol) {
        typing.declared.put(symbol.name(), symbol);
        locals.bind(symbol.name(), symbol);
    }

    private Mono let(Term.Let let) {
        List<Symbol> symbols = new ArrayList<>();
        for (Term.Binding binding : let.bindings()) {
            int outer = level;
            level += isValue(binding.value()) ? 1 : 0;
            Symbol symbol = new Symbol(binding.name(), infer(binding.value()), null);
            level = outer;
            symbol.generalise(level);
            symbol.isMethod = binding.value() instanceof Term.Lambda
                    && !symbol.quantified().isEmpty();
            symbols.add(symbol);
        }
        symbols.forEach(this::bind);
        Mono type = infer(let.body());
        symbols.forEach(symbol -> locals.unbind(symbol.name()));
        return type;
    }

    private Mono instantiate(Term.Word word) {
        Symbol symbol =
                Objects.requireNonNullElseGet(locals.find(word.text()), () -> globals.find(word, locals.names()));
        restsOnError |= symbol.restsOnError;
        symbol.isUsed = true;
        Map<Mono.Variable, Mono> instance = new HashMap<>();
        for (Mono.Variable variable : symbol.quantified()) {
            instance.put(variable, new Mono.Variable(variable.kind, level, variable.origin));
        }
        typing.uses.put(word, new Typing.Use(symbol, instance));
        // What was solved since the binding may have made the type too large to copy.
        return symbol.type().variables(word.span()).isEmpty() ? symbol.type() : substitute(symbol.type(), instance);
    }

    private static Mono substitute(Mono type, Map<Mono.Variable, Mono> instance) {
        if (type.resolved() instanceof Mono.Known known) {
            List<Mono> parts = known.parts().stream()
                    .map(part -> substitute(part, instance))
                    .toList();
            return new Mono.Known(known.shape(), parts, known.origin());
        }
        return instance.getOrDefault(type.resolved(), type);
    }

    private Mono call(Term.Call call) {
        Term callee = call.function();
        Mono type = (callee instanceof Term.Word word ? instantiate(word) : infer(callee)).resolved();
        if (type instanceof Mono.Variable) {
            List<Mono> parameters = call.arguments().stream()
                    .map(argument -> fresh(argument.span()))
                    .toList();
            unifier.unify(Mono.Known.function(parameters, fresh(call.span()), call.span()), type, callee.span());
        }
        if (!(callee instanceof Term.Word word && typing.use(word).symbol().isMethod)) {
            checkParameterCount(type, callee.span());
        }
        Mono.Known function = (Mono.Known) type.resolved();
        if (function.shape() != Mono.Shape.FUNCTION
                || function.parameters().size() != call.arguments().size()) {
            throw wrongCall(call, function);
        }
        for (int i = 0; i < call.arguments().size(); i++) {
            expect(function.parts().get(i), call.arguments().get(i));
        }
        return function.result();
    }

    private static TypeError wrongCall(Term.Call call, Mono.Known found) {
        String name = call.function() instanceof Term.Word word ? Reporter.quote(word.text()) : "this";
        String type = new TypePrinter(call.span()).quote(found);
        Span place = call.function().span();
        if (found.shape() != Mono.Shape.FUNCTION) {
            return new TypeError(
                            CheckCode.NOT_CALLABLE,
                            place,
                            "expected a function, found " + type,
                            "brackets always make a call; a value stands without them")
                    .withRelated(found.origin(), type + " comes from here");
        }
        String message = name + " takes " + Reporter.count(found.parameters().size(), "argument") + ", and is given "
                + call.arguments().size();
        String hint = name.equals("`-`") && call.arguments().size() == 1
                ? "to negate, write `-x` without brackets, or `(~ x)`"
                : "its type is " + type;
        return new TypeError(CheckCode.WRONG_ARGUMENTS, place, message, hint)
                .withRelated(found.origin(), "its parameters come from here");
    }
}
