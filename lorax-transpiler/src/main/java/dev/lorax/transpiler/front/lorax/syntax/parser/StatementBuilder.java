package dev.lorax.transpiler.front.lorax.syntax.parser;

import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.BREAK;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.CONTINUE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.NAME;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.THROW;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.YIELD;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.*;

import dev.lorax.transpiler.front.SyntaxCode;
import dev.lorax.transpiler.front.lorax.syntax.Declarator;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Path;
import dev.lorax.transpiler.front.lorax.syntax.Statement;
import dev.lorax.transpiler.front.lorax.syntax.TypeSyntax;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.BlockContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.BodyContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.BranchContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.CatchClauseContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.CatchParameterContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.ConditionContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.DoLoopContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.EachHeaderContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.ForHeaderContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.ForLoopContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.IfChainContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.JumpContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.PartNamesContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.ResourceContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.SequenceContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.SimpleStatementContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.StatementContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.SwitchBlockContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.TryStatementContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.UnpackingContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.WhileLoopContext;
import dev.lorax.transpiler.front.lorax.syntax.recovery.DeclaredNames;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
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
        if (form instanceof SimpleStatementContext simple) {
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
        } else if (form instanceof DoLoopContext loop) {
            return new Statement.DoWhile(body(loop.body()), condition(loop.condition()), span);
        } else if (form instanceof SwitchBlockContext choice
                && expressions.patterns().switchBlock(choice) instanceof Expression.Switch whole) {
            return new Statement.Switch(whole);
        } else if (form instanceof TryStatementContext attempt) {
            return tryStatement(attempt);
        } else if (form instanceof UnpackingContext unpacking && unpacking.expression() != null) {
            List<Name> names = names(unpacking.partNames());
            return isWhole(unpacking.partNames())
                    ? new Statement.Unpack(names, expressions.whole(unpacking.expression()), span)
                    : new Statement.Invalid(names, span);
        } else if (form instanceof JumpContext jump) {
            return jump(jump, span);
        }
        return form == null && statement.exception == null
                ? new Statement.Empty(span)
                : new Statement.Invalid(List.of(), span);
    }

    private Statement simple(SimpleStatementContext simple, ParserRuleContext whole) {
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
            case YIELD -> new Statement.Yield(expressions.whole(jump.expression()), span);
            case THROW -> new Statement.Throw(expressions.whole(jump.expression()), span);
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
        Statement init =
                header.simpleStatement() == null ? null : simple(header.simpleStatement(), header.simpleStatement());
        if (init instanceof Statement.Invalid || damage.isCutAfter(first(header)) || header.LEFT_PAREN() == null) {
            return new Statement.Invalid(List.of(), span);
        }
        return new Statement.For(init, optional(header.test), optional(header.step), body, span);
    }

    private Statement forIn(EachHeaderContext header, Statement body, Span span) {
        if (header.partNames() != null) {
            List<Name> names = names(header.partNames());
            return isWhole(header.partNames())
                    ? new Statement.ForParts(names, expressions.sequence(header.sequence(), header), body, span)
                    : new Statement.Invalid(List.of(), span);
        }
        Expression.LambdaParameter variable = header.binding() == null ? null : types.binding(header.binding());
        return variable == null
                ? new Statement.Invalid(List.of(), span)
                : new Statement.ForIn(variable, expressions.sequence(header.sequence(), header), body, span);
    }

    private boolean isWhole(PartNamesContext parts) {
        return !parts.NAME().isEmpty() && !damage.hasErrorWithin(first(parts), last(parts));
    }

    private List<Name> names(PartNamesContext parts) {
        return IntStream.range(first(parts), tokens.after(first(parts)))
                .filter(token -> tokens.kind(token) == NAME)
                .mapToObj(tokens::name)
                .toList();
    }

    /** {@code try (r)} is {@code try (var r = r)}. */
    private @Nullable List<Declarator> resource(ResourceContext resource) {
        if (resource.NAME() == null) {
            return resource.variables() == null ? null : types.variables(resource.variables());
        }
        Name name = name(resource.NAME());
        TypeSyntax inferred =
                new TypeSyntax.Named(new Path(List.of(new Name("var", name.span()))), List.of(), name.span());
        return List.of(new Declarator(inferred, name, new Expression.Identifier(name), true, name.span()));
    }

    private Statement tryStatement(TryStatementContext attempt) {
        Statement invalid = new Statement.Invalid(List.of(), span(attempt));
        List<Declarator> resources = new ArrayList<>();
        for (ResourceContext resource : attempt.resources() == null
                ? List.<ResourceContext>of()
                : attempt.resources().resource()) {
            List<Declarator> declarators = resource(resource);
            if (declarators == null) {
                return invalid;
            }
            resources.addAll(declarators);
        }
        List<Statement.Catch> catches = new ArrayList<>();
        for (CatchClauseContext handler : attempt.catchClause()) {
            CatchParameterContext caught = handler.catchParameter();
            List<TypeSyntax> named = types.types(caught.type());
            if (named == null || caught.NAME() == null || hasGap(caught)) {
                return invalid;
            }
            catches.add(new Statement.Catch(named, name(caught.NAME()), block(handler.block()), span(handler)));
        }
        if (attempt.block().isEmpty()) {
            return invalid;
        }
        if (resources.isEmpty() && catches.isEmpty() && attempt.FINALLY() == null) {
            problems.reportIfAlone(
                    SyntaxCode.MISSING_PART,
                    tokens.span(first(attempt)),
                    "this `try` has no `catch` and no `finally`",
                    "add `catch (Exception e) { ... }` after its block");
        }
        return new Statement.Try(
                List.copyOf(resources),
                block(attempt.block(0)),
                List.copyOf(catches),
                attempt.block(1) == null ? null : block(attempt.block(1)),
                span(attempt));
    }

    private @Nullable Expression optional(@Nullable SequenceContext sequence) {
        return sequence == null ? null : expressions.sequence(sequence, sequence);
    }

    Expression condition(ConditionContext condition) {
        return expressions.sequence(condition.sequence(), condition);
    }

    Statement body(BodyContext body) {
        return take(body.statement());
    }
}
