package dev.lorax.transpiler.front.treepp;

import static dev.lorax.transpiler.front.Reporter.quote;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.FLOAT_LITERAL;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.INTEGER_LITERAL;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.MINUS;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.antlr.Spans;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.AssignContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.BinaryContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.CallContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.ExpressionContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.ExpressionsContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.IdentifierContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.ItemContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.LambdaContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.LiteralContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.ParenthesesContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.StepContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.UnaryContext;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sends each form of expression to the class that checks it. */
final class Expressions {
    private final Checker checker;

    Expressions(Checker checker) {
        this.checker = checker;
    }

    /** An expression whose value is needed. */
    Operand value(ExpressionContext syntax) {
        return used(check(syntax, true), Spans.of(syntax));
    }

    Operand used(Expr code, Span span) {
        return new Operand(
                code.type() == Type.Simple.VOID
                        ? checker.report.fail(CheckCode.NO_VALUE, span, "this call gives no value")
                        : code,
                span);
    }

    List<Operand> values(@Nullable ExpressionsContext syntax) {
        return syntax == null
                ? List.of()
                : syntax.expression().stream().map(this::value).toList();
    }

    /** An expression whose value is dropped. */
    Stmt evaluate(ExpressionContext syntax, Span statement) {
        return new Stmt.Evaluate(new Operand(check(syntax, false)).closed(), statement);
    }

    Expr condition(ExpressionContext syntax) {
        Operand test = value(syntax);
        if (test.type() == Primitive.BOOL || test.isError()) {
            return test.code();
        }
        return checker.report.fail(
                CheckCode.WRONG_CONDITION,
                test.span(),
                "a condition must be a `bool`, not " + Types.describe(test.type()),
                test.type() == Primitive.INT
                        ? "add `!= 0`"
                        : test.type() instanceof Type.Tree ? "add `!= NULL`" : null);
    }

    /** An expression without the parentheses around it. */
    static ExpressionContext bare(ExpressionContext syntax) {
        return syntax instanceof ParenthesesContext group
                        && group.expressions() != null
                        && group.expressions().getChildCount() == 1
                        && group.LAST_COMMA() == null
                ? bare(group.expressions().expression(0))
                : syntax;
    }

    private Expr check(ExpressionContext written, boolean isUsed) {
        ExpressionContext syntax = bare(written);
        if (syntax instanceof LiteralContext) {
            return checker.literals.constant(syntax.getStart());
        } else if (syntax instanceof IdentifierContext) {
            return name(Spans.name(syntax));
        } else if (syntax instanceof ParenthesesContext tuple) {
            return checker.literals.tuple(values(tuple.expressions()), Spans.of(tuple));
        } else if (syntax instanceof LambdaContext lambda) {
            return checker.functions.lambda(lambda);
        } else if (syntax instanceof CallContext call) {
            return checker.calls.call(call);
        } else if (syntax instanceof ItemContext item) {
            Span mark = Spans.of(item.index().getStart());
            return checker.typing.apply(
                    Op.ITEM, mark, value(item.expression()), value(item.index().expression()));
        } else if (syntax instanceof UnaryContext unary) {
            return unary(unary);
        } else if (syntax instanceof BinaryContext binary) {
            return checker.operators.binary(
                    binary.op.getText(), value(binary.expression(0)), value(binary.expression(1)), Spans.of(binary.op));
        } else if (syntax instanceof AssignContext assign) {
            return checker.assignments.assign(assign, isUsed);
        } else if (syntax instanceof StepContext step) {
            return checker.assignments.step(step, isUsed);
        }
        return checker.nodes.check(syntax);
    }

    private Expr unary(UnaryContext syntax) {
        int first = syntax.expression().getStart().getType();
        boolean isNumber =
                syntax.expression() instanceof LiteralContext && (first == INTEGER_LITERAL || first == FLOAT_LITERAL);
        return isNumber && syntax.op.getType() == MINUS
                ? checker.literals.number(syntax.getText(), Spans.of(syntax))
                : checker.operators.unary(syntax.op.getText(), value(syntax.expression()), Spans.of(syntax.op));
    }

    Expr name(Name name) {
        Scopes.Meaning meaning = checker.scopes.find(name.text());
        if (meaning instanceof Scopes.Variable variable) {
            return variable.at(name.span());
        } else if (meaning instanceof Scopes.Method method) {
            return checker.functions.asValue(method, name.span());
        } else if (Calls.BUILT_IN.contains(name.text())) {
            return checker.report.fail(
                    CheckCode.NOT_A_VALUE,
                    name.span(),
                    quote(name.text()) + " is built in, and can only be called",
                    "to pass it on, call it in a function of your own");
        }
        return checker.scopes.unknown(name);
    }
}
