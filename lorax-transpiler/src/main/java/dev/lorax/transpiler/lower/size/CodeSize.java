package dev.lorax.transpiler.lower.size;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Flow;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Rewriter;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.lower.analysis.Usage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** An upper bound on the bytes of JVM code that statements become, not counting the bodies of their lambdas. */
public final class CodeSize extends Rewriter {
    /** The JVM allows 65,535. The rest is for what later passes add. */
    public static final int METHOD_LIMIT = 60_000;

    /** A conditional jump at its longest, and one more to skip the other branch. */
    private static final int BRANCH = 13;

    /** A call, and a cast and an unboxing of its result. */
    private static final int CALL = 11;

    /** The share of one label in the tables of a switch on strings. */
    private static final int LABEL = 48;

    private static final int BOXING = 3;

    /** Putting an argument in an array for varargs. */
    private static final int SPREADING = 5;

    /** A variable in a wide slot, or one in a cell. */
    private static final int VARIABLE = 4;

    private static final int CELL = 7;

    private final Predicate<Local> isCell;
    private long bytes;

    private CodeSize(Predicate<Local> isCell) {
        this.isCell = isCell;
    }

    /** As if any variable could be in a cell, which is what splitting a function may bring about. */
    public static long of(Stmt statement) {
        return of(statement, local -> true);
    }

    static long of(Stmt statement, Predicate<Local> isCell) {
        CodeSize size = new CodeSize(isCell);
        size.statement(statement, new ArrayList<>());
        return size.bytes;
    }

    @Override
    public void statement(Stmt statement, List<Stmt> out) {
        if (statement instanceof Stmt.Declare declare) {
            bytes += VARIABLE + (isCell.test(declare.local()) ? 2 * CELL : 0);
        } else if (statement instanceof Stmt.If choice) {
            bytes += (long) BRANCH * choice.branches().size();
        } else if (statement instanceof Stmt.Switch choice) {
            bytes += choice.cases().stream()
                            .mapToLong(each ->
                                    BRANCH + (long) LABEL * each.labels().size())
                            .sum()
                    + 4 * CALL;
        } else if (statement instanceof Stmt.Try attempt) {
            bytes += attempt.catches().stream()
                    .mapToLong(handler -> 3L * BRANCH * (1 + handler.caught().size()))
                    .sum();
            if (attempt.always() != null) {
                long copies = 1 + attempt.catches().size() + jumpsIn(attempt);
                bytes += copies * (BRANCH + of(attempt.always(), isCell));
            }
        } else if (statement instanceof Stmt.Using) {
            bytes += 6L * CALL * (1 + jumpsIn(statement));
        } else if (Flow.isLoop(statement) || statement instanceof Stmt.Guarded) {
            bytes += BRANCH + 4 * CALL;
        } else {
            bytes += statement instanceof Stmt.Evaluate ? 1 : 5;
        }
        super.statement(statement, out);
    }

    /** javac repeats what a {@code finally} or a resource does at each jump that may leave it. */
    private static long jumpsIn(Stmt statement) {
        List<? extends Stmt> inner =
                statement instanceof Stmt.Block block ? block.statements() : Flow.bodies(statement);
        return Flow.isJump(statement)
                ? 1
                : inner.stream().mapToLong(CodeSize::jumpsIn).sum();
    }

    @Override
    public Expr expression(Expr expression) {
        if (expression instanceof Expr.Lambda lambda) {
            bytes += CALL + (long) VARIABLE * Usage.capturedBy(lambda).size();
        } else {
            bytes += own(expression);
            super.expression(expression);
        }
        return expression;
    }

    private long own(Expr expression) {
        Local local = Exprs.mentionedLocal(expression);
        int access = VARIABLE + (local != null && (isCell.test(local) || local.isBoxed()) ? CELL : 0);
        if (expression instanceof Expr.Constant constant) {
            return constant.value() instanceof String text ? 3 + text.length() / 1_000 : 3;
        } else if (expression instanceof Expr.LocalRef || expression instanceof Expr.GlobalRef) {
            return access;
        } else if (expression instanceof Expr.Assign) {
            return access + 1L;
        } else if (expression instanceof Expr.Step) {
            return 2L * access + 4;
        } else if (expression instanceof Expr.Binary || expression instanceof Expr.Unary) {
            int arithmetic = expression.type() instanceof Primitive ? 2 : CALL;
            return expression.type() == Primitive.BOOL ? BRANCH + 3 : arithmetic;
        } else if (expression instanceof Expr.Call call && call.typeArguments().isEmpty()) {
            return 3;
        }
        boolean spreads = expression instanceof Expr.JavaCall
                || expression instanceof Expr.Construct
                || (expression instanceof Expr.Builtin builtin
                        && builtin.operation().entry().isVariadic());
        return (Exprs.is(expression, Intrinsic.PARSE) ? 20L * CALL : BRANCH + 3)
                + (long) expression.operands().size() * (BOXING + (spreads ? SPREADING : 0));
    }
}
