package dev.lorax.transpiler.front.treepp;

import static dev.lorax.transpiler.front.Reporter.quote;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.BREAK;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.FOR;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.IF;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.LEFT_BRACE;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.RETURN;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.SEMICOLON;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.WHILE;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.SyntaxCode;
import dev.lorax.transpiler.front.antlr.Spans;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.BlockContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.BodyContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.ExpressionContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.IdentifierContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.IfChainContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.StatementContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.VariableContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.VariablesContext;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Statements, but for the heads of loops. */
final class Statements {
    private final Checker checker;
    /** What the function that is being checked gives; null outside any. */
    private @Nullable Type result;

    private boolean isInLoop;

    /** A variable's declaration, checked but not yet in scope. The value is null if it has none. */
    record Declared(Name name, Type type, @Nullable Expr value, Span span) {
        Expr valueOrDefault() {
            return value != null ? value : Types.defaultOf(type, name.span());
        }
    }

    Statements(Checker checker) {
        this.checker = checker;
    }

    /** The block shares its scope with the parameters. */
    Stmt.Block functionBody(BlockContext syntax, Type resultType) {
        return within(resultType, false, () -> block(syntax));
    }

    Stmt.Block loopBody(BodyContext syntax) {
        return within(result, true, () -> body(syntax));
    }

    private Stmt.Block within(@Nullable Type resultType, boolean isLoop, Supplier<Stmt.Block> check) {
        Type outerResult = result;
        boolean wasInLoop = isInLoop;
        result = resultType;
        isInLoop = isLoop;
        Stmt.Block checked = check.get();
        result = outerResult;
        isInLoop = wasInLoop;
        return checked;
    }

    private Stmt.Block body(BodyContext syntax) {
        StatementContext only = syntax.statement();
        return checker.scopes.inBlock(() -> only.exception == null && only.block() != null
                ? block(only.block())
                : block(List.of(only), Spans.of(syntax)));
    }

    private Stmt.Block block(BlockContext syntax) {
        return block(syntax.statement(), Spans.of(syntax));
    }

    private Stmt.Block block(List<StatementContext> statements, Span span) {
        List<Stmt> checked = new ArrayList<>();
        statements.forEach(statement -> check(statement, checked));
        return new Stmt.Block(checked, span);
    }

    void check(StatementContext syntax, List<Stmt> out) {
        Span span = Spans.of(syntax);
        if (syntax.exception != null) {
            // It may have been meant to return.
            out.add(new Stmt.Return(null, span));
        } else if (syntax.variables() != null) {
            locals(syntax.variables(), span, out);
        } else if (syntax.function() != null) {
            checker.functions.local(syntax, out);
        } else if (syntax.getStart().getType() != SEMICOLON) {
            out.add(single(syntax, span));
        }
    }

    private Stmt single(StatementContext syntax, Span span) {
        return switch (syntax.getStart().getType()) {
            case LEFT_BRACE -> checker.scopes.inBlock(() -> block(syntax.block()));
            case IF -> ifChain(syntax.ifChain());
            case WHILE, FOR -> checker.scopes.inBlock(() -> checker.loops.check(syntax, span));
            case BREAK -> jump(new Stmt.Break(null, span), "break");
            case RETURN -> returnStatement(syntax.expression(), span);
            default ->
                syntax.expression() instanceof IdentifierContext word
                                && word.getText().equals("continue")
                        ? jump(new Stmt.Continue(span), "continue")
                        : checker.expressions.evaluate(syntax.expression(), span);
        };
    }

    void locals(VariablesContext syntax, Span span, List<Stmt> out) {
        variables(syntax, span, variable -> {
            Local local = checker.scopes.declare(variable.name, Local.declared(variable.name.text(), variable.type));
            out.add(new Stmt.Declare(local, variable.valueOrDefault(), variable.span));
        });
    }

    /** Hands over each variable before the next is checked, which may use it. */
    void variables(VariablesContext syntax, Span whole, Consumer<Declared> declare) {
        Type written = checker.types.ofVariable(syntax.type());
        List<VariableContext> variables = syntax.variable();
        for (int i = 0; i < variables.size(); i++) {
            VariableContext variable = variables.get(i);
            Name name = Spans.name(variable.name());
            checker.scopes.noteUpcoming(name);
            Type type = written;
            Expr value = null;
            if (variable.expression() != null) {
                Operand given = checker.expressions.value(variable.expression());
                value = Assignments.copiedIfBare(checker.typing.coerce(given, written), variable.expression());
                type = Types.isOpen(written) ? value.type() : written;
            }
            Span own = Spans.of(variable);
            Span span = (i == 0 ? whole : own).to(i == variables.size() - 1 ? whole : own);
            type = checker.types.complete(type, name.span());
            declare.accept(new Declared(name, Types.isError(type) ? Type.Simple.ERROR : type, value, span));
        }
    }

    private Stmt ifChain(IfChainContext syntax) {
        List<Stmt.Branch> branches = syntax.branch().stream()
                .map(branch -> new Stmt.Branch(
                        checker.expressions.condition(branch.expression()), body(branch.body()), Spans.of(branch)))
                .toList();
        return new Stmt.If(branches, syntax.body() == null ? null : body(syntax.body()), Spans.of(syntax));
    }

    private Stmt jump(Stmt jump, String word) {
        if (!isInLoop) {
            checker.report.error(CheckCode.OUTSIDE_LOOP, jump.span(), quote(word) + " stands outside any loop");
        }
        return jump;
    }

    private Stmt returnStatement(@Nullable ExpressionContext syntax, Span span) {
        Operand value = syntax == null ? null : checker.expressions.value(syntax);
        if (result == null) {
            checker.report.error(SyntaxCode.MISPLACED, span, "`return` stands outside any function");
        } else if (value != null && result != Type.Simple.VOID) {
            return new Stmt.Return(checker.typing.coerce(value, result), span);
        } else if (value != null && !value.isError()) {
            checker.report.error(CheckCode.MISMATCH, value.span(), "this function is `void`, and gives no value");
        } else if (value == null && result != Type.Simple.VOID && !Types.isError(result)) {
            checker.report.error(CheckCode.MISMATCH, span, "this function must give " + Types.describe(result));
        }
        return new Stmt.Return(null, span);
    }
}
