package dev.lorax.transpiler.front.lorax.syntax.parser;

import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.*;

import dev.lorax.transpiler.front.lorax.syntax.Declarator;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Statement;
import dev.lorax.transpiler.front.lorax.syntax.recovery.DeclaredNames;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** Builds each statement as it ends, and keeps it until the block or statement round it is built. */
final class StatementBuilder extends Builder {
    private final ExpressionBuilder expressions;
    private final TypeBuilder types;
    private final IdentityHashMap<ParserRuleContext, Statement> waiting = new IdentityHashMap<>();

    StatementBuilder(Builder file) {
        super(file);
        this.expressions = new ExpressionBuilder(this);
        this.types = expressions.types();
    }

    ExpressionBuilder expressions() {
        return expressions;
    }

    void finish(StatementContext statement) {
        waiting.put(statement, statement(statement));
        statement.children = null;
    }

    void skipped(ParserRuleContext block, int first, int last) {
        StatementContext standIn = new StatementContext(block, -1);
        block.addChild(standIn);
        waiting.put(standIn, invalid(first, last));
    }

    Statement.Block block(BlockContext block) {
        List<Statement> statements = new ArrayList<>();
        for (StatementContext statement : block.statement()) {
            statements.add(take(statement));
        }
        return new Statement.Block(List.copyOf(statements), span(block));
    }

    private Statement take(StatementContext statement) {
        return Objects.requireNonNull(waiting.remove(statement));
    }

    private Statement invalid(int first, int last) {
        return new Statement.Invalid(DeclaredNames.in(tokens, first, last), tokens.span(first, last));
    }

    private Statement statement(StatementContext statement) {
        ParserRuleContext form = statement.getChild(ParserRuleContext.class, 0);
        Span span = span(statement);
        if (form instanceof SimpleContext simple) {
            return simple(simple, statement);
        } else if (form instanceof BlockContext block) {
            return block(block);
        } else if (form instanceof IfChainContext chain) {
            return ifChain(chain);
        } else if (form instanceof WhileLoopContext loop) {
            return new Statement.While(condition(loop.condition()), body(loop.body()), span);
        } else if (form instanceof ForLoopContext loop && loop.body() != null) {
            return loop.eachHeader() != null
                    ? forIn(loop.eachHeader(), body(loop.body()), span)
                    : forLoop(loop.forHeader(), body(loop.body()), span);
        } else if (form instanceof JumpContext jump) {
            return jump(jump, span);
        }
        return form == null && statement.exception == null
                ? new Statement.Empty(span)
                : new Statement.Invalid(List.of(), span);
    }

    private Statement simple(SimpleContext simple, ParserRuleContext whole) {
        if (simple.variables() != null) {
            List<Declarator> declarators = types.variables(simple.variables());
            return declarators == null
                    ? invalid(first(whole), last(whole))
                    : new Statement.Variables(declarators, span(whole));
        }
        return damage.isCutAfter(last(simple))
                ? invalid(first(whole), last(whole))
                : new Statement.Evaluate(expressions.sequence(simple.sequence(), simple), span(whole));
    }

    private Statement jump(JumpContext jump, Span span) {
        boolean isBare = jump.sequence() == null && !damage.isCutAfter(last(jump));
        return switch (tokens.kind(first(jump))) {
            case BREAK -> new Statement.Break(span);
            case CONTINUE -> new Statement.Continue(span);
            default -> new Statement.Return(isBare ? null : expressions.sequence(jump.sequence(), jump), span);
        };
    }

    private Statement ifChain(IfChainContext chain) {
        List<Statement.Branch> branches = new ArrayList<>();
        for (BranchContext branch : chain.branch()) {
            branches.add(new Statement.Branch(condition(branch.condition()), body(branch.body())));
        }
        return new Statement.If(List.copyOf(branches), chain.body() == null ? null : body(chain.body()), span(chain));
    }

    private Statement forLoop(ForHeaderContext header, Statement body, Span span) {
        Statement init = header.simple() == null ? null : simple(header.simple(), header.simple());
        if (init instanceof Statement.Invalid || damage.isCutAfter(first(header)) || header.LEFT_PAREN() == null) {
            return new Statement.Invalid(List.of(), span);
        }
        return new Statement.For(init, optional(header.test), optional(header.step), body, span);
    }

    private Statement forIn(EachHeaderContext header, Statement body, Span span) {
        Expression.LambdaParameter variable = types.binding(header.binding());
        return variable == null
                ? new Statement.Invalid(List.of(), span)
                : new Statement.ForIn(
                        variable.type(), variable.name(), expressions.sequence(header.sequence(), header), body, span);
    }

    private @Nullable Expression optional(@Nullable SequenceContext sequence) {
        return sequence == null ? null : expressions.sequence(sequence, sequence);
    }

    private Expression condition(ConditionContext condition) {
        return expressions.sequence(condition.sequence(), condition);
    }

    private Statement body(BodyContext body) {
        return take(body.statement());
    }
}
