package dev.lorax.transpiler.front.lorax.syntax.parser;

import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.CHAR_LITERAL;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.FLOAT_LITERAL;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.INTEGER_LITERAL;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.NULL;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.STRING_LITERAL;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.TRUE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.*;

import dev.lorax.transpiler.front.SyntaxCode;
import dev.lorax.transpiler.front.antlr.Quoted;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.BinaryContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.CollectionContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.ExpressionContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.ItemContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.LiteralContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.TupleContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.WhenTrueContext;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;

/** Builds every literal but a tree's. */
final class LiteralBuilder extends Builder {
    private final ExpressionBuilder expressions;

    LiteralBuilder(ExpressionBuilder expressions) {
        super(expressions);
        this.expressions = expressions;
    }

    static boolean isLong(String integer) {
        return integer.endsWith("L") || integer.endsWith("l");
    }

    Expression literal(LiteralContext literal) {
        ParserRuleContext compound = literal.getChild(ParserRuleContext.class, 0);
        if (compound != null) {
            return compound instanceof TupleContext tuple ? tuple(tuple) : collection((CollectionContext) compound);
        }
        int token = last(literal);
        Span span = span(literal);
        if (tokens.isFaulty(token)) {
            return new Expression.Invalid(span);
        }
        String text = first(literal) < token ? "-".concat(tokens.text(token)) : tokens.text(token);
        return switch (tokens.kind(token)) {
            case INTEGER_LITERAL ->
                new Expression.IntegerLiteral(
                        (isLong(text) ? text.substring(0, text.length() - 1) : text).replace("_", ""),
                        isLong(text),
                        span);
            case FLOAT_LITERAL -> new Expression.FloatLiteral(text.replace("_", ""), span);
            case CHAR_LITERAL -> new Expression.CharLiteral(Quoted.value(text).charAt(0), span);
            case STRING_LITERAL -> new Expression.StringLiteral(Quoted.value(text), span);
            case NULL -> new Expression.NullLiteral(span);
            default -> new Expression.BoolLiteral(tokens.kind(token) == TRUE, span);
        };
    }

    private Expression tuple(TupleContext tuple) {
        if (tuple.TUPLE_END() == null) {
            return new Expression.Invalid(span(tuple));
        }
        refuseComparisons(tuple);
        List<Expression> fields = expressions.all(tuple.expression());
        return fields.size() == 1
                ? new Expression.Parenthesized(fields.get(0), span(tuple))
                : new Expression.TupleLiteral(fields, span(tuple));
    }

    /** A {@code >} would end the tuple, so for evenness {@code <} and {@code <=} need parentheses too. */
    private void refuseComparisons(TupleContext tuple) {
        Deque<ParserRuleContext> pending = new ArrayDeque<>(tuple.expression());
        while (!pending.isEmpty()) {
            ParserRuleContext part = pending.pop();
            if (part instanceof BinaryContext binary && (binary.LESS() != null || binary.LESS_EQUAL() != null)) {
                problems.reportIfAlone(
                        SyntaxCode.COMPARISON_IN_TUPLE,
                        span(binary),
                        "a comparison inside a tuple needs parentheses",
                        "write it as in `<(a < b), c>`");
                return;
            }
            pending.addAll(part.getRuleContexts(ExpressionContext.class));
            pending.addAll(part.getRuleContexts(WhenTrueContext.class));
        }
    }

    private Expression collection(CollectionContext collection) {
        List<ItemContext> written = collection.item();
        boolean isDict = !written.isEmpty() && written.get(0).COLON() != null;
        List<Expression> items = new ArrayList<>();
        List<Expression.Entry> entries = new ArrayList<>();
        for (ItemContext item : written) {
            if ((item.COLON() != null) != isDict) {
                refuseMixture(collection, item, isDict);
                return new Expression.Invalid(span(collection));
            }
            Expression head = expressions.whole(item.expression(0));
            if (isDict) {
                entries.add(new Expression.Entry(head, expressions.whole(item.expression(1))));
            } else {
                items.add(head);
            }
        }
        return isDict
                ? new Expression.DictLiteral(List.copyOf(entries), span(collection))
                : new Expression.ListLiteral(List.copyOf(items), span(collection));
    }

    private void refuseMixture(CollectionContext collection, ItemContext item, boolean isDict) {
        if (!damage.hasErrorWithin(first(collection), last(item))) {
            String message = isDict ? "this entry of a dict has no `:`" : "this item of a list has a `:`";
            problems.reportIfAlone(
                    SyntaxCode.LIST_OR_DICT,
                    span(item),
                    message,
                    "a list is `{1, 2}`, and a dict `{\"a\": 1, \"b\": 2}`");
        }
    }
}
