package dev.lorax.transpiler.front.leftwrite;

import dev.lorax.transpiler.front.leftwrite.syntax.Syntax;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.JavaMethod;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds the expressions of one scope. */
final class Expressions {
    private static final Type ANY = Environments.ANY;
    private static final int MOST_PLAIN_PARAMETERS = 4;
    private static final JavaMethod NEW_OBJECT = new JavaMethod(
            Environments.ENVIRONMENT.name(), "new", JavaMethod.Kind.CONSTRUCTOR, false, false, null, List.of(), true);

    private final Context context;
    private final Scope scope;

    Expressions(Context context, Scope scope) {
        this.context = context;
        this.scope = scope;
    }

    Expr value(Syntax node) {
        return Operators.asValue(valueOrCondition(node));
    }

    Expr condition(Syntax node) {
        return Operators.asCondition(valueOrCondition(node));
    }

    private List<Expr> values(List<? extends Syntax> nodes) {
        return nodes.stream().map(this::value).toList();
    }

    private Expr valueOrCondition(Syntax node) {
        Span span = node.span();
        if (node instanceof Syntax.Literal literal) {
            return constant(literal.value(), span);
        } else if (node instanceof Syntax.Path path) {
            return context.paths().read(path);
        } else if (node instanceof Syntax.Presence presence) {
            Expr found = context.paths().find(presence.path());
            boolean isBound = presence.path().isPlain()
                    && context.resolver().lookup(presence.path()).isSure();
            return isBound ? Exprs.not(Operators.isNull(found, span)) : Op.IS_PRESENT.of(span, found);
        } else if (node instanceof Syntax.Binary binary) {
            return Operators.binary(
                    binary.operator(), valueOrCondition(binary.left()), valueOrCondition(binary.right()));
        } else if (node instanceof Syntax.Prefix prefix) {
            return prefix.isNot()
                    ? Exprs.not(condition(prefix.operand()))
                    : Operators.negate(value(prefix.operand()), span);
        } else if (node instanceof Syntax.Group group) {
            return valueOrCondition(group.inner());
        } else if (node instanceof Syntax.Call call) {
            return call(call);
        } else if (node instanceof Syntax.Items items) {
            return ListLiterals.literal(items, this::values);
        } else if (node instanceof Syntax.Lambda lambda) {
            return function(lambda.parameters(), span, parameters -> Statements.function(context, lambda, parameters));
        } else if (node instanceof Syntax.NewObject) {
            return new Expr.JavaCall(NEW_OBJECT, List.of(), Environments.ENVIRONMENT, span);
        } else if (node instanceof Syntax.This) {
            return Environments.environment(scope);
        }
        return (node instanceof Syntax.Halt ? Op.HALT : Op.NEW_DICTIONARY).of(span, values(node.parts()));
    }

    private static Expr constant(@Nullable Object value, Span span) {
        if (value instanceof Double real) {
            return real.isInfinite()
                    ? new Expr.JavaField(
                            null, ClassName.lang("Double"), "POSITIVE_INFINITY", true, Primitive.DOUBLE, span)
                    : new Expr.Constant(real, Primitive.DOUBLE, span);
        }
        return new Expr.Constant(value, value instanceof Integer ? Primitive.INT : ANY, span);
    }

    private Expr call(Syntax.Call call) {
        Span span = call.callee() instanceof Syntax.Path path ? path.last().span() : call.span();
        Op builtIn = Op.calledBy(call, context.resolver());
        // `exists{a.b}` asks whether the path leads somewhere, and so must not evaluate it.
        if (call.callee() instanceof Syntax.Path callee
                && callee.last().text().equals("exists")
                && call.arguments().size() == 1
                && call.arguments().get(0) instanceof Syntax.Path argument) {
            Expr leadsSomewhere = Op.IS_BOUND.of(span, context.paths().find(argument));
            if (builtIn != null) {
                return leadsSomewhere;
            } else if (!isDirect(call)) {
                Expr isBuiltIn =
                        Op.EQUAL.of(span, value(callee), Op.BUILT_IN.of(span, Exprs.javaString("exists", span)));
                return new Expr.Conditional(
                        isBuiltIn,
                        Operators.asValue(leadsSomewhere),
                        Op.CALL.of(span, values(call.parts())),
                        ANY,
                        span);
            }
        }
        if (builtIn != null) {
            return builtIn.of(span, values(call.arguments()));
        }
        return isDirect(call) ? direct(call, span) : Op.CALL.of(span, values(call.parts()));
    }

    private boolean isDirect(Syntax.Call call) {
        Variable callee = call.callee() instanceof Syntax.Path path && path.isPlain()
                ? context.resolver().lookup(path).only()
                : null;
        Syntax.Lambda function = callee == null ? null : callee.fixedFunction();
        return callee != null
                && function != null
                && function.parameters().size() == call.arguments().size()
                && (callee.method != null || Environments.typeOf(callee) instanceof Type.Function);
    }

    private Expr direct(Syntax.Call call, Span span) {
        Lookup lookup = context.resolver().lookup((Syntax.Path) call.callee());
        FunctionSymbol method = lookup.candidates().get(0).method;
        if (method == null) {
            return new Expr.Apply(values(call.parts()), ANY, span);
        }
        List<Stmt> check = lookup.isSure() ? List.of() : List.of(Exprs.evaluate(value(call.callee())));
        return Exprs.after(check, new Expr.Call(method, List.of(), values(call.arguments()), ANY, span));
    }

    static List<Local> locals(List<Name> parameters) {
        return parameters.stream().map(name -> Local.declared(name.text(), ANY)).toList();
    }

    /** A Java lambda, for a function that is only ever called. */
    Expr plainLambda(Syntax.Lambda lambda) {
        List<Local> parameters = locals(lambda.parameters());
        return new Expr.Lambda(
                parameters,
                Statements.function(context, lambda, parameters),
                Environments.functionType(parameters.size()),
                lambda.span());
    }

    /** A new function value. */
    static Expr function(List<Name> names, Span span, Function<List<Local>, Stmt.Block> code) {
        List<Local> parameters = locals(names);
        Stmt.Block body = code.apply(parameters);
        if (parameters.size() <= MOST_PLAIN_PARAMETERS) {
            return Op.FUNCTION.of(
                    span, new Expr.Lambda(parameters, body, Environments.functionType(parameters.size()), span));
        }
        Span start = Span.at(body.span().start());
        Local arguments = Local.temporary("arguments", new Type.ListOf(ANY));
        List<Stmt> statements = new ArrayList<>();
        for (Local parameter : parameters) {
            Expr index = Exprs.integer(statements.size(), start);
            statements.add(new Stmt.Declare(
                    parameter,
                    Exprs.builtin(Intrinsic.ITEM, ANY, start, new Expr.LocalRef(arguments, start), index),
                    start));
        }
        statements.addAll(body.statements());
        Type type = new Type.Function(List.of(arguments.type()), ANY);
        return Op.FUNCTION.of(
                span,
                Exprs.integer(parameters.size(), span),
                new Expr.Lambda(List.of(arguments), body.with(statements), type, span));
    }
}
