package dev.lorax.transpiler.front.groot.syntax;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.front.SyntaxCode;
import dev.lorax.transpiler.front.SyntaxProblems;
import dev.lorax.transpiler.front.antlr.OneTokenPredictor;
import dev.lorax.transpiler.front.antlr.Spans;
import dev.lorax.transpiler.front.antlr.TokenList;
import dev.lorax.transpiler.front.groot.grammar.GrootLexer;
import dev.lorax.transpiler.front.groot.grammar.GrootParser;
import dev.lorax.transpiler.front.groot.grammar.GrootParser.ExpressionContext;
import dev.lorax.transpiler.front.groot.grammar.GrootParser.ParametersContext;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.Objects;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.jspecify.annotations.Nullable;

/** Parses one form at a time, and words its first mistake. */
final class FormParser {
    private final TokenList tokens;
    private final SyntaxProblems problems;
    private final GrootParser parser = new GrootParser(null);

    FormParser(TokenList tokens, SyntaxProblems problems) {
        this.tokens = tokens;
        this.problems = problems;
        parser.setInterpreter(new OneTokenPredictor(parser));
        parser.removeErrorListeners();
        parser.setErrorHandler(new BailErrorStrategy());
    }

    /** The form that the tokens from one up to another make. */
    Form parse(int first, int end) {
        Span span = tokens.span(first).to(tokens.span(end - 1));
        if (IntStream.range(first, end).anyMatch(token -> tokens.kind(token) == TokenList.FAULTY)) {
            return faulty(first, end, span);
        } else if (tokens.kind(first) == GrootLexer.OPERATOR) {
            String message = "the operator " + problems.quote(span) + " stands alone";
            problems.report(SyntaxCode.MISPLACED, span, message, "a call is in brackets, as in `(+ 3 4)`");
            return faulty(first, end, span);
        }
        parser.setTokenStream(tokens.stream(first, end));
        try {
            return TermBuilder.form(parser.form(), span);
        } catch (ParseCancellationException stopped) {
            problems.report(describe((RecognitionException) Objects.requireNonNull(stopped.getCause()), first, end));
            return faulty(first, end, span);
        }
    }

    /** A faulty definition still binds its name, or else one that no word spells, so that its run goes on. */
    private Form faulty(int first, int end, Span span) {
        if (tokens.kind(first) != GrootLexer.DEFINITION_PAREN) {
            return new Form.Expression(null, span);
        }
        int word = first + (tokens.kind(first + 2) == GrootLexer.LEFT_PAREN ? 3 : 2);
        Name name = word < end && tokens.kind(word) == GrootLexer.NAME
                ? new Name(tokens.text(word), tokens.span(word))
                : new Name("(" + span.start(), span);
        return tokens.kind(first + 1) == GrootLexer.VAL
                ? new Form.Val(name, null, span)
                : new Form.Define(name, null, span);
    }

    private Diagnostic describe(RecognitionException error, int first, int end) {
        Token found = error.getOffendingToken();
        ParserRuleContext rule = (ParserRuleContext) error.getCtx();
        if (found.getType() == Token.EOF) {
            return problems.error(SyntaxCode.UNCLOSED_BRACKET, tokens.span(first), "this bracket is never closed")
                    .withHint("the form lacks a `)`");
        }
        Span span = Spans.of(found);
        String quoted = problems.quote(span);
        IntervalSet expected = error.getExpectedTokens();
        boolean isReserved = found.getType() == GrootLexer.OPERATOR
                || (found.getType() >= GrootLexer.VAL && found.getType() <= GrootLexer.ANON);
        boolean wantsExpression = expected.contains(GrootLexer.INTEGER);
        boolean wantsName =
                !wantsExpression && (expected.contains(GrootLexer.NAME) || rule instanceof ParametersContext);
        boolean isCloser = found.getType() == GrootLexer.RIGHT_PAREN || found.getType() == GrootLexer.RIGHT_BRACKET;
        if (isCloser && end == first + 1) {
            return problems.closesNothing(span);
        } else if (found.getType() == GrootLexer.DEFINITION_PAREN) {
            return problems.error(SyntaxCode.MISPLACED, span, "a definition can only stand at the top level")
                    .withHint("bind a local name with `let`, or close the form before this one");
        } else if (isReserved && (wantsName || wantsExpression)) {
            String message = quoted + " is reserved, and cannot be " + (wantsName ? "bound" : "a value");
            return problems.error(SyntaxCode.RESERVED_WORD, span, message)
                    .withHint(
                            found.getType() == GrootLexer.ANON ? "a function is written `(lambda (a b) body)`" : null);
        }
        String wanted = wantsExpression
                ? "an expression"
                : wantsName
                        ? "a name"
                        : expected.toString(parser.getVocabulary()).replace('\'', '`');
        return problems.error(
                        isCloser ? SyntaxCode.MISSING_PART : SyntaxCode.UNEXPECTED_TOKEN,
                        span,
                        "expected " + wanted.replaceAll("[{}]", "").replace(", ", " or ") + ", found " + quoted)
                .withHint(shape(rule));
    }

    /** How the form is written that a rule is a part of. */
    private static @Nullable String shape(ParserRuleContext rule) {
        return switch (rule.getRuleIndex()) {
            case GrootParser.RULE_val -> "write `(val name value)`";
            case GrootParser.RULE_define -> "write `(define (name a b) body)`";
            case GrootParser.RULE_conditional -> "write `(if condition then otherwise)`";
            case GrootParser.RULE_let -> "write `(let ([a 1] [b 2]) body)` or `(let a 1 body)`";
            case GrootParser.RULE_lambda -> "write `(lambda (a b) body)`";
            case GrootParser.RULE_triple -> "a quoted tree is made of triples: `(element sibling child)`";
            case GrootParser.RULE_call, GrootParser.RULE_form -> null;
            default ->
                rule instanceof ExpressionContext && rule.getChildCount() > 0
                        ? "a call is written `(f a b)`, and the empty tree `leaf`"
                        : shape(rule.getParent());
        };
    }
}
