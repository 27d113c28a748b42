package dev.lorax.transpiler.lower;

import dev.lorax.transpiler.ir.BinaryOperator;
import dev.lorax.transpiler.ir.Effect;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Flow;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Rewriter;
import dev.lorax.transpiler.ir.StatementRewriter;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.lower.analysis.Usage;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Java has no statements inside expressions, takes only some expressions as statements, and recurses over
 * {@code else if}.
 *
 * <pre>{@code
 * a = (b = 4, b + 1);           b = 4; a = b + 1;
 * while (f(), x < 3) ...        while (true) { f(); if (!(x < 3)) break; ... }
 * ready() || start();           if (!ready()) { start(); }
 * 3 + f();                      f();
 * }</pre>
 */
final class StatementExpressions extends Rewriter {
    private static final int LONGEST_LADDER = 100;
    private static final int DEEPEST_LADDER = 8;

    private record Rung(List<Stmt> before, Stmt.Branch branch) {}

    private final Hoister hoister;

    StatementExpressions(Usage usage) {
        this.hoister = new Hoister(this, usage);
    }

    @Override
    public void statement(Stmt statement, List<Stmt> out) {
        Span span = statement.span();
        if (statement instanceof Stmt.Evaluate evaluate) {
            discard(evaluate.expression(), span, out);
        } else if (statement instanceof Stmt.Declare declare && declare.value() != null) {
            out.add(new Stmt.Declare(declare.local(), hoister.hoist(declare.value(), out), span));
        } else if (statement instanceof Stmt.Return give && give.value() != null) {
            out.add(new Stmt.Return(hoister.hoist(give.value(), out), span));
        } else if (statement instanceof Stmt.ForEach loop) {
            out.add(new Stmt.ForEach(loop.variable(), hoister.hoist(loop.source(), out), block(loop.body()), span));
        } else if (statement instanceof Stmt.Throw
                || statement instanceof Stmt.Switch
                || statement instanceof Stmt.Using) {
            out.add(withHeadHoisted(statement, out));
        } else if (statement instanceof Stmt.If choice) {
            choice(choice, out);
        } else if (statement instanceof Stmt.Loop loop) {
            out.add(loop(loop));
        } else {
            super.statement(statement, out);
        }
    }

    private Stmt withHeadHoisted(Stmt statement, List<Stmt> out) {
        return statement.rewriteParts(new Rewriter() {
            @Override
            public Expr expression(Expr head) {
                return hoister.hoist(head, out);
            }

            @Override
            public Stmt.Block block(Stmt.Block body) {
                return StatementExpressions.this.block(body);
            }
        });
    }

    private void discard(Expr expression, Span span, List<Stmt> out) {
        if (expression instanceof Expr.Sequence sequence) {
            sequence.statements().forEach(statement -> statement(statement, out));
            discard(sequence.value(), span, out);
        } else if (expression instanceof Expr.Conditional choice) {
            Stmt.Branch then = new Stmt.Branch(choice.condition(), Stmt.Block.of(Exprs.evaluate(choice.then())), span);
            choice(new Stmt.If(List.of(then), Stmt.Block.of(Exprs.evaluate(choice.otherwise())), span), out);
        } else if (expression instanceof Expr.Binary binary && binary.operator().isShortCircuit()) {
            Expr goesOn = binary.operator() == BinaryOperator.AND ? binary.left() : Exprs.not(binary.left());
            choice(new Stmt.If(goesOn, List.of(Exprs.evaluate(binary.right())), span), out);
        } else if (Effect.mayInitialize(expression)) {
            out.add(new Stmt.Declare(Local.temporary("unused", expression.type()), expression, span));
        } else if (Effect.of(expression) != Effect.NONE) {
            out.add(new Stmt.Evaluate(hoister.hoist(expression, out), span));
        } else {
            expression.operands().forEach(operand -> discard(operand, span, out));
        }
    }

    private void choice(Stmt.If choice, List<Stmt> out) {
        List<Rung> rungs = new ArrayList<>();
        for (Stmt.Branch branch : choice.branches()) {
            List<Stmt> before = new ArrayList<>();
            Expr condition = hoister.hoist(branch.condition(), rungs.isEmpty() ? out : before);
            rungs.add(new Rung(before, new Stmt.Branch(condition, block(branch.body()), branch.span())));
        }
        Stmt.Block otherwise = choice.otherwise() == null ? null : block(choice.otherwise());
        long depth = rungs.stream().filter(rung -> !rung.before.isEmpty()).count();
        out.add(
                rungs.size() > LONGEST_LADDER || depth > DEEPEST_LADDER
                        ? flat(rungs, otherwise, choice.span())
                        : nested(rungs, otherwise, choice.span()));
    }

    private static Stmt nested(List<Rung> rungs, Stmt.@Nullable Block otherwise, Span span) {
        int end = 1;
        while (end < rungs.size() && rungs.get(end).before.isEmpty()) {
            end++;
        }
        Stmt.Block rest = otherwise;
        if (end < rungs.size()) {
            Span restSpan = rungs.get(end).branch.span();
            List<Stmt> statements = new ArrayList<>(rungs.get(end).before);
            statements.add(nested(rungs.subList(end, rungs.size()), otherwise, restSpan));
            rest = new Stmt.Block(statements, restSpan);
        }
        return new Stmt.If(rungs.subList(0, end).stream().map(Rung::branch).toList(), rest, span);
    }

    private static Stmt flat(List<Rung> rungs, Stmt.@Nullable Block otherwise, Span span) {
        Stmt.Label label = new Stmt.Label("cases");
        List<Stmt> statements = new ArrayList<>();
        for (Rung rung : rungs) {
            List<Stmt> body = new ArrayList<>(rung.branch.body().statements());
            body.add(new Stmt.Break(label, rung.branch.span()));
            statements.addAll(rung.before);
            statements.add(new Stmt.If(rung.branch.condition(), body, rung.branch.span()));
        }
        statements.addAll(otherwise == null ? List.of() : otherwise.statements());
        return new Stmt.Labeled(label, new Stmt.Block(statements, span), span);
    }

    private Stmt loop(Stmt.Loop loop) {
        List<Stmt> start = statements(loop.start());
        List<Stmt> body = new ArrayList<>();
        Expr condition = hoister.hoist(loop.condition(), body);
        if (!body.isEmpty()) {
            body.add(UnreachableCode.breakUnless(condition));
            condition = Exprs.bool(true, condition.span());
        }
        List<Stmt> step = statements(loop.step());
        Stmt.Block own = block(loop.body());
        if (step.stream().allMatch(Stmt.Evaluate.class::isInstance)) {
            body.addAll(own.statements());
            return new Stmt.Loop(start, condition, step, own.with(body), loop.span());
        }
        body.addAll(Flow.continues(own) ? List.of(withoutContinue(own)) : own.statements());
        body.addAll(step);
        return new Stmt.Loop(start, condition, List.of(), own.with(body), loop.span());
    }

    /** A step that has moved to the end of the body must still follow a {@code continue}. */
    private static Stmt withoutContinue(Stmt.Block body) {
        Stmt.Label round = new Stmt.Label("round");
        Rewriter rewriter = new StatementRewriter() {
            @Override
            public void statement(Stmt statement, List<Stmt> out) {
                if (statement instanceof Stmt.Continue) {
                    out.add(new Stmt.Break(round, statement.span()));
                } else if (Flow.isLoop(statement)) {
                    out.add(statement);
                } else {
                    super.statement(statement, out);
                }
            }
        };
        return new Stmt.Labeled(round, rewriter.block(body), body.span());
    }
}
