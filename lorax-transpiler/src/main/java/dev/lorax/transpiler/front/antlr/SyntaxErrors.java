package dev.lorax.transpiler.front.antlr;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.front.Problems;
import dev.lorax.transpiler.front.SyntaxCode;
import dev.lorax.transpiler.source.Span;
import java.util.Map;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** The wording of syntax errors. What is missing is reported at the end of the token before it. */
final class SyntaxErrors {
    private static final Map<String, String> OPENERS = Map.of(")", "(", "]", "[", "}", "{", ">", "<");

    private final Grammar<?, ?> grammar;
    private final TokenList tokens;
    private final Problems problems;

    SyntaxErrors(Grammar<?, ?> grammar, TokenList tokens, Problems problems) {
        this.grammar = grammar;
        this.tokens = tokens;
        this.problems = problems;
    }

    Diagnostic missingToken(String wanted, ParserRuleContext rule, int found) {
        boolean endsSomething = tokens.startsLine(found) || tokens.text(found).matches("[;{}]");
        Token opener = opener(wanted, rule);
        Diagnostic problem;
        if (opener != null && (endsSomething || tokens.text(found).matches("[])]"))) {
            problem = missing(SyntaxCode.UNCLOSED_BRACKET, "`" + wanted + "`", found);
            problem = problem.withRelated(problem.file(), Spans.of(opener), "to close this `" + opener.getText() + "`");
        } else if (wanted.equals(";")
                && grammar.isStatement(rule)
                && tokens.text(found).matches("[])]")) {
            return noStatement(rule, found);
        } else if (endsSomething || (opener == null && !wanted.equals(";"))) {
            problem = missing(SyntaxCode.MISSING_TOKEN, "`" + wanted + "`", found);
        } else {
            problem = at(SyntaxCode.UNEXPECTED_TOKEN, found, "expected `" + wanted + "`, found " + quote(found));
        }
        return problem.withHint(grammar.hint(rule, tokens, found));
    }

    private static @Nullable Token opener(String closer, ParserRuleContext rule) {
        for (int i = rule.getChildCount() - 1; i >= 0; i--) {
            if (rule.getChild(i) instanceof TerminalNode token
                    && token.getText().equals(OPENERS.get(closer))) {
                return token.getSymbol();
            }
        }
        return null;
    }

    Diagnostic missingPart(Parser parser, int found) {
        ParserRuleContext rule = parser.getContext();
        IntervalSet expected = parser.getATN().nextTokens(parser.getATN().states.get(parser.getState()));
        boolean wantsName = expected.size() == 1 && expected.contains(grammar.nameKind());
        if (wantsName
                && !tokens.startsLine(found)
                && Character.isLetter(tokens.text(found).codePointAt(0))) {
            return at(SyntaxCode.RESERVED_WORD, found, quote(found) + " is a reserved word, and cannot be a name")
                    .withHint("choose another, such as `" + tokens.text(found) + "_`");
        }
        return missing(SyntaxCode.MISSING_PART, wantsName ? "a name" : grammar.wanted(rule), found)
                .withHint(grammar.hint(rule, tokens, found));
    }

    Diagnostic noStatement(ParserRuleContext rule, int found) {
        Diagnostic problem = switch (tokens.text(found)) {
            case ")", "]", "}" -> at(SyntaxCode.UNEXPECTED_TOKEN, found, "this " + quote(found) + " closes nothing");
            case "else" -> at(SyntaxCode.MISPLACED, found, "this `else` has no `if`");
            default -> at(SyntaxCode.UNEXPECTED_TOKEN, found, "expected a statement, found " + quote(found));
        };
        return problem.withHint(grammar.hint(rule, tokens, found));
    }

    private Diagnostic missing(SyntaxCode code, String what, int found) {
        int end = tokens.span(found - 1).end();
        return problems.error(code, new Span(end, end), "expected " + what + " after " + quote(found - 1));
    }

    private Diagnostic at(SyntaxCode code, int token, String message) {
        return problems.error(code, tokens.span(token), message);
    }

    private String quote(int token) {
        return problems.quote(tokens.span(token));
    }
}
