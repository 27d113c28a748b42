package dev.lorax.transpiler.lower.size;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Rewriter;
import dev.lorax.transpiler.ir.StatementRewriter;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Walk;
import dev.lorax.transpiler.lower.analysis.Usage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A JVM method holds 64 KiB of code. So a function that is too large runs its statements
 * in parts, each of which tells how it ended.
 *
 * <pre>{@code
 * ...; if (done) return x; ...       int exit = f$1(done, x, result);
 *                                    if (exit == 1) return result[0];
 *                                    static int f$1(...) { ...; if (done) { result[0] = x; return 1; } return 0; }
 * }</pre>
 */
public final class LargeFunctions extends Rewriter {
    private static final int PART_LIMIT = 16_000;

    /** Less than this is not worth the code that calls a part. */
    private static final int SMALLEST_PART = 300;

    /** The body of a function or a lambda, split if it must be. */
    public Stmt.Block body(Stmt.Block original) {
        if (!isTooLarge(original) && !Walk.any(original, Expr.Lambda.class::isInstance)) {
            return original;
        }
        Stmt.Block body = block(original);
        return isTooLarge(body) ? split(body) : body;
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

    private static Stmt.Block split(Stmt.Block block) {
        List<Stmt> statements = block.statements().stream()
                .map(statement -> CodeSize.of(statement) > PART_LIMIT ? withBodiesSplit(statement) : statement)
                .toList();
        Map<Local, Integer> lastUses = lastUses(statements);
        List<Stmt> out = new ArrayList<>();
        for (int start = 0; start < statements.size(); ) {
            int end = endOfRun(statements, start);
            Stmt.Block run = new Stmt.Block(
                    statements.subList(start, end), statements.get(start).span());
            out.addAll(
                    CodeSize.of(run) < SMALLEST_PART
                            ? run.statements()
                            : Outliner.outline(run, local -> lastUses.getOrDefault(local, 0) >= end));
            start = end;
        }
        return block.with(out);
    }

    private static Stmt withBodiesSplit(Stmt statement) {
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

    /** A part takes as many statements as fit, and at least one. */
    private static int endOfRun(List<Stmt> statements, int start) {
        long size = 0;
        for (int end = start; end < statements.size(); end++) {
            size += CodeSize.of(statements.get(end));
            if (size > PART_LIMIT && end > start) {
                return end;
            }
        }
        return statements.size();
    }

    /** For each local, the position of the last statement that mentions it. */
    private static Map<Local, Integer> lastUses(List<Stmt> statements) {
        Map<Local, Integer> lastUses = new HashMap<>();
        for (int i = 0; i < statements.size(); i++) {
            int position = i;
            Walk.eachMentioned(statements.get(i), local -> lastUses.put(local, position));
        }
        return lastUses;
    }
}
