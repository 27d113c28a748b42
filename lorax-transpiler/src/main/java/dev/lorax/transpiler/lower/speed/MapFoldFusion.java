package dev.lorax.transpiler.lower.speed;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Rewriter;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Substitution;
import dev.lorax.transpiler.ir.Walk;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.lower.analysis.Changes;
import dev.lorax.transpiler.lower.analysis.Usage;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Folds the values of a {@code map} as they are made, without building the tree between. The two functions then take
 * turns, which nobody can tell if neither changes anything and only one can fault.
 *
 * <pre>{@code
 * fold(map(t, v -> v * v), 0, (sum, x) -> sum + x)       fold(t, 0, (sum, v) -> sum + v * v)
 * }</pre>
 */
public final class MapFoldFusion extends Rewriter {
    private final Changes changes;

    public MapFoldFusion(Changes changes) {
        this.changes = changes;
    }

    @Override
    public Expr expression(Expr original) {
        Expr call = super.expression(original);
        for (Expr fused = fuse(call); fused != null; fused = fuse(call)) {
            call = fused;
        }
        return call;
    }

    private @Nullable Expr fuse(Expr fold) {
        if (!Exprs.is(fold, Library.FOLD) || !Exprs.is(fold.operands().get(0), Library.MAP)) {
            return null;
        }
        Expr map = fold.operands().get(0);
        Expr start = fold.operands().get(1);
        if (!(map.operands().get(1) instanceof Expr.Lambda function)
                || !(fold.operands().get(2) instanceof Expr.Lambda step)
                || function.type().hasWildcard()
                || step.type().hasWildcard()) {
            return null;
        }
        Expr mapped = onlyResult(function);
        Stmt folding = step.body().with(List.of(Exprs.evaluate(start), step.body()));
        if (mapped == null) {
            return null;
        }
        Set<Changes.Kind> byFunction = changes.by(function.body());
        if (!canTakeTurns(function, byFunction, folding)) {
            return null;
        }
        boolean mayFault = !byFunction.isEmpty();
        Expr composed = compose(step, function, mapped, mayFault);
        Span blamed = mayFault ? map.span() : fold.span();
        return Exprs.builtin(Library.FOLD, fold.type(), blamed, map.operands().get(0), start, composed);
    }

    private static @Nullable Expr onlyResult(Expr.Lambda lambda) {
        List<Stmt> statements = lambda.body().statements();
        return statements.size() == 1 && statements.get(0) instanceof Stmt.Return give ? give.value() : null;
    }

    private boolean canTakeTurns(Expr.Lambda function, Set<Changes.Kind> byFunction, Stmt folding) {
        List<Changes.Kind> effects = new ArrayList<>(byFunction);
        effects.addAll(changes.by(folding));
        return (effects.isEmpty() || effects.equals(List.of(Changes.Kind.TERMINATION)))
                && Usage.assignedIn(function.body()).isEmpty()
                && Collections.disjoint(Usage.assignedIn(folding), Usage.capturedBy(function))
                && (effects.isEmpty() || !assignsOuterVariable(folding));
    }

    /** A {@code catch} would see how far the fold had come. */
    private static boolean assignsOuterVariable(Stmt folding) {
        Set<Local> assigned = Usage.assignedIn(folding);
        Walk.eachDeclared(folding, assigned::remove);
        return !assigned.isEmpty();
    }

    private static Expr compose(Expr.Lambda step, Expr.Lambda function, Expr mapped, boolean mayFault) {
        Local soFar = step.parameters().get(0);
        Local between = step.parameters().get(1);
        Local value = function.parameters().get(0);
        boolean fitsInPlace = onlyResult(step) != null
                && Usage.mentions(between, step.body()) <= 1
                && !mayFault
                && !Walk.any(step.body(), part -> part instanceof Expr.Lambda || Exprs.assignedLocal(part) == between);
        List<Stmt> statements = new ArrayList<>();
        Expr read =
                fitsInPlace ? mapped : Exprs.store(Local.declared(between.name(), between.type()), mapped, statements);
        statements.addAll(
                new Substitution(Map.of(between, read)).block(step.body()).statements());
        Type type = new Type.Function(List.of(soFar.type(), value.type()), ((Type.Function) step.type()).result());
        return new Expr.Lambda(List.of(soFar, value), step.body().with(statements), type, step.span());
    }
}
