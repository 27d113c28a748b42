package dev.lorax.transpiler.lower.size;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Rewriter;
import dev.lorax.transpiler.ir.Stmt;
import java.util.List;
import java.util.function.Supplier;

/**
 * {@code javac} recurses over blocks, on a stack that does not last for 256 of them, and each lambda inside another
 * multiplies its work. So a block that lies too deep is {@linkplain Outliner outlined}, and the count starts again.
 *
 * <pre>{@code
 * ... if (a) { if (b) { go(x); } } ...       ... if (a) { f$1(b, x); } ...
 *                                            static void f$1(boolean b, int x) { if (b) { go(x); } }
 * }</pre>
 */
public final class DeepBlocks extends Rewriter {
    private static final int GREATEST_DEPTH = 200;
    private static final int DEPTH_OF_BLOCK = 3;
    private static final int DEPTH_OF_ELSE_IF = 1;
    private static final int DEPTH_OF_LAMBDA = 32;

    private int depth;

    @Override
    public Stmt.Block block(Stmt.Block block) {
        if (depth <= GREATEST_DEPTH || block.statements().isEmpty()) {
            return below(DEPTH_OF_BLOCK, () -> super.block(block));
        }
        return block.with(Outliner.outline(below(-depth, () -> block(block)), local -> false));
    }

    @Override
    public void statement(Stmt statement, List<Stmt> out) {
        int ladder = statement instanceof Stmt.If choice ? choice.branches().size() - 1 : 0;
        out.add(
                statement instanceof Stmt.Block block
                        ? block(block)
                        : below(ladder * DEPTH_OF_ELSE_IF, () -> statement.rewriteParts(this)));
    }

    @Override
    public Expr expression(Expr expression) {
        return expression instanceof Expr.Lambda
                ? below(DEPTH_OF_LAMBDA, () -> super.expression(expression))
                : super.expression(expression);
    }

    private <T> T below(int levels, Supplier<T> rewrite) {
        depth += levels;
        T rewritten = rewrite.get();
        depth -= levels;
        return rewritten;
    }
}
