package dev.lorax.transpiler.front.treepp.syntax;

import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.NAME;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.front.SyntaxCode;
import dev.lorax.transpiler.front.SyntaxProblems;
import dev.lorax.transpiler.front.antlr.OneTokenPredictor;
import dev.lorax.transpiler.front.antlr.TokenList;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.BlockContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.FileContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.StatementContext;
import java.util.HashSet;
import java.util.Set;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.InputMismatchException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.misc.IntervalSet;

/**
 * Gives one error for each mistake. A token that is plainly missing is supplied; after any other error the rest of the
 * statement is skipped.
 */
final class Recovery extends DefaultErrorStrategy {
    private final TokenList tokens;
    private final SyntaxProblems problems;
    private final SyntaxErrors errors;
    private final Set<String> skippedNames = new HashSet<>();
    /** Reserved words that have been reported as names, whose uses would fail as well. */
    private final Set<String> misusedWords = new HashSet<>();

    private int lastError = TokenList.NONE;
    private int surplusBraces;

    Recovery(TokenList tokens, SyntaxProblems problems) {
        this.tokens = tokens;
        this.problems = problems;
        this.errors = new SyntaxErrors(tokens, problems);
        for (int token = 0; token < tokens.last(); token++) {
            surplusBraces += isAny(token, "}") ? 1 : isAny(token, "{") ? -1 : 0;
        }
    }

    Set<String> skippedNames() {
        return skippedNames;
    }

    /** Before each statement of a list, passes over what cannot start one. */
    @Override
    public void sync(Parser parser) {
        ParserRuleContext rule = parser.getContext();
        int state = parser.getATN().states.get(parser.getState()).getStateType();
        boolean isBetweenStatements = (rule instanceof FileContext || rule instanceof BlockContext)
                && (state == ATNState.STAR_LOOP_ENTRY || state == ATNState.STAR_LOOP_BACK);
        while (isBetweenStatements && !canGoOn(parser)) {
            int found = here(parser);
            report(errors.noStatement(rule, found), found);
            parser.getInputStream().seek(isAny(found, ")]}") ? found + 1 : skip(found, found));
        }
    }

    private boolean canGoOn(Parser parser) {
        int next = tokens.kind(here(parser));
        return next == Token.EOF || OneTokenPredictor.expected(parser).contains(next);
    }

    @Override
    public Token recoverInline(Parser parser) {
        int found = here(parser);
        IntervalSet expected = OneTokenPredictor.expected(parser);
        String literal = expected.size() == 1 ? parser.getVocabulary().getLiteralName(expected.getMinElement()) : null;
        if (literal == null) {
            throw new InputMismatchException(parser);
        }
        String wanted = literal.substring(1, literal.length() - 1);
        report(errors.missingToken(wanted, parser.getContext(), found), found);
        if (!isPlainlyMissing(wanted, found)) {
            throw new InputMismatchException(parser);
        }
        surplusBraces -= wanted.equals("{") ? 1 : 0;
        return new CommonToken(expected.getMinElement(), wanted);
    }

    private boolean isPlainlyMissing(String wanted, int found) {
        return tokens.kind(found) != TokenList.FAULTY
                && switch (wanted) {
                    case ";" -> tokens.startsLine(found) || isAny(found, "}");
                    case ")" -> isAny(found, "{");
                    case "{" -> surplusBraces > 0;
                    default -> false;
                };
    }

    /** Each rule that the exception leaves calls this, the innermost first. */
    @Override
    public void reportError(Parser parser, RecognitionException error) {
        int found = here(parser);
        if (found != lastError) {
            Diagnostic problem = errors.missingPart(parser, found);
            report(problem, found);
            if (problem.code() == SyntaxCode.RESERVED_WORD) {
                misusedWords.add(tokens.text(found));
            }
        }
    }

    /** A statement is the rule that an error gives up. It is left with an {@code exception}, and in any state. */
    @Override
    public void recover(Parser parser, RecognitionException error) {
        ParserRuleContext rule = parser.getContext();
        if (!(rule instanceof StatementContext)) {
            throw error;
        }
        parser.getInputStream().seek(skip(rule.getStart().getTokenIndex(), here(parser)));
    }

    private void report(Diagnostic problem, int found) {
        boolean isExplained = found == lastError
                || tokens.kind(found) == TokenList.FAULTY
                || tokens.kind(found - 1) == TokenList.FAULTY
                || misusedWords.contains(tokens.text(found))
                || misusedWords.contains(tokens.text(found - 1));
        lastError = found;
        if (!isExplained) {
            problems.report(problem);
        }
    }

    /** Gives the token after the statement that starts at one token and is wrong at another. */
    private int skip(int first, int wrong) {
        int indent = tokens.indent(first);
        int end = first;
        for (boolean hasEnded = false; !hasEnded && tokens.kind(end) != Token.EOF; ) {
            if (end >= wrong && (isAny(end, "}") || (end > first && startsAnother(end, indent)))) {
                break;
            }
            end = tokens.after(end);
            hasEnded = end > wrong && isAny(end - 1, ";}") && !continuesStatement(end);
        }
        for (int token = first; token < end; token++) {
            if (tokens.kind(token) == NAME) {
                skippedNames.add(tokens.text(token));
            }
        }
        return end;
    }

    private boolean startsAnother(int token, int indent) {
        return tokens.startsLine(token)
                && tokens.indent(token) <= indent
                && Character.isLetter(tokens.text(token).codePointAt(0))
                && !continuesStatement(token);
    }

    private boolean continuesStatement(int token) {
        return tokens.text(token).equals("else") || isAny(token, ",;)]");
    }

    private boolean isAny(int token, String signs) {
        return tokens.text(token).length() == 1 && signs.contains(tokens.text(token));
    }

    private static int here(Parser parser) {
        return parser.getInputStream().index();
    }
}
