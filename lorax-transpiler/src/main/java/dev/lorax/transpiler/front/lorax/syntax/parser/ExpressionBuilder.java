package dev.lorax.transpiler.front.lorax.syntax.parser;

import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.*;

import dev.lorax.transpiler.front.SyntaxCode;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Operator;
import dev.lorax.transpiler.front.lorax.syntax.Statement;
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

    ExpressionBuilder(StatementBuilder statements) {
        super(statements);
        this.statements = statements;
        this.types = new TypeBuilder(this);
        this.operands = new OperandBuilder(this, types);
    }

    TypeBuilder types() {
        return types;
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
        } else if (expression instanceof AssignmentContext assignment) {
            int sign = index(assignment.getChild(1));
            Expression target = expression(assignment.expression(0));
            Expression value = expression(assignment.expression(1));
            return new Expression.Assign(compound(sign), target, value, tokens.span(sign), span(assignment));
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
        Span mark = tokens.span(sign, isOrEqual ? sign + 1 : sign);
        if (isOrEqual && !tokens.touchesPrevious(sign + 1)) {
            problems.report(
                    SyntaxCode.UNEXPECTED_TOKEN,
                    tokens.span(sign + 1),
                    "expected an expression, found `=`",
                    "write `>=` with no space in it");
        }
        return new Expression.Binary(
                isOrEqual ? Operator.GREATER_OR_EQUAL : operator(sign), left, right, mark, span(binary));
    }

    private Operator operator(int sign) {
        return switch (tokens.kind(sign)) {
            case STAR, STAR_ASSIGN -> Operator.TIMES;
            case SLASH, SLASH_ASSIGN -> Operator.DIVIDE;
            case MOD -> Operator.MOD;
            case PLUS, PLUS_ASSIGN -> Operator.PLUS;
            case MINUS, MINUS_ASSIGN -> Operator.MINUS;
            case LESS -> Operator.LESS;
            case LESS_EQUAL -> Operator.LESS_OR_EQUAL;
            case GREATER -> Operator.GREATER;
            case EQUAL -> Operator.EQUAL;
            case NOT_EQUAL -> Operator.NOT_EQUAL;
            case AND -> Operator.AND;
            case OR -> Operator.OR;
            default -> throw new IllegalArgumentException("no operator: " + tokens.text(sign));
        };
    }

    private @Nullable Operator compound(int sign) {
        return tokens.kind(sign) == ASSIGN ? null : operator(sign);
    }

    private Expression prefixed(PrefixedContext prefixed) {
        int sign = first(prefixed);
        Expression operand = expression(prefixed.expression());
        return switch (tokens.kind(sign)) {
            case MINUS -> new Expression.Negate(operand, span(prefixed));
            case NOT -> new Expression.Not(operand, span(prefixed));
            default ->
                new Expression.Step(operand, tokens.kind(sign) == INCREMENT, true, tokens.span(sign), span(prefixed));
        };
    }

    private Expression lambda(LambdaContext lambda) {
        LambdaParametersContext written = lambda.lambdaParameters();
        List<Expression.LambdaParameter> parameters = new ArrayList<>();
        if (written.NAME() != null) {
            parameters.add(new Expression.LambdaParameter(null, name(written.NAME())));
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
