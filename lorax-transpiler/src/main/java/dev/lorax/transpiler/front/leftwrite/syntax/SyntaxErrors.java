package dev.lorax.transpiler.front.leftwrite.syntax;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.front.SyntaxCode;
import dev.lorax.transpiler.front.SyntaxProblems;
import dev.lorax.transpiler.front.antlr.OneTokenPredictor;
import dev.lorax.transpiler.front.antlr.Spans;
import dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer;
import dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteParser.FileContext;
import dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteParser.StatementContext;
import dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteParser.UnaryContext;
import dev.lorax.transpiler.source.Span;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/** Words the first syntax error, and gives up: with no separators, nothing shows where the next statement starts. */
final class SyntaxErrors extends DefaultErrorStrategy {
    private final SyntaxProblems problems;

    SyntaxErrors(SyntaxProblems problems) {
        this.problems = problems;
    }

    @Override
    public void sync(Parser parser) {}

    @Override
    public Token recoverInline(Parser parser) {
        throw problems.giveUp(describe(parser));
    }

    @Override
    public void reportError(Parser parser, RecognitionException error) {
        throw problems.giveUp(describe(parser));
    }

    private Diagnostic describe(Parser parser) {
        Token found = parser.getCurrentToken();
        Span span = Spans.of(found);
        IntervalSet expected = OneTokenPredictor.expected(parser);
        String wanted = wanted(parser, expected);
        if (found.getType() == Token.EOF) {
            return atEnd(parser, wanted).withHint(hint(parser));
        }
        String quoted = problems.quote(span);
        if (found.getType() <= LeftwriteLexer.INCLUDE
                && found.getType() >= LeftwriteLexer.DEF
                && (wanted.equals("a name") || isInParameters(parser))) {
            return problems.error(SyntaxCode.RESERVED_WORD, span, quoted + " is a keyword, and cannot be a name")
                    .withHint("keywords count in any case; choose another name, such as `" + found.getText() + "_`");
        } else if (found.getType() == LeftwriteLexer.ELSE) {
            return problems.elseWithoutIf(span).withHint(hint(parser));
        }
        return problems.expected(wanted, span).withHint(hint(parser));
    }

    private static String wanted(Parser parser, IntervalSet expected) {
        ParserRuleContext rule = parser.getContext();
        if (rule instanceof FileContext || expected.contains(LeftwriteLexer.DEF)) {
            return "a statement";
        } else if (expected.contains(LeftwriteLexer.INTEGER)) {
            return "a value";
        } else if (expected.contains(LeftwriteLexer.NAME)) {
            return "a name";
        } else if (expected.contains(LeftwriteLexer.STRING)) {
            return "a file's name in quotes";
        }
        String token =
                parser.getVocabulary().getDisplayName(expected.getMinElement()).replace('\'', '`');
        return isInParameters(parser) ? "a parameter's name or " + token : token;
    }

    private static boolean isInParameters(Parser parser) {
        ParserRuleContext rule = parser.getContext();
        boolean hasOpened = rule.getToken(LeftwriteLexer.PARAMETERS, 0) != null
                || (rule.getToken(LeftwriteLexer.LAMBDA, 0) != null && rule.getChildCount() > 1);
        return hasOpened && rule.getToken(LeftwriteLexer.RIGHT_BRACE, 0) == null;
    }

    private Diagnostic atEnd(Parser parser, String wanted) {
        Span last = Spans.of(parser.getTokenStream().LT(-1));
        Diagnostic problem = problems.error(
                SyntaxCode.MISSING_PART,
                last,
                "expected " + wanted + " after " + problems.quote(last) + ", but the file ends");
        Token first = parser.getContext().getStart();
        return first.getText().matches("[({\\[]") ? problems.withOpener(problem, Spans.of(first)) : problem;
    }

    /** The commonest slip is a body that has been read as the arguments of its condition. */
    private static @Nullable String hint(Parser parser) {
        for (ParserRuleContext rule = parser.getContext(); rule != null; rule = rule.getParent()) {
            if (rule instanceof StatementContext statement && statement.getChildCount() > 0) {
                UnaryContext condition = statement.FOR() == null ? statement.unary(0) : null;
                boolean hasBody =
                        statement.branch(0) != null && statement.branch(0).body() != null;
                return condition != null && condition.path() != null && condition.list() != null && !hasBody
                        ? "a `{` after a name is a call; if it starts the body, put the condition in parentheses"
                        : null;
            }
        }
        return null;
    }
}
