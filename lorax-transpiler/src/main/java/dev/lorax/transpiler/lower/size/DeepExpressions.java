package dev.lorax.transpiler.lower.size;

import dev.lorax.transpiler.ir.BranchResult;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Rewriter;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * {@code javac} recurses over expressions and folds constants, so a very long chain overflows its stack or its strings.
 * This pass cuts such a chain into pieces.
 *
 * <pre>{@code
 * x = a + b + ... + z;     int part = a + b + ... + m;
 *                          x = part + n + ... + z;
 * }</pre>
 */
public final class DeepExpressions extends Rewriter {
    private static final int GREATEST_HEIGHT = 100;
    private static final int HEIGHT_OF_CHOICE = 3;
    private static final int HEIGHT_OF_CALL = 6;
    private static final int MOST_CHOICES = 30;

    /** A character takes up to three of the 65,535 bytes that a constant may have. */
    private static final int LONGEST_FOLDED_STRING = 20_000;

    /** The greatest height among the expressions rewritten since the current one began. */
    private int height;

    private boolean hasCut;

    public static boolean isDeep(Expr expression) {
        DeepExpressions pass = new DeepExpressions();
        pass.expression(expression);
        return pass.hasCut;
    }

    @Override
    public Expr expression(Expr original) {
        int siblings = height;
        height = 0;
        Expr expression = super.expression(original instanceof Expr.Conditional choice ? flattened(choice) : original);
        int own = expression instanceof Expr.Lambda ? 0 : height + heightOfNode(expression);
        if (expression instanceof Expr.Binary join && constantLength(join) > LONGEST_FOLDED_STRING) {
            expression = join.withOperands(List.of(cut(join.left()), cut(join.right())));
            own = 1;
        } else if (own > GREATEST_HEIGHT && fitsInVariable(expression.type())) {
            expression = cut(expression);
            own = 1;
        }
        height = Math.max(
                siblings,
                expression instanceof Expr.Sequence sequence && sequence.value() instanceof Expr.Leaf ? 1 : own);
        return expression;
    }

    private static int heightOfNode(Expr expression) {
        if (expression instanceof Expr.Leaf || expression instanceof Expr.Unary || expression instanceof Expr.Binary) {
            return 1;
        }
        return expression instanceof Expr.Conditional
                ? HEIGHT_OF_CHOICE
                : Math.max(HEIGHT_OF_CALL, depthOf(expression.type()));
    }

    /** Java's inference slows sharply where calls nest whose types nest too. */
    private static int depthOf(Type type) {
        int depth = 0;
        for (Type part : type.parts()) {
            depth = Math.max(depth, 1 + depthOf(part));
        }
        return depth;
    }

    private static boolean fitsInVariable(Type type) {
        return type == Type.Simple.STRING || !(type instanceof Type.Simple);
    }

    private Expr cut(Expr expression) {
        hasCut = true;
        List<Stmt> statements = new ArrayList<>();
        return Exprs.after(statements, Exprs.store(Local.temporary("part", expression.type()), expression, statements));
    }

    private static int constantLength(Expr expression) {
        if (expression instanceof Expr.Constant constant) {
            return constant.value() instanceof String text ? text.length() : 0;
        }
        boolean isJoin = expression instanceof Expr.Binary || expression instanceof Expr.Conditional;
        return isJoin && expression.type().equals(Type.JavaClass.STRING)
                ? expression.operands().stream()
                        .mapToInt(DeepExpressions::constantLength)
                        .sum()
                : 0;
    }

    /** A long chain of {@code ?:} as an {@code if} with as many branches. */
    private static Expr flattened(Expr.Conditional first) {
        List<Expr.Conditional> chain = new ArrayList<>();
        Expr last = first;
        for (; last instanceof Expr.Conditional choice; last = choice.otherwise()) {
            chain.add(choice);
        }
        if (chain.size() <= MOST_CHOICES) {
            return first;
        }
        Span span = first.span();
        BranchResult result = new BranchResult(first.type(), span);
        List<Stmt.Branch> branches = chain.stream()
                .map(link -> new Stmt.Branch(link.condition(), Stmt.Block.of(result.give(link.then())), link.span()))
                .toList();
        List<Stmt> statements = new ArrayList<>();
        result.declare(statements);
        statements.add(new Stmt.If(branches, Stmt.Block.of(result.give(last)), span));
        return Exprs.after(statements, result.value());
    }
}
