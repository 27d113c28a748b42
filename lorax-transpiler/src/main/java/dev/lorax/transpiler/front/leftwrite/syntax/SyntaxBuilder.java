package dev.lorax.transpiler.front.leftwrite.syntax;

import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.COPY;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.DECL;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.DEF;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.DONE;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.FALSE;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.FOR;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.HALT;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.IF;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.INTEGER;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.LAMBDA;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.LEFT_BRACE;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.LEFT_BRACKET;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.LEFT_PARENTHESIS;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.NAME;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.NOT;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.NULL;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.OBJECT;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.REAL;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.RETURN;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.SET;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.STRING;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.SWAP;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.THIS;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.TRUE;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.WHILE;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.TextLimits;
import dev.lorax.transpiler.front.antlr.Spans;
import dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteParser.BodyContext;
import dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteParser.BranchContext;
import dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteParser.ItemContext;
import dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteParser.PathContext;
import dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteParser.StatementContext;
import dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteParser.UnaryContext;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Turns the parser's tree for one file into records. */
final class SyntaxBuilder {
    private static final int LOGICAL = 0;

    private final ProgramReader reader;
    private final Reporter report;
    private final int offset;
    private int depth;

    SyntaxBuilder(ProgramReader reader, Reporter report, int offset, int depth) {
        this.reader = reader;
        this.report = report;
        this.offset = offset;
        this.depth = depth;
    }

    List<Syntax> statements(List<StatementContext> statements) {
        List<Syntax> built = new ArrayList<>();
        for (StatementContext statement : statements) {
            if (statement.INCLUDE() != null) {
                built.addAll(
                        reader.include(unquoted(statement.STRING().getText()), report, Spans.of(statement), depth));
            } else {
                built.add(statement(statement));
            }
        }
        return built;
    }

    private Syntax statement(StatementContext statement) {
        Span span = span(statement);
        Syntax nothing = new Syntax.Literal(null, span);
        return switch (statement.getStart().getType()) {
            case DEF ->
                statement.body() == null
                        ? new Syntax.Define(path(statement.path(0)), chain(statement.item()), false, span)
                        : new Syntax.Define(
                                path(statement.path(0)), lambda(statement.NAME(), statement.body(), span), true, span);
            case DECL -> new Syntax.Define(path(statement.path(0)), nothing, false, span);
            case SET -> new Syntax.Assign(path(statement.path(0)), chain(statement.item()), span);
            case COPY -> new Syntax.Copy(path(statement.path(0)), path(statement.path(1)), span);
            case SWAP -> new Syntax.Swap(List.of(path(statement.path(0)), path(statement.path(1))), span);
            case IF -> choice(statement);
            case WHILE -> new Syntax.While(unary(statement.unary(0)), branch(statement.branch(0)), span);
            case FOR ->
                new Syntax.For(
                        name(statement.NAME(0)),
                        unary(statement.unary(0)),
                        unary(statement.unary(1)),
                        chain(statement.expression()),
                        branch(statement.branch(0)),
                        span);
            case RETURN, DONE ->
                new Syntax.Return(statement.expression() == null ? nothing : chain(statement.expression()), span);
            case HALT -> new Syntax.Halt(span);
            default -> chain(statement.expression());
        };
    }

    private Syntax choice(StatementContext first) {
        List<Syntax.Branch> branches = new ArrayList<>();
        Span whole = span(first);
        for (StatementContext rung = first; ; rung = rung.branch(1).statement()) {
            Syntax condition = unary(rung.unary(0));
            Syntax.Block body = branch(rung.branch(0));
            branches.add(new Syntax.Branch(condition, body, span(rung).to(body.span())));
            BranchContext rest = rung.branch(1);
            if (rest == null) {
                return new Syntax.If(branches, new Syntax.Block(List.of(), Span.at(whole.end())), whole);
            } else if (rest.getStart().getType() != IF) {
                return new Syntax.If(branches, branch(rest), whole);
            }
        }
    }

    private Syntax.Block branch(BranchContext branch) {
        return block(
                branch.body() == null
                        ? List.of(branch.statement())
                        : branch.body().statement(),
                branch);
    }

    private Syntax.Block block(List<StatementContext> statements, ParserRuleContext whole) {
        if (depth == TextLimits.MAX_NESTING) {
            reader.fail(report, TextLimits.nestedTooDeep("blocks", report.file(), Spans.of(whole.getStart())));
            return new Syntax.Block(List.of(), span(whole));
        }
        depth++;
        Syntax.Block block = new Syntax.Block(statements(statements), span(whole));
        depth--;
        return block;
    }

