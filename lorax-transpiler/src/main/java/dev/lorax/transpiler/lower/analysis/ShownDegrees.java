package dev.lorax.transpiler.lower.analysis;

import dev.lorax.transpiler.ir.Degree;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Walk;
import dev.lorax.transpiler.ir.type.Type;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The degrees that the text of one function shows for its trees. A tree has at least that degree, and has no other
 * unless it has been widened since it was checked or built.
 */
public final class ShownDegrees {
    /** Of null, which has whatever degree is wanted. */
    public static final int ANY = 0;

    /** Of a tree that the text says nothing about. */
    public static final int UNKNOWN = -1;

    private final Map<FunctionSymbol, Integer> results;
    private final Map<Local, Integer> locals = new HashMap<>();
    private final IdentityHashMap<Expr, Integer> known = new IdentityHashMap<>();

    /** Takes the degrees that {@link #ofResult} gives for the functions of the file. */
    public ShownDegrees(Member.Function function, Map<FunctionSymbol, Integer> results) {
        this.results = results;

        function.parameters().forEach(parameter -> locals.put(parameter, UNKNOWN));
        entryChecks(function).forEach(check -> locals.put(checkedLocal(check), written(check)));
        Walk.each(function.body(), this::noteDeclaration, this::noteAssignment);
        // A closure may run after anything has happened.
        locals.keySet().removeIf(Usage.in(function.body())::isCaptured);
    }

    private void noteDeclaration(Stmt statement) {
        if (statement instanceof Stmt.Declare declare && declare.local().type() instanceof Type.Tree) {
            locals.put(declare.local(), declare.value() == null ? UNKNOWN : written(declare.value()));
        }
    }

    private void noteAssignment(Expr expression) {
        if (expression instanceof Expr.Assign assign && assign.target() instanceof Expr.LocalRef target) {
            Integer before = locals.get(target.local());
            locals.put(target.local(), before == null ? UNKNOWN : either(before, written(assign.value())));
        }
    }

    /** The checks of its parameters with which a function starts. They make the degrees known, and so must stay. */
    public static List<Expr> entryChecks(Member.Function function) {
        return function.body().statements().stream()
                .map(statement -> statement instanceof Stmt.Evaluate step ? step.expression() : null)
                .takeWhile(step -> step != null
                        && Exprs.is(step, Intrinsic.CHECK_DEGREE)
                        && step.operands().get(0) instanceof Expr.LocalRef)
                .toList();
    }

    private static Local checkedLocal(Expr check) {
        return ((Expr.LocalRef) check.operands().get(0)).local();
    }

    /** The degree that every {@code return} of a function checks or builds. */
    public static int ofResult(Member.Function function) {
        int[] degree = {ANY};
        Walk.eachOwnStatement(function.body(), statement -> {
            if (statement instanceof Stmt.Return give && give.value() != null) {
                degree[0] = either(degree[0], written(give.value()));
            }
        });
        return degree[0];
    }

    /** The degree of a value that is checked or built on the spot. */
    private static int written(Expr tree) {
        if (Exprs.is(tree, Intrinsic.CHECK_DEGREE) || Exprs.is(tree, Intrinsic.WIDEN)) {
            return Objects.requireNonNullElse(Degree.valueOf(tree.operands().get(1)), UNKNOWN);
        } else if (tree instanceof Expr.Conditional choice) {
            return either(written(choice.then()), written(choice.otherwise()));
        } else if (Exprs.is(tree, Intrinsic.NODE) && Degree.isSelfContained(tree)) {
            return Degree.leastFor(tree);
        }
        return Exprs.isNullConstant(tree) ? ANY : UNKNOWN;
    }

    /** The degree of what is one tree or the other. */
    private static int either(int first, int second) {
        if (first == ANY || first == second) {
            return second;
        }
        return second == ANY ? first : UNKNOWN;
    }

    public int of(Expr tree) {
        Integer degree = known.get(tree);
        if (degree == null) {
            degree = workOut(tree);
            known.put(tree, degree);
        }
        return degree;
    }

    private int workOut(Expr tree) {
        if (tree instanceof Expr.LocalRef reference) {
            return locals.getOrDefault(reference.local(), UNKNOWN);
        } else if (tree instanceof Expr.Call call) {
            return results.getOrDefault(call.function(), UNKNOWN);
        } else if (tree instanceof Expr.Conditional choice) {
            return either(of(choice.then()), of(choice.otherwise()));
        } else if (Exprs.is(tree, Intrinsic.CHILD) || Exprs.is(tree, Library.PARENT)) {
            return of(tree.operands().get(0));
        }
        return Exprs.is(tree, Intrinsic.NODE) ? ofLiteral(tree.operands()) : written(tree);
    }

    /** A child that is wider than the literal's slots settles its degree only if it is sure to be there. */
    private int ofLiteral(List<Expr> operands) {
        int degree = Math.max(1, operands.size() - 1);
        int widest = degree;
        for (Expr child : operands.subList(1, operands.size())) {
            if (of(child) == UNKNOWN) {
                return UNKNOWN;
            }
            widest = Math.max(widest, of(child));
            if (Exprs.is(child, Intrinsic.NODE) || Exprs.is(child, Intrinsic.WIDEN)) {
                degree = Math.max(degree, of(child));
            }
        }
        return degree == widest ? degree : UNKNOWN;
    }
}
