package dev.lorax.transpiler.front.lorax.syntax.parser;

import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.INCREMENT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.MINUS;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.NOT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.TILDE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.*;

import dev.lorax.transpiler.diagnostic.Edit;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Operator;
import dev.lorax.transpiler.front.lorax.syntax.Statement;
import dev.lorax.transpiler.front.lorax.syntax.TypeSyntax;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.AssignmentContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.BinaryContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.BindingContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.CastContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.CollectionContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.ConditionalContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.ExpressionContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.InstanceTestContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.ItemContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.LambdaContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.LambdaParametersContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.PostfixedContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.PrefixedContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.SequenceContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.SlotsContext;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** Builds expressions, down to their operands. */
final class ExpressionBuilder extends Builder {
    /** A literal of more tokens has its parts built as they end. */
    private static final int LARGE_LITERAL = 256;

    private final IdentityHashMap<ExpressionContext, Expression> waiting = new IdentityHashMap<>();
    private final StatementBuilder statements;
    private final TypeBuilder types;
    private final OperandBuilder operands;
    private final PatternBuilder patterns;

    ExpressionBuilder(StatementBuilder statements) {
        super(statements);
        this.statements = statements;
        this.types = new TypeBuilder(this);
        this.operands = new OperandBuilder(this, types);
        this.patterns = new PatternBuilder(this, statements);
    }

    TypeBuilder types() {
        return types;
    }

    PatternBuilder patterns() {
        return patterns;
    }

    /** Builds a part of a large literal now, and frees its parse tree. */
    void finish(ExpressionContext part) {
        ParserRuleContext literal = part.getParent() instanceof ItemContext item ? item.getParent() : part.getParent();
        if ((literal instanceof SlotsContext || literal instanceof CollectionContext)
                && last(part) - first(literal) > LARGE_LITERAL) {
            waiting.put(part, expression(part));
            part.children = null;
        }
    }

    /** The expressions between commas, which should stand in the given rule. */
    Expression sequence(@Nullable SequenceContext sequence, ParserRuleContext owner) {
        if (sequence == null) {
            return new Expression.Invalid(span(owner));
        }
        List<ExpressionContext> parts = sequence.expression();
        Expression result = whole(parts.get(0));
        for (ExpressionContext part : parts.subList(1, parts.size())) {
            Span comma = tokens.span(first(part) - 1);
            result = new Expression.Binary(
                    Operator.COMMA, result, whole(part), comma, tokens.span(first(sequence), last(part)));
        }
        return result;
    }

    List<Expression> all(List<ExpressionContext> written) {
        Expression[] built = new Expression[written.size()];
        for (int i = 0; i < built.length; i++) {
            built[i] = whole(written.get(i));
        }
        return List.of(built);
    }

    /** An expression that is no operand of another. If text after it was skipped, it is only part of what was meant. */
    Expression whole(ExpressionContext expression) {
        if (damage.isGarbled(first(expression), last(expression))) {
            return new Expression.Invalid(span(expression));
        }
        Expression built = expression.children == null ? waiting.remove(expression) : null;
        return built != null ? built : expression(expression);
    }

    private Expression expression(ExpressionContext expression) {
        if (expression instanceof PostfixedContext postfixed) {
            return operands.operand(postfixed.operand());
        } else if (expression.exception != null) {
            return new Expression.Invalid(span(expression));
        } else if (expression instanceof BinaryContext binary) {
            return chain(binary);
        } else if (expression instanceof PrefixedContext prefixed) {
            return prefixed(prefixed);
        } else if (expression instanceof CastContext cast) {
            TypeSyntax type = types.type(cast.castType().type());
            Expression operand = expression(cast.expression());
            return type == null ? new Expression.Invalid(span(cast)) : new Expression.Cast(type, operand, span(cast));
        } else if (expression instanceof InstanceTestContext test) {
            return new Expression.InstanceOf(
                    expression(test.expression()),
                    patterns.pattern(test.pattern()),
                    tokens.span(index(test.INSTANCEOF())),
                    span(test));
        } else if (expression instanceof AssignmentContext assignment) {
            Span sign = span(assignment.assignSign());
            Expression target = expression(assignment.expression(0));
            Expression value = expression(assignment.expression(1));
            return new Expression.Assign(compound(tokens.file().text(sign)), target, value, sign, span(assignment));
        } else if (expression instanceof ConditionalContext conditional) {
            return new Expression.Conditional(
                    expression(conditional.expression(0)),
                    expression(conditional.whenTrue().expression()),
                    expression(conditional.expression(1)),
                    span(conditional));
        }
        return lambda((LambdaContext) expression);
    }

    /** A long sum leans to the left, and is built with a loop. */
    private Expression chain(BinaryContext outermost) {
        Deque<BinaryContext> links = new ArrayDeque<>(4);
        ExpressionContext leftmost = outermost;
        while (leftmost instanceof BinaryContext link && link.exception == null) {
            links.push(link);
            leftmost = link.expression(0);
        }
        Expression result = expression(leftmost);
        for (BinaryContext link : links) {
            result = binary(link, result, expression(link.expression(1)));
        }
        return result;
    }

    private Expression binary(BinaryContext binary, Expression left, Expression right) {
        int sign = index(binary.getChild(1));
        boolean isOrEqual = binary.ASSIGN() != null;
        Span mark =
                tokens.span(sign, isOrEqual ? sign + 1 : sign + binary.JOINED().size());
        if (isOrEqual && !tokens.touchesPrevious(sign + 1)) {
            problems.report(problems.expected("an expression", tokens.span(sign + 1))
                    .with(Hint.of("write `>=` with no space in it", new Edit(mark, ">="))));
        }
        return new Expression.Binary(
                isOrEqual ? Operator.GREATER_OR_EQUAL : operator(sign, mark), left, right, mark, span(binary));
    }

    /** A pasted dash stands for a minus. */
    private Operator operator(int sign, Span mark) {
        return tokens.kind(sign) == MINUS
                ? Operator.MINUS
                : Operator.of(tokens.file().text(mark));
    }

    private static @Nullable Operator compound(String sign) {
        return switch (sign) {
            case "=" -> null;
            case "%=" -> Operator.MOD;
            default -> Operator.of(sign.substring(0, sign.length() - 1));
        };
    }

    private Expression prefixed(PrefixedContext prefixed) {
        int sign = first(prefixed);
        Expression operand = expression(prefixed.expression());
        return switch (tokens.kind(sign)) {
            case MINUS -> new Expression.Negate(operand, span(prefixed));
            case TILDE -> new Expression.Complement(operand, span(prefixed));
            case NOT -> new Expression.Not(operand, span(prefixed));
            default ->
                new Expression.Step(operand, tokens.kind(sign) == INCREMENT, true, tokens.span(sign), span(prefixed));
        };
    }

    private Expression lambda(LambdaContext lambda) {
        LambdaParametersContext written = lambda.lambdaParameters();
        List<Expression.LambdaParameter> parameters = new ArrayList<>();
        if (written.NAME() != null) {
            parameters.add(new Expression.LambdaParameter(null, name(written.NAME()), false));
        }
        for (BindingContext binding : written.binding()) {
            Expression.LambdaParameter parameter = types.binding(binding);
            if (parameter == null || hasGap(written)) {
                return new Expression.Invalid(span(lambda));
            }
            parameters.add(parameter);
        }
        Statement body = lambda.block() != null
                ? statements.block(lambda.block())
                : new Statement.Evaluate(expression(lambda.expression()), span(lambda.expression()));
        return new Expression.Lambda(List.copyOf(parameters), body, span(lambda));
    }
}
