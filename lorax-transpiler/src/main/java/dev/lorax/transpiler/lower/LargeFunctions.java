package dev.lorax.transpiler.lower;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Flow;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Rewriter;
import dev.lorax.transpiler.ir.StatementRewriter;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Walk;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A JVM method holds 64 KiB of code, and each lambda is a method. So a function that is too large runs its statements
 * in parts, each of which tells how it ended.
 *
 * <pre>{@code
 * ...; if (done) return x; ...       Supplier<Integer> part = () -> { ...; if (done) { result = x; return 1; } return 0; };
 *                                    int exit = part.get();
 *                                    if (exit == 1) return result;
 * }</pre>
 */
final class LargeFunctions extends Rewriter {
    private static final int PART_LIMIT = 16_000;

    /** Less than this is not worth the code that calls a part. */
    private static final int SMALLEST_PART = 300;

    private final Map<Local, Integer> mentions = new HashMap<>();

    /** The body of a function or a lambda, split if it must be. */
    Stmt.Block body(Stmt.Block original) {
        if (!isTooLarge(original) && !Walk.any(List.of(original), Expr.Lambda.class::isInstance)) {
            return original;
        }
        Stmt.Block body = block(original);
        if (!isTooLarge(body)) {
            return body;
        }
        mentions.clear();
        mentions.putAll(Part.mentions(body));
        return split(body);
    }

    @Override
    public Expr expression(Expr expression) {
        return expression instanceof Expr.Lambda lambda
                ? lambda.withBody(body(lambda.body()))
                : super.expression(expression);
    }

    private static boolean isTooLarge(Stmt.Block body) {
        return CodeSize.of(body) > CodeSize.METHOD_LIMIT
                && CodeSize.of(body, Usage.in(body)::isShared) > CodeSize.METHOD_LIMIT;
    }

    private Stmt.Block split(Stmt.Block block) {
        List<Stmt> out = new ArrayList<>();
        List<Stmt> run = new ArrayList<>();
        long runSize = 0;
        for (Stmt statement : block.statements()) {
            long size = CodeSize.of(statement);
            if (runSize + size > PART_LIMIT) {
                flush(run, runSize, out);
                runSize = 0;
            }
            if (size > PART_LIMIT && !Flow.bodies(statement).isEmpty()) {
                out.add(withBodiesSplit(statement));
            } else {
                run.add(statement);
                runSize += size;
            }
        }
        flush(run, runSize, out);
        return block.with(out);
    }

    private Stmt withBodiesSplit(Stmt statement) {
        if (statement instanceof Stmt.Block block) {
            return split(block);
        }
        return statement.rewriteParts(new StatementRewriter() {
            @Override
            public Stmt.Block block(Stmt.Block inner) {
                return split(inner);
            }
        });
    }

    private void flush(List<Stmt> run, long size, List<Stmt> out) {
        if (size < SMALLEST_PART) {
            out.addAll(run);
        } else {
            new Part(new Stmt.Block(List.copyOf(run), run.get(0).span()), mentions).emit(out);
        }
        run.clear();
    }
}
