package dev.lorax.transpiler.front.treepp;

import static dev.lorax.transpiler.front.Reporter.quote;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.PROMOTE;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.REMOVE;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.SWAP;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.antlr.Spans;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.AddContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.CallContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.ExpressionContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.IdentifierContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.MemberContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.NodeLiteralContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.PositionContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.SelectContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.ShiftContext;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.Token;

/** Node literals, members, positions and the node operators. */
final class NodeExpressions {
    private static final List<String> MEMBERS = List.of("data", "parent", "children");

    private final Checker checker;

    NodeExpressions(Checker checker) {
        this.checker = checker;
    }

    Expr check(ExpressionContext syntax) {
        if (syntax instanceof NodeLiteralContext literal) {
            return literal(literal);
        } else if (syntax instanceof MemberContext member) {
            return member(value(member.expression()), Spans.name(member.name()));
        } else if (syntax instanceof SelectContext select) {
            return checker.typing.apply(Op.AT, Spans.of(select.COLON()), value(select.expression()), position(select));
        }
        return syntax instanceof AddContext add ? add(add) : shift((ShiftContext) syntax);
    }

    private Operand value(ExpressionContext syntax) {
        return checker.expressions.value(syntax);
    }

    private Expr literal(NodeLiteralContext syntax) {
        Span span = Spans.of(syntax);
        if (syntax.expression().isEmpty()) {
            return Exprs.nullOf(Type.Simple.NULL, span);
        }
        Operand parent = value(syntax.expression(0));
        Operand value = value(syntax.expression(1));
        if (parent.isError() || Types.isError(checker.types.node(value.type(), value.span()))) {
            return Reporter.invalid(span);
        }
        return Exprs.isNullConstant(parent.code())
                ? checker.typing.apply(Op.NODE, span, value)
                : checker.typing.apply(Op.NEW_CHILD, span, parent, value);
    }

    Expr member(Operand owner, Name name) {
        boolean isNode = Types.merge(owner.type(), Types.ANY_NODE) != null;
        if (owner.isError()) {
            return Reporter.invalid(name.span());
        } else if (isNode && MEMBERS.contains(name.text())) {
            return checker.typing.apply(Op.valueOf(name.text().toUpperCase(Locale.ROOT)), name.span(), owner);
        }
        String hint = owner.type() instanceof Type.ListOf ? "a tuple has `.count(v)` and `.index(v)`" : null;
        return checker.report.fail(
                CheckCode.UNKNOWN_MEMBER,
                name.span(),
                Types.describe(owner.type()) + " has no member " + quote(name.text()),
                isNode ? "a node has `.data`, `.parent` and `.children`" : hint);
    }

    private Operand position(SelectContext select) {
        PositionContext syntax = select.position();
        if (syntax.expression() != null) {
            return value(syntax.expression());
        }
        return new Operand(
                syntax.NAME() != null
                        ? checker.expressions.name(Spans.name(syntax))
                        : checker.literals.constant(syntax.getStart()));
    }

    /** {@code x:n(x:i)}, which has been parsed as a call of {@code x:n}. */
    Expr within(SelectContext subtree, CallContext call) {
        if (call.expressions() != null
                && call.expressions().getChildCount() == 1
                && call.expressions().expression(0) instanceof SelectContext inner
                && subtree.expression() instanceof IdentifierContext first
                && inner.expression() instanceof IdentifierContext second
                && first.getText().equals(second.getText())) {
            return checker.typing.apply(Op.WITHIN, Spans.of(inner.COLON()), value(subtree), position(inner));
        }
        return checker.report.fail(
                CheckCode.NOT_CALLABLE,
                Spans.of(call),
                "parentheses after a position hold another position, with the same name before both",
                "write `x:n(x:i)`; a position that is a call is written `x:(f(i))`");
    }

    private Expr add(AddContext syntax) {
        Span mark = Spans.of(syntax.op);
        Operand parent = node(syntax.expression(0), syntax.op);
        Operand index = syntax.index() == null ? null : value(syntax.index().expression());
        Operand added = value(syntax.expression(1));
        Type element = parent.type() instanceof Type.Tree node ? node.element() : Types.ANY;
        boolean isNode = added.type() instanceof Type.Tree
                || (added.type() == Type.Simple.NULL && !(element instanceof Type.Function));
        if (!isNode) {
            Operand fitted = new Operand(checker.typing.coerce(added, element), added.span());
            added = new Operand(checker.typing.apply(Op.NODE, mark, fitted), added.span());
        }
        return index == null
                ? checker.typing.apply(isLeft(syntax.op) ? Op.ADD_LAST : Op.ADD_FIRST, mark, parent, added)
                : checker.typing.apply(isLeft(syntax.op) ? Op.ADD_AFTER : Op.ADD_BEFORE, mark, parent, index, added);
    }

    private Expr shift(ShiftContext syntax) {
        Span mark = Spans.of(syntax.op);
        Operand parent = node(syntax.expression(), syntax.op);

        if (syntax.op.getType() == SWAP) {
            return checker.typing.apply(Op.PROMOTE_FROM_LEFT, mark, parent, new Operand(Exprs.integer(0, mark)));
        }
        return syntax.index() == null
                ? checker.typing.apply(atEnd(syntax.op), mark, parent)
                : checker.typing.apply(
                        atIndex(syntax.op), mark, parent, value(syntax.index().expression()));
    }

    private static Op atEnd(Token operator) {
        return switch (operator.getType()) {
            case REMOVE -> isLeft(operator) ? Op.REMOVE_LAST : Op.REMOVE_FIRST;
            case PROMOTE -> isLeft(operator) ? Op.PROMOTE_LAST : Op.PROMOTE_FIRST;
            default -> isLeft(operator) ? Op.SHIFT_LEFT : Op.SHIFT_RIGHT;
        };
    }

    private static Op atIndex(Token operator) {
        return switch (operator.getType()) {
            case REMOVE -> isLeft(operator) ? Op.REMOVE_FROM_LEFT : Op.REMOVE_FROM_RIGHT;
            case PROMOTE -> isLeft(operator) ? Op.PROMOTE_FROM_LEFT : Op.PROMOTE_FROM_RIGHT;
            default -> isLeft(operator) ? Op.SHIFT_LEFT_TO : Op.SHIFT_RIGHT_TO;
        };
    }

    private Operand node(ExpressionContext syntax, Token operator) {
        Operand operand = value(syntax);
        String sign = operator.getText().replaceAll("[^<>+^-]", "");
        return Types.merge(operand.type(), Types.ANY_NODE) != null
                ? operand
                : new Operand(checker.operators.wrongOperand(sign, "a node", operand, Spans.of(operator)));
    }

    private static boolean isLeft(Token operator) {
        return operator.getText().startsWith("<<");
    }
}
