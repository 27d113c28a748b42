package dev.lorax.transpiler.front.groot.types;

import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.groot.syntax.Form;
import dev.lorax.transpiler.front.groot.syntax.Term;
import dev.lorax.transpiler.lower.size.LimitCode;
import dev.lorax.transpiler.source.Name;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Infers a file's forms in order, and reports the first error of each. */
public final class FileInference {
    /** The level of the variables that later forms may solve. */
    private static final int TOP = 0;

    private static final int MOST_PARAMETERS = 250;

    private final Reporter report;
    private final Globals globals;
    private final Typing typing = new Typing();
    private final Unifier unifier = new Unifier();

    private FileInference(List<Form> forms, Reporter report) {
        this.report = report;
        this.globals = new Globals(forms);
    }

    public static Typing infer(List<Form> forms, Reporter report) {
        FileInference file = new FileInference(forms, report);
        Map<String, Form.Define> run = new LinkedHashMap<>();
        for (Form form : forms) {
            if (!(form instanceof Form.Define next)
                    || run.containsKey(next.name().text())) {
                file.inferRun(run.values());
                run.clear();
            }
            if (form instanceof Form.Define define) {
                run.put(define.name().text(), define);
            } else if (form instanceof Form.Val val) {
                file.val(val);
            } else if (form instanceof Form.Expression expression) {
                file.expression(expression.term());
            }
        }
        file.inferRun(run.values());
        if (!report.hasErrorsSince(0)) {
            file.succeeds(file::checkSizes);
        }
        return file.typing;
    }

    private boolean succeeds(Runnable step) {
        try {
            step.run();
            unifier.commit();
            return true;
        } catch (TypeError error) {
            report.add(error.in(report.file()));
            unifier.rollBack();
            return false;
        }
    }

    private Inference at(int level) {
        return new Inference(typing, unifier, level, globals);
    }

    private void define(Symbol symbol) {
        typing.declared.put(symbol.name(), symbol);
        globals.define(symbol);
    }

    private void expression(@Nullable Term term) {
        if (term != null) {
            succeeds(() -> at(TOP).infer(term));
        }
    }

    private void val(Form.Val val) {
        Term value = val.value();
        if (value == null || !succeeds(() -> define(val(val.name(), value)))) {
            define(Symbol.faulty(val.name()));
        }
    }

    private Symbol val(Name name, Term value) {
        Inference inference = at(TOP + 1);
        Symbol symbol = new Symbol(name, inference.infer(value), null);
        symbol.isMethod = value instanceof Term.Lambda
                || (value instanceof Term.Word word && typing.use(word).symbol().isMethod);
        symbol.restsOnError = inference.restsOnError();
        // What an error has left open must not tie later forms to each other.
        if (Inference.isValue(value) || symbol.restsOnError) {
            symbol.generalise(TOP);
        } else {
            symbol.type().variables(value.span()).forEach(variable -> variable.level = TOP);
        }
        return symbol;
    }

    /** A run is a row of {@code define}s with nothing else between them, which all see each other. */
    private void inferRun(Collection<Form.Define> run) {
        for (List<Form.Define> group : RecursiveGroups.of(run)) {
            group.forEach(define -> define(provisional(define)));
            group.forEach(this::body);
            for (Form.Define define : group) {
                if (!succeeds(() -> typing.symbol(define.name()).generalise(TOP))) {
                    define(Symbol.faulty(define.name()));
                }
            }
        }
    }

    private Symbol provisional(Form.Define define) {
        if (define.value() == null) {
            return Symbol.faulty(define.name());
        }
        Symbol symbol = new Symbol(define.name(), at(TOP + 1).head(define.value()), null);
        symbol.isMethod = true;
        return symbol;
    }

    private void body(Form.Define define) {
        Term.Lambda function = define.value();
        Symbol symbol = typing.symbol(define.name());
        if (function != null && !succeeds(() -> body(function, symbol))) {
            define(Symbol.faulty(define.name()));
        }
    }

    private void body(Term.Lambda function, Symbol symbol) {
        if (function.parameters().size() > MOST_PARAMETERS) {
            String message = "a function has at most " + MOST_PARAMETERS + " parameters";
            throw new TypeError(LimitCode.TOO_MANY_PARAMETERS, symbol.name().span(), message, null);
        }
        Inference inference = at(TOP + 1);
        inference.body(function, (Mono.Known) symbol.type());
        symbol.restsOnError = inference.restsOnError();
    }

    /** A type may have grown since its term was inferred. */
    private void checkSizes() {
        typing.types.keySet().stream()
                .sorted(Comparator.<Term>comparingInt(term -> term.span().start())
                        .thenComparingInt(term -> term.span().end()))
                .forEach(term -> typing.type(term).variables(term.span()));
    }
}