    private Syntax lambda(List<TerminalNode> parameters, BodyContext body, Span span) {
        Map<String, Span> seen = new HashMap<>();
        for (TerminalNode parameter : parameters) {
            Span place = Spans.of(parameter);
            Span first = seen.putIfAbsent(parameter.getText(), place);
            if (first != null) {
                String message = Reporter.quote(parameter.getText()) + " is already a parameter";
                reader.fail(
                        report,
                        Diagnostic.of(CheckCode.DUPLICATE, report.file(), place, message)
                                .withRelated(report.file(), first, "first named here"));
            }
        }
        return new Syntax.Lambda(parameters.stream().map(this::name).toList(), block(body.statement(), body), span);
    }

    /** Groups an expression or an item, whose children are operands and operators in turn. */
    private Syntax chain(ParserRuleContext chain) {
        Deque<Syntax> operands = new ArrayDeque<>();
        Deque<Name> operators = new ArrayDeque<>();
        operands.push(unary((UnaryContext) chain.getChild(0)));
        for (int i = 1; i < chain.getChildCount(); i += 2) {
            Name operator = name((TerminalNode) chain.getChild(i));
            // The loosest level groups from the right.
            reduce(operands, operators, Math.max(level(operator), LOGICAL + 1));
            operators.push(operator);
            operands.push(unary((UnaryContext) chain.getChild(i + 1)));
        }
        reduce(operands, operators, LOGICAL);
        return operands.pop();
    }

    private static void reduce(Deque<Syntax> operands, Deque<Name> operators, int loosest) {
        while (!operators.isEmpty() && level(operators.element()) >= loosest) {
            Syntax right = operands.pop();
            Syntax left = operands.pop();
            operands.push(
                    new Syntax.Binary(operators.pop(), left, right, left.span().to(right.span())));
        }
    }

    private static int level(Name operator) {
        return switch (operator.text()) {
            case "^", "%" -> 5;
            case "*", "/" -> 4;
            case "+", "-" -> 3;
            case "#" -> 2;
            case "&", "|" -> LOGICAL;
            default -> 1;
        };
    }

    private Syntax unary(UnaryContext unary) {
        Span span = span(unary);
        Token first = unary.getStart();
        return switch (first.getType()) {
            case INTEGER -> new Syntax.Literal(Integer.valueOf(first.getText()), span);
            case REAL -> new Syntax.Literal(Double.valueOf(first.getText()), span);
            case STRING -> new Syntax.Literal(unquoted(first.getText()), span);
            case TRUE -> new Syntax.Literal(1, span);
            case FALSE -> new Syntax.Literal(0, span);
            case NULL -> new Syntax.Literal(null, span);
            case OBJECT -> new Syntax.NewObject(span);
            case THIS -> new Syntax.This(span);
            case NAME ->
                unary.QUESTION() == null
                        ? called(path(unary.path()), unary)
                        : new Syntax.Presence(path(unary.path()), span);
            case LAMBDA -> called(lambda(unary.NAME(), unary.body(), span.to(span(unary.body()))), unary);
            case LEFT_BRACE -> new Syntax.Items(false, items(unary.list().item()), span);
            case LEFT_BRACKET -> new Syntax.Items(true, items(unary.item()), span);
            case LEFT_PARENTHESIS -> new Syntax.Group(chain(unary.expression()), span);
            default -> new Syntax.Prefix(first.getType() == NOT, unary(unary.unary()), span);
        };
    }

    private Syntax called(Syntax callee, UnaryContext unary) {
        return unary.list() == null
                ? callee
                : new Syntax.Call(callee, items(unary.list().item()), span(unary));
    }

    private List<Syntax> items(List<ItemContext> items) {
        return items.stream().map(this::chain).toList();
    }

    private Syntax.Path path(PathContext path) {
        return new Syntax.Path(path.NAME().stream().map(this::name).toList(), span(path));
    }

    private static String unquoted(String string) {
        return string.substring(1, string.length() - 1);
    }

    private Name name(TerminalNode token) {
        return new Name(token.getText(), ProgramReader.shift(Spans.of(token), offset));
    }

    private Span span(ParserRuleContext rule) {
        return ProgramReader.shift(Spans.of(rule), offset);
    }
}
