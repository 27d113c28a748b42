package dev.lorax.transpiler.front.treepp;

import dev.lorax.transpiler.front.antlr.Spans;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.EachLoopContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.ExpressionsContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.ForLoopContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.StatementContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.WhileLoopContext;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The three kinds of loop. */
final class Loops {
    private final Checker checker;

    Loops(Checker checker) {
        this.checker = checker;
    }

    Stmt check(StatementContext syntax, Span span) {
        WhileLoopContext loop = syntax.whileLoop();
        if (loop != null) {
            Expr condition = checker.expressions.condition(loop.expression());
            return new Stmt.Loop(List.of(), condition, List.of(), checker.statements.loopBody(loop.body()), span);
        }
        return syntax.forLoop() != null ? threePart(syntax.forLoop(), span) : each(syntax.eachLoop(), span);
    }

    private Stmt threePart(ForLoopContext syntax, Span span) {
        List<Stmt> start = new ArrayList<>(evaluate(syntax.first));
        if (syntax.variables() != null) {
            checker.statements.locals(syntax.variables(), Spans.of(syntax.variables()), start);
        }
        Expr condition = syntax.expression() == null
                ? Exprs.bool(true, span)
                : checker.expressions.condition(syntax.expression());
        return new Stmt.Loop(start, condition, evaluate(syntax.step), checker.statements.loopBody(syntax.body()), span);
    }

    private List<Stmt> evaluate(@Nullable ExpressionsContext syntax) {
        return syntax == null
                ? List.of()
                : syntax.expression().stream()
                        .map(expression -> checker.expressions.evaluate(expression, Spans.of(expression)))
                        .toList();
    }

    private Stmt each(EachLoopContext syntax, Span span) {
        Expr source = source(syntax);
        Name name = Spans.name(syntax.name());
        Type item = source.type() instanceof Type.ListOf tuple ? tuple.item() : Type.Simple.ERROR;
        Local variable = checker.scopes.declare(name, Local.declared(name.text(), item));
        return new Stmt.ForEach(variable, source, checker.statements.loopBody(syntax.body()), span);
    }

    private Expr source(EachLoopContext syntax) {
        Span span = Spans.of(syntax.source());
        List<Operand> values = syntax.source().expression().stream()
                .map(checker.expressions::value)
                .toList();
        if (syntax.source().RANGE() != null) {
            values = values.stream()
                    .map(bound -> new Operand(checker.typing.coerce(bound, Primitive.INT), bound.span()))
                    .toList();
        }
        if (syntax.ORDER() != null) {
            Name order = new Name(syntax.ORDER().getText(), Spans.of(syntax.ORDER()));
            Operand given = checker.expressions.used(
                    checker.calls.named(order, values), order.span().to(span));
            return new Operand(checker.typing.apply(Op.ITEMS, order.span(), given)).closed();
        } else if (syntax.source().RANGE() != null) {
            List<Expr> bounds = values.stream().map(Operand::code).toList();
            return new Expr.Builtin(Library.RANGE, bounds, new Type.ListOf(Primitive.INT), span);
        }
        Operand source = values.get(0);
        if (Exprs.is(source.code(), Op.CHILDREN)
                || Exprs.is(source.code(), Op.TUPLE)
                || Exprs.is(source.code(), Op.SORT)) {
            return source.closed();
        } else if (!(source.type() instanceof Type.ListOf) && Types.merge(source.type(), Types.ANY_NODE) == null) {
            return checker.operators.wrongOperand("for", "a tuple, a node or a `range`", source, span);
        }
        Op op = source.type() instanceof Type.ListOf ? Op.ITEMS : Op.WHOLE_TREE;
        return new Operand(checker.typing.apply(op, span, source)).closed();
    }
}
