package dev.lorax.transpiler.front.leftwrite;

import dev.lorax.transpiler.front.leftwrite.syntax.Syntax;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import java.util.function.Function;

/** Reads and sets what a name or a dotted path leads to. */
final class Paths {
    private final Resolver resolver;
    private final Fields fields;

    Paths(Resolver resolver, Fields fields) {
        this.resolver = resolver;
        this.fields = fields;
    }

    Expr read(Syntax.Path path) {
        return follow(path, path.names().size(), Op.GET);
    }

    /** The object before the last dot. */
    Expr holder(Syntax.Path path) {
        return follow(path, path.names().size() - 1, Op.GET);
    }

    /** As {@link #read}, but gives the runtime's mark for the unbound in place of a fault. */
    Expr find(Syntax.Path path) {
        return follow(path, path.names().size(), Op.FIND);
    }

    private Expr follow(Syntax.Path path, int names, Op step) {
        Expr value = read(resolver.lookup(path), path.first(), step);
        for (Name name : path.names().subList(1, names)) {
            value = step.of(name.span(), value, fields.memberName(name));
        }
        return value;
    }

    Expr read(Lookup lookup, Name name, Op step) {
        Span span = name.span();
        Expr text = Exprs.javaString(name.text(), span);
        Function<Variable, Expr> read = variable -> variable.scope.isExposed
                ? step.of(span, Environments.environment(variable.scope), fields.memberName(name))
                : Environments.storage(variable, span);
        if (Op.builtIn(name.text()) != null) {
            return first(lookup, name, read, Op.BUILT_IN.of(span, text));
        }
        Variable only = lookup.only();
        if (only != null && !lookup.isSure() && !only.scope.isExposed) {
            return step == Op.FIND ? read.apply(only) : Op.BOUND.of(span, read.apply(only), text);
        }
        return first(lookup, name, read, step == Op.FIND ? Op.UNBOUND.of(span) : Op.UNDEFINED.of(span, text));
    }

    /** Whether {@link #assign} writes the value more than once, or not at all. */
    boolean isUnsettled(Syntax.Path name) {
        Lookup lookup = resolver.lookup(name);
        List<Variable> tried = lookup.tried();
        return tried.size() != 1 || !(lookup.isSure() || tried.get(0).scope.isExposed);
    }

    /** Rebinds a plain name. */
    Expr assign(Syntax.Path target, Expr value) {
        Name name = target.first();
        Span span = name.span();
        return first(
                resolver.lookup(target),
                name,
                variable -> variable.scope.isExposed
                        ? Op.SET.of(span, Environments.environment(variable.scope), fields.memberName(name), value)
                        : new Expr.Assign(Environments.storage(variable, span), value, span),
                Op.CANNOT_SET.of(span, Exprs.javaString(name.text(), span)));
    }

    /** Uses the first candidate that is bound. */
    private Expr first(Lookup lookup, Name name, Function<Variable, Expr> use, Expr otherwise) {
        Span span = name.span();
        Expr result = otherwise;
        List<Variable> tried = lookup.tried();
        for (int last = tried.size() - 1, i = last; i >= 0; i--) {
            Variable variable = tried.get(i);
            if (i == last && (lookup.isSure() || variable.scope.isExposed)) {
                result = use.apply(variable);
            } else {
                Expr isBound = variable.scope.isExposed
                        ? Op.HAS.of(span, Environments.environment(variable.scope), fields.memberName(name))
                        : Op.IS_BOUND.of(span, Environments.storage(variable, span));
                result = new Expr.Conditional(isBound, use.apply(variable), result, Environments.ANY, span);
            }
        }
        return result;
    }
}
