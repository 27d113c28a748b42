package dev.lorax.transpiler.front.leftwrite;

import dev.lorax.transpiler.front.leftwrite.syntax.Syntax;
import dev.lorax.transpiler.ir.BinaryOperator;
import dev.lorax.transpiler.ir.Effect;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Builds {@code def}, {@code set}, {@code copy} and {@code swap} in one scope. A value is evaluated before its target. */
final class Assignments {
    private final Context context;
    private final Paths paths;
    private final Scope scope;
    private final Expressions expressions;

    Assignments(Context context, Scope scope, Expressions expressions) {
        this.context = context;
        this.paths = context.paths();
        this.scope = scope;
        this.expressions = expressions;
    }

    /** Adds what must come first, and gives the expression that ends the statement. */
    Expr define(Syntax.Define define, List<Stmt> out) {
        Syntax.Path target = define.target();
        Span span = define.span();
        if (!target.isPlain()) {
            return member(Op.DEFINE, target, expressions.value(define.value()), span, out);
        }
        Variable variable = scope.variable(target.first());
        FunctionSymbol method = variable.method;
        if (method != null) {
            if (variable.storage == null) {
                return Exprs.nullOf(Environments.ANY, span);
            }
            Expr function = valueOf(method, ((Syntax.Lambda) define.value()).parameters(), target.span());
            return new Expr.Assign(Environments.storage(variable, span), function, span);
        }
        Expr value = Environments.typeOf(variable) instanceof Type.Function
                ? expressions.plainLambda((Syntax.Lambda) define.value())
                : expressions.value(define.value());
        if (context.resolver().mayRepeat(define) && !scope.isExposed) {
            value = Op.ONCE.of(
                    target.span(),
                    value,
                    Environments.storage(variable, span),
                    Exprs.javaString(variable.name.text(), span));
        }
        return bind(Op.DEFINE, variable, value, span, out);
    }

    private static Expr valueOf(FunctionSymbol method, List<Name> names, Span span) {
        return Expressions.function(names, span, parameters -> {
            List<Expr> arguments = Exprs.references(parameters, span);
            Expr call = new Expr.Call(method, List.of(), arguments, Environments.ANY, Span.NONE);
            return new Stmt.Block(List.of(new Stmt.Return(call, Span.NONE)), span);
        });
    }

    private Expr bind(Op inObject, Variable variable, Expr value, Span span, List<Stmt> out) {
        if (scope.isExposed) {
            return context.environments().store(inObject, variable, value, span);
        } else if (variable.storage != null) {
            return rebind(variable, value, span);
        }
        out.add(Environments.declare(variable, value, span));
        return Environments.storage(variable, span);
    }

    /** Sets the counter of this scope. */
    Expr step(Variable variable, Expr value, Span span) {
        if (value instanceof Expr.Binary sum
                && sum.operator() == BinaryOperator.ADD
                && Integer.valueOf(1).equals(Exprs.intValue(sum.right()))
                && sum.left() instanceof Expr.LocalRef read
                && variable.storage instanceof Expr.LocalRef own
                && read.local() == own.local()) {
            return new Expr.Step(read, true, false, span);
        }
        return rebind(variable, value, span);
    }

    private Expr rebind(Variable variable, Expr value, Span span) {
        return scope.isExposed
                ? context.environments().store(Op.SET, variable, value, span)
                : new Expr.Assign(Environments.storage(variable, span), value, span);
    }

    Expr assign(Syntax.Assign assign, List<Stmt> out) {
        Syntax.Path target = assign.target();
        Expr value = expressions.value(assign.value());
        if (!target.isPlain()) {
            return member(Op.SET, target, value, assign.span(), out);
        }
        return paths.assign(target, paths.isUnsettled(target) ? evaluatedNow(value, assign.span(), out) : value);
    }

    void copy(Syntax.Copy copy, List<Stmt> out) {
        Span span = copy.span();
        Expr value = Op.COPY_OF.of(span, paths.read(copy.source()));
        Expr last = copy.target().isPlain()
                ? bind(Op.BIND, scope.variable(copy.target().first()), value, span, out)
                : member(Op.BIND, copy.target(), value, span, out);
        out.add(new Stmt.Evaluate(last, span));
    }

    /** Both bindings are found before either changes, since one may be on the other's path. */
    void swap(Syntax.Swap swap, List<Stmt> out) {
        Span span = swap.span();
        List<Expr> values = new ArrayList<>();
        List<Expr> holders = new ArrayList<>();
        for (Syntax.Path path : swap.parts()) {
            Expr found = path.isPlain() ? paths.read(path) : spill("holder", paths.holder(path), span, out);
            holders.add(found);
            Expr value = path.isPlain()
                    ? found
                    : Op.GET.of(path.last().span(), found, context.fields().memberName(path.last()));
            values.add(spill(values.isEmpty() ? "first" : "second", value, span, out));
        }
        for (int i = 0; i < 2; i++) {
            Syntax.Path path = swap.parts().get(i);
            Expr store = path.isPlain()
                    ? paths.assign(path, values.get(1 - i))
                    : Op.SET.of(
                            path.last().span(),
                            holders.get(i),
                            context.fields().memberName(path.last()),
                            values.get(1 - i));
            out.add(new Stmt.Evaluate(store, span));
        }
    }

    private Expr member(Op store, Syntax.Path target, Expr value, Span span, List<Stmt> out) {
        Variable holder =
                target.names().size() == 2 ? context.resolver().lookup(target).settled() : null;
        boolean isSteady = holder != null
                && ((!holder.scope.isExposed && !(holder.isRebound && holder.isCaptured)) || !Effect.writes(value));
        Expr stored = isSteady ? value : evaluatedNow(value, span, out);
        return store.of(
                target.last().span(), paths.holder(target), context.fields().memberName(target.last()), stored);
    }

    /** Evaluates a value now, for a target whose lookup changes nothing. */
    private static Expr evaluatedNow(Expr value, Span span, List<Stmt> out) {
        boolean isPlain =
                value instanceof Expr.Constant || value instanceof Expr.LocalRef || value instanceof Expr.GlobalRef;
        return isPlain ? value : spill("value", value, span, out);
    }

    private static Expr spill(String name, Expr value, Span span, List<Stmt> out) {
        Local local = Local.temporary(name, value.type());
        out.add(new Stmt.Declare(local, value, span));
        return new Expr.LocalRef(local, span);
    }
}
