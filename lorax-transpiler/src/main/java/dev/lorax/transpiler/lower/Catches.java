package dev.lorax.transpiler.lower;

import dev.lorax.transpiler.ir.BinaryOperator;
import dev.lorax.transpiler.ir.Effect;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Walk;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Where Lorax code may have wrapped an exception in a fault, or a catch could meet a fault or an exit, the runtime is asked
 * what was thrown.
 *
 * <pre>{@code
 * catch (IOException e) { ... }       catch (Throwable thrown) {
 *                                         if (seen(thrown) instanceof IOException e) { ... } else { throw passOn(thrown); }
 *                                     }
 * }</pre>
 */
final class Catches {
    private static final Type.JavaClass THROWABLE = Type.JavaClass.of(ClassName.lang("Throwable"));

    private Catches() {}

    /** Whether Java accepts the catches as they are written, and means the same by them. */
    static boolean workInJava(Stmt.Try attempt, Set<ClassName> thrownInBody) {
        List<Stmt.Caught> caught = attempt.catches().stream()
                .flatMap(handler -> handler.caught().stream())
                .toList();
        Set<ClassName> checked = caught.stream()
                .filter(Stmt.Caught::isChecked)
                .map(each -> each.type().name())
                .collect(Collectors.toSet());
        return caught.stream().noneMatch(Stmt.Caught::overlapsFaults)
                && (checked.isEmpty() || (checked.size() == 1 && checked.equals(thrownInBody)))
                && !Walk.any(attempt.body(), Catches::mayRunLorax);
    }

    private static boolean mayRunLorax(Expr step) {
        return step instanceof Expr.JavaCall call
                ? !call.method().owner().packageName().startsWith("java.")
                : step instanceof Expr.Lambda || Effect.of(step) == Effect.CALLS;
    }

    /** One catch that takes everything, and hands it to the first of the others that wants it. */
    static Stmt.Catch dispatching(List<Stmt.Catch> catches) {
        Span span = Span.at(catches.get(0).span().start());
        Local thrown = Local.temporary("thrown", THROWABLE);
        Expr original = new Expr.LocalRef(thrown, span);
        List<Stmt> statements = new ArrayList<>();
        Expr seen = Exprs.store(
                Local.temporary("seen", THROWABLE),
                Exprs.builtin(Intrinsic.SEEN, THROWABLE, span, original),
                statements);
        List<Stmt.Branch> branches = new ArrayList<>();
        Stmt.Block otherwise =
                Stmt.Block.of(new Stmt.Throw(Exprs.builtin(Intrinsic.PASS_ON, THROWABLE, span, original), null, span));
        for (Stmt.Catch handler : catches) {
            Local variable = handler.variable();
            if (handler.caught().get(0).type().equals(THROWABLE)) {
                otherwise = declaring(handler, seen);
            } else if (handler.caught().size() == 1) {
                branches.add(new Stmt.Branch(
                        new Expr.InstanceOf(seen, variable.type(), variable, span), handler.body(), handler.span()));
            } else {
                Expr isAny = handler.caught().stream()
                        .<Expr>map(each -> new Expr.InstanceOf(seen, each.type(), null, span))
                        .reduce((left, right) -> Exprs.test(BinaryOperator.OR, left, right, span))
                        .orElseThrow();
                branches.add(new Stmt.Branch(isAny, declaring(handler, seen), handler.span()));
            }
        }
        statements.addAll(
                branches.isEmpty() ? otherwise.statements() : List.of(new Stmt.If(branches, otherwise, span)));
        return new Stmt.Catch(
                List.of(new Stmt.Caught(THROWABLE, true, true, span)), thrown, new Stmt.Block(statements, span), span);
    }

    private static Stmt.Block declaring(Stmt.Catch handler, Expr seen) {
        Type type = handler.variable().type();
        Expr value = type.equals(THROWABLE) ? seen : new Expr.Convert(Expr.Convert.Kind.CAST, seen, type, seen.span());
        return handler.body().startingWith(new Stmt.Declare(handler.variable(), value, seen.span()));
    }
}
