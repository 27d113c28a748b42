package dev.lorax.transpiler.lower;

import dev.lorax.transpiler.ir.BranchResult;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Flow;
import dev.lorax.transpiler.ir.Rewriter;
import dev.lorax.transpiler.ir.StatementRewriter;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.lower.analysis.Usage;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A block that yields a value hands it straight to where it goes, and a jump to the end of a block is an {@code else}.
 *
 * <pre>{@code
 * return { if (a) yield 1; yield 2; };       if (a) return 1; return 2;
 * x = { if (a) yield 1; yield 2; };          if (a) x = 1; else x = 2;
 * }</pre>
 */
final class Yields extends Rewriter {
    private final Usage usage;

    private Yields(Usage usage) {
        this.usage = usage;
    }

    static Stmt.Block replace(Stmt.Block body) {
        return new Yields(Usage.in(body)).block(body);
    }

    @Override
    public Expr expression(Expr expression) {
        if (!(expression instanceof Expr.Yielding yielding)) {
            return super.expression(expression);
        }
        BranchResult result = new BranchResult(yielding.type(), yielding.span());
        List<Stmt> statements = new ArrayList<>();
        result.declare(statements);
        deliver(yielding, give -> result.give(give.value()), statements);
        return Exprs.after(statements, result.value());
    }

    @Override
    public void statement(Stmt statement, List<Stmt> out) {
        if (statement instanceof Stmt.Return give && give.value() instanceof Expr.Yielding yielding) {
            deliver(yielding, each -> new Stmt.Return(each.value(), each.span()), out);
        } else if (statement instanceof Stmt.Declare declare
                && declare.value() instanceof Expr.Yielding yielding
                && !usage.isCaptured(declare.local())) {
            out.add(new Stmt.Declare(
                    declare.local(), null, Span.at(declare.span().start())));
            deliver(yielding, each -> Exprs.assign(declare.local(), each.value(), each.span()), out);
        } else if (statement instanceof Stmt.Labeled labeled) {
            Stmt.Block body = new FinalBreaks(labeled.label()).block(block(labeled.body()));
            out.addAll(
                    Flow.needsLabel(body, labeled.label())
                            ? List.of(new Stmt.Labeled(labeled.label(), body, labeled.span()))
                            : body.statements());
        } else {
            super.statement(statement, out);
        }
    }

    private void deliver(Expr.Yielding yielding, Function<Stmt.Yield, Stmt> delivery, List<Stmt> out) {
        Stmt.Label label = new Stmt.Label("choice");
        Stmt.Block body = Flow.replaceYields(yielding.body(), give -> {
            Stmt delivered = delivery.apply(give);
            return Flow.isJump(delivered) ? List.of(delivered) : List.of(delivered, new Stmt.Break(label, give.span()));
        });
        statement(new Stmt.Labeled(label, body, body.span()), out);
    }

    /** Drops the breaks to a label that stand last in its block, and makes an {@code else} of what others skip. */
    private static final class FinalBreaks extends StatementRewriter {
        private final Stmt.Label label;

        FinalBreaks(Stmt.Label label) {
            this.label = label;
        }

        @Override
        public Stmt.Block block(Stmt.Block block) {
            List<Stmt> statements = block.statements();
            for (int i = 0; i < statements.size(); i++) {
                Stmt statement = statements.get(i);
                List<Stmt> rest = statements.subList(i + 1, statements.size());
                List<Stmt> kept = statements.subList(0, i);
                if (statement instanceof Stmt.Break leave && leave.label() == label) {
                    return block.with(kept);
                } else if (rest.isEmpty() && !Flow.isLoop(statement) && !(statement instanceof Stmt.Try)) {
                    Stmt last = statement instanceof Stmt.Block inner ? block(inner) : statement.rewriteParts(this);
                    return block.with(followedBy(kept, last));
                } else if (statement instanceof Stmt.If choice
                        && choice.otherwise() == null
                        && Flow.needsLabel(choice, label)
                        && Flow.bodies(choice).stream().noneMatch(Flow::completes)) {
                    Stmt.If leaving = (Stmt.If) choice.rewriteParts(this);
                    Stmt.Block otherwise =
                            block(new Stmt.Block(rest, rest.get(0).span()));
                    return block.with(followedBy(kept, ladder(leaving, otherwise)));
                }
            }
            return block;
        }

        private static List<Stmt> followedBy(List<Stmt> statements, Stmt last) {
            return Stream.concat(statements.stream(), Stream.of(last)).toList();
        }

        private static Stmt ladder(Stmt.If choice, Stmt.Block otherwise) {
            if (otherwise.statements().size() == 1 && otherwise.statements().get(0) instanceof Stmt.If next) {
                return new Stmt.If(
                        Stream.concat(choice.branches().stream(), next.branches().stream())
                                .toList(),
                        next.otherwise(),
                        choice.span());
            }
            return new Stmt.If(choice.branches(), otherwise.statements().isEmpty() ? null : otherwise, choice.span());
        }
    }
}
