package dev.lorax.transpiler.lower;

import dev.lorax.transpiler.ir.BinaryOperator;
import dev.lorax.transpiler.ir.BranchResult;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Rewriter;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.lower.analysis.Usage;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Moves the statements out of one expression, keeping the order of evaluation. See {@link StatementExpressions}. */
final class Hoister {
    private final Rewriter statements;
    private final Usage usage;

    Hoister(Rewriter statements, Usage usage) {
        this.statements = statements;
        this.usage = usage;
    }

    /** Adds what must run first, and gives what is left. */
    Expr hoist(Expr expression, List<Stmt> out) {
        if (expression instanceof Expr.Lambda lambda) {
            return lambda.withBody(statements.block(lambda.body()));
        } else if (expression instanceof Expr.Leaf) {
            return expression;
        } else if (expression instanceof Expr.Sequence sequence) {
            sequence.statements().forEach(statement -> statements.statement(statement, out));
            return hoist(sequence.value(), out);
        } else if (expression instanceof Expr.Binary binary && binary.operator().isShortCircuit()) {
            return shortCircuit(binary, out);
        } else if (expression instanceof Expr.Conditional choice) {
            return conditional(choice, out);
        }
        List<Expr> operands = new ArrayList<>();
        int kept = 0;
        for (Expr operand : expression.operands()) {
            List<Stmt> before = operands.isEmpty() ? out : new ArrayList<>();
            Expr rest = hoist(operand, before);
            if (!operands.isEmpty() && !before.isEmpty()) {
                // Those before a later operand's statements must be evaluated by then.
                for (int i = kept; i < operands.size(); i++) {
                    operands.set(i, keep(operands.get(i), before, out));
                    kept = i == kept && isFixed(operands.get(i)) ? i + 1 : kept;
                }
                out.addAll(before);
            }
            operands.add(rest);
        }
        return expression.withOperands(operands);
    }

    private static boolean isFixed(Expr operand) {
        return operand instanceof Expr.Constant
                || operand instanceof Expr.Lambda
                || (operand instanceof Expr.LocalRef reference
                        && reference.local().isTemporary())
                || (Exprs.is(operand, Intrinsic.TEXT_OF) && operand.operands().get(0) instanceof Expr.Constant);
    }

    private Expr keep(Expr operand, List<Stmt> later, List<Stmt> out) {
        boolean staysTheSame = isFixed(operand)
                || (operand instanceof Expr.LocalRef reference && usage.survives(reference.local(), later));
        return staysTheSame ? operand : Exprs.store(Local.temporary(operand.type()), operand, out);
    }

    private Expr shortCircuit(Expr.Binary binary, List<Stmt> out) {
        Expr left = hoist(binary.left(), out);
        List<Stmt> rest = new ArrayList<>();
        Expr right = hoist(binary.right(), rest);
        if (rest.isEmpty()) {
            return binary.withOperands(List.of(left, right));
        }
        Local holds = Local.temporary("holds", Primitive.BOOL);
        Expr soFar = Exprs.store(holds, left, out);
        boolean isAnd = binary.operator() == BinaryOperator.AND;
        if (!(isAnd && Exprs.isTrue(right))) {
            rest.add(Exprs.assign(holds, right, right.span()));
        }
        out.add(new Stmt.If(isAnd ? soFar : Exprs.not(soFar), rest, binary.span()));
        return soFar;
    }

    private Expr conditional(Expr.Conditional conditional, List<Stmt> out) {
        Expr condition = hoist(conditional.condition(), out);
        List<Stmt> first = new ArrayList<>();
        List<Stmt> second = new ArrayList<>();
        Expr then = hoist(conditional.then(), first);
        Expr otherwise = hoist(conditional.otherwise(), second);
        if (first.isEmpty() && second.isEmpty()) {
            return conditional.withOperands(List.of(condition, then, otherwise));
        }
        Span span = conditional.span();
        BranchResult result = new BranchResult(conditional.type(), span);
        result.declare(out);
        statements.statement(result.give(then), first);
        statements.statement(result.give(otherwise), second);
        out.add(new Stmt.If(
                List.of(new Stmt.Branch(condition, new Stmt.Block(first, span), span)),
                new Stmt.Block(second, span),
                span));
        return result.value();
    }
}
