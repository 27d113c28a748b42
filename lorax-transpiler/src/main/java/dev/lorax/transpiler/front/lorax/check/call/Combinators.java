package dev.lorax.transpiler.front.lorax.check.call;

import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Syntax;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** {@code compose}, {@code flip}, {@code curry} and {@code uncurry}, whose calls are functions in their turn. */
final class Combinators {
    private static final Set<Library> ALL = Set.of(Library.COMPOSE, Library.FLIP, Library.CURRY, Library.UNCURRY);

    private final CallCheckers calling;
    private final Site site;

    Combinators(CallCheckers calling) {
        this.calling = calling;
        this.site = calling.site;
    }

    /** Whether this is a function that only its context can give parameter types, such as {@code flip(compare)}. */
    boolean awaitsParameters(Expression syntax) {
        Expression bare = Syntax.bare(syntax);
        if (bare instanceof Expression.Call call) {
            List<Expression> arguments = call.arguments();
            return !arguments.isEmpty()
                    && isCombinator(call.callee())
                    && awaitsParameters(arguments.get(arguments.size() - 1));
        }
        return (bare instanceof Expression.Lambda || calling.lambdas.namesFunction(bare, true))
                && calling.lambdas.ownParameters(bare) == null;
    }

    private boolean isCombinator(Expression callee) {
        if (!(callee instanceof Expression.Identifier identifier)) {
            return false;
        }
        String name = identifier.name().text();
        return Library.named(name).stream().anyMatch(ALL::contains)
                && !site.file.hasFunction(name)
                && !calling.names.holdsFunction(name);
    }

    /** The runtime combines only functions that give a value, so for the others the lambda is written out. */
    static Expr writtenOut(Library combinator, List<Expr> operands, Type type, Span span) {
        List<Stmt> setup = new ArrayList<>();
        List<Expr> kept = new ArrayList<>();
        for (Expr operand : operands) {
            Expr checked = operand instanceof Expr.Lambda
                    ? operand
                    : Exprs.builtin(Intrinsic.NON_NULL, operand.type(), span, operand);
            kept.add(Exprs.store(Local.temporary(operand.type()), checked, setup));
        }
        Expr f = kept.get(0);
        return Exprs.after(setup, lambda(type, span, given -> switch (combinator) {
            case COMPOSE -> apply(f, apply(kept.get(1), given.get(0)));
            case FLIP -> apply(f, given.get(1), given.get(0));
            case CURRY -> lambda(result(type), span, more -> apply(f, given.get(0), more.get(0)));
            default -> apply(apply(f, given.get(0)), given.get(1));
        }));
    }

    private static Expr lambda(Type type, Span span, Function<List<Expr>, Expr> body) {
        List<Local> parameters = new ArrayList<>();
        List<Expr> given = new ArrayList<>();
        for (Type passed : ((Type.Function) type).parameters()) {
            Local parameter = Local.boxedParameter(parameters.isEmpty() ? "a" : "b", passed);
            parameters.add(parameter);
            given.add(new Expr.LocalRef(parameter, span));
        }
        Expr value = body.apply(given);
        Stmt statement = value.type() == Type.Simple.VOID ? Exprs.evaluate(value) : new Stmt.Return(value, span);
        return new Expr.Lambda(parameters, new Stmt.Block(List.of(statement), span), type, span);
    }

    private static Expr apply(Expr function, Expr... arguments) {
        List<Expr> operands = new ArrayList<>(List.of(arguments));
        operands.add(0, function);
        return new Expr.Apply(operands, result(function.type()), arguments[0].span());
    }

    private static Type result(Type function) {
        return ((Type.Function) function).result();
    }
}
