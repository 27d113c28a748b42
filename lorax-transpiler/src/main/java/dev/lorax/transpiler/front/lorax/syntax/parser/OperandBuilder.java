package dev.lorax.transpiler.front.lorax.syntax.parser;

import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.AT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.DOT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.HASH;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.INCREMENT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LEFT_PAREN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.PERCENT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.*;

import dev.lorax.transpiler.diagnostic.Edit;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.front.SyntaxCode;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.TypeSyntax;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.ArgumentsContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.ConversionContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.CreationContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.GroupContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.LiteralContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.OperandContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.PrimaryContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.SlotsContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.SuffixContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.SwitchBlockContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.WordContext;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** Builds a primary expression and its suffixes. */
final class OperandBuilder extends Builder {
    private final ExpressionBuilder expressions;
    private final TypeBuilder types;
    private final LiteralBuilder literals;

    OperandBuilder(ExpressionBuilder expressions, TypeBuilder types) {
        super(expressions);
        this.expressions = expressions;
        this.types = types;
        this.literals = new LiteralBuilder(expressions);
    }

    Expression operand(OperandContext operand) {
        PrimaryContext primary = operand.primary();
        if (primary == null) {
            return new Expression.Invalid(span(operand));
        } else if (operand.getChildCount() == 1 && primary.slots() == null) {
            return primary(primary);
        }
        TypeSyntax element = operand.plainType() == null ? null : types.plain(operand.plainType());
        Expression result;
        if (primary.slots() != null) {
            result = emptyTree(element, primary.slots(), tokens.span(first(operand), last(primary)));
            element = null;
        } else {
            result = primary(primary);
        }
        for (SuffixContext suffix : operand.suffix()) {
            if (suffix.slots() != null) {
                result = tree(element, result, suffix.slots(), tokens.span(first(operand), last(suffix)));
                element = null;
            } else {
                result =
                        suffixed(result, suffix, tokens.span(first(element == null ? operand : primary), last(suffix)));
            }
        }
        if (element != null && !damage.hasErrorWithin(first(operand), last(operand))) {
            problems.reportIfAlone(
                    SyntaxCode.BAD_TREE_LITERAL,
                    span(operand),
                    "an element type must be followed by a tree literal",
                    "a lone node is written `<int>6[]`");
        }
        return element == null ? result : new Expression.Invalid(span(operand));
    }

    /** Also an index, which is one of fewer forms. */
    private Expression primary(ParserRuleContext primary) {
        ParserRuleContext form = primary.getChild(ParserRuleContext.class, 0);
        if (primary.exception != null) {
            return new Expression.Invalid(span(primary));
        } else if (form instanceof LiteralContext literal) {
            return literals.literal(literal);
        } else if (form instanceof GroupContext group) {
            return new Expression.Parenthesized(expressions.sequence(group.sequence(), group), span(group));
        } else if (form instanceof SwitchBlockContext choice) {
            return expressions.patterns().switchBlock(choice);
        } else if (form instanceof CreationContext creation) {
            TypeSyntax.Named type = types.named(creation.namedType());
            return type == null
                    ? new Expression.Invalid(span(creation))
                    : new Expression.New(type, arguments(creation.arguments()), span(creation));
        }
        Expression name = new Expression.Identifier(tokens.name(first(primary)));
        if (form instanceof ConversionContext conversion) {
            return call(name, conversion.arguments(), span(primary));
        }
        return form instanceof ArgumentsContext arguments ? call(name, arguments, span(primary)) : name;
    }

    private Expression suffixed(Expression owner, SuffixContext suffix, Span span) {
        int sign = first(suffix);
        Span mark = tokens.span(sign);
        return switch (tokens.kind(sign)) {
            case LEFT_PAREN -> call(owner, suffix.arguments(), span);
            case PERCENT -> new Expression.Child(owner, primary(suffix.index()), mark, span);
            case HASH -> new Expression.Item(owner, primary(suffix.index()), mark, span);
            case AT ->
                suffix.INTEGER_LITERAL() == null
                        ? new Expression.Value(owner, mark, span)
                        : field(owner, sign + 1, span);
            case DOT -> new Expression.Member(owner, member(suffix.word()), span);
            default -> new Expression.Step(owner, tokens.kind(sign) == INCREMENT, false, mark, span);
        };
    }

    /** A half-typed {@code x.} keeps its owner, for completion, and has an empty name. */
    private Name member(WordContext word) {
        return word.NAME() == null ? new Name("", span(word)) : name(word.NAME());
    }

    private Expression field(Expression owner, int number, Span span) {
        String digits = tokens.text(number);
        if (tokens.isFaulty(number)) {
            return new Expression.Invalid(span);
        }
        if (!digits.chars().allMatch(Character::isDigit)) {
            problems.reportIfAlone(
                    SyntaxCode.BAD_NUMBER,
                    tokens.span(number),
                    "a field's number is plain digits",
                    digits.matches("\\d+[lL]")
                            ? Hint.of(
                                    "remove the `L`",
                                    new Edit(tokens.span(number), digits.substring(0, digits.length() - 1)))
                            : Hint.of("write it as in `p@1`"));
            return new Expression.Invalid(span);
        }
        long index = 0;
        for (int i = 0; i < digits.length(); i++) {
            index = Math.min(index * 10 + digits.charAt(i) - '0', Integer.MAX_VALUE);
        }
        return new Expression.Field(owner, (int) index, tokens.span(number - 1), span);
    }

    private Expression call(Expression callee, ArgumentsContext arguments, Span span) {
        return new Expression.Call(callee, arguments(arguments), tokens.span(first(arguments)), span);
    }

    /** Arguments that are unclosed or cut short have an invalid one among them, as their number is unknown. */
    private List<Expression> arguments(ArgumentsContext arguments) {
        List<Expression> built = expressions.all(arguments.expression());
        boolean isComplete = arguments.RIGHT_PAREN() != null && !damage.isCutAfter(first(arguments));
        if (isComplete || (!built.isEmpty() && built.get(built.size() - 1) instanceof Expression.Invalid)) {
            return built;
        }
        List<Expression> padded = new ArrayList<>(built);
        padded.add(
                new Expression.Invalid(tokens.gapBefore(last(arguments) + (arguments.RIGHT_PAREN() == null ? 1 : 0))));
        return List.copyOf(padded);
    }

    private Expression emptyTree(@Nullable TypeSyntax element, SlotsContext slots, Span span) {
        if (slots.expression().isEmpty()) {
            return tree(element, null, slots, span);
        }
        if (!damage.hasErrorWithin(first(slots) - 1, last(slots))) {
            problems.reportIfAlone(
                    SyntaxCode.BAD_TREE_LITERAL,
                    span,
                    "this tree literal has children but no value",
                    "write the root's value before the bracket, as in `1[2, 3]`; a list is `{2, 3}`");
        }
        return new Expression.Invalid(span);
    }

    private Expression tree(@Nullable TypeSyntax element, @Nullable Expression value, SlotsContext slots, Span span) {
        List<Expression> children = expressions.all(slots.expression());
        return new Expression.TreeLiteral(
                element, value, children, types.degree(slots.degree()), tokens.span(first(slots)), span);
    }
}
