package dev.lorax.transpiler.front.lorax.syntax.recovery;

import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.ASSIGN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.CASE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.CATCH;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.COLON;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.COMMA;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.DEFAULT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.ELSE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.ELSE_BEFORE_IF;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.FINALLY;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.GREATER;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.HASH;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LEFT_BRACE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LEFT_BRACKET;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LEFT_PAREN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LESS;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.NAME;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.RIGHT_BRACE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.RIGHT_BRACKET;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.RIGHT_PAREN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.SEMICOLON;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.TUPLE_END;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.*;
import static dev.lorax.transpiler.front.lorax.syntax.tokens.Tokens.NONE;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.front.SyntaxProblems;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.ArgumentsContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.ArmContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.BlockContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.BodyContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.ConditionContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.EachHeaderContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.ForHeaderContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.ForLoopContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.FunctionContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.ParametersContext;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Cursor;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Kinds;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Lookahead;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Tokens;
import java.util.function.Supplier;
import org.antlr.v4.runtime.InputMismatchException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.tree.TerminalNode;

/**
 * Gets the parser past an error within a statement or declaration. A missing token is taken as read; text that does not
 * belong is skipped up to the closing bracket or the statement's end. After one error the rest of a statement draws no
 * other.
 */
public final class Recovery {
    private final Cursor cursor;
    private final Tokens tokens;
    private final SyntaxProblems problems;
    private final Damage damage;
    private final Lookahead ahead;
    private final SyntaxErrors errors;
    private boolean isQuiet;
    private int statementStart;
    private int lastError = NONE;

    public Recovery(Cursor cursor, Tokens tokens, SyntaxProblems problems, Damage damage) {
        this.cursor = cursor;
        this.tokens = tokens;
        this.problems = problems;
        this.damage = damage;
        this.ahead = new Lookahead(tokens);
        this.errors = new SyntaxErrors(tokens, problems);
    }

    /** Thrown within a rule, this ends it with what it has read so far. */
    public static RecognitionException abandonRule(Parser parser) {
        return new InputMismatchException(parser);
    }

    public void startAfresh(ParserRuleContext statement) {
        // A body that starts right at its header's error is most likely the rest of that header.
        isQuiet = statement.getParent() instanceof BodyContext && lastError == cursor.index();
        statementStart = cursor.index();
    }

    /** Reports an error at the start of a statement or declaration, unless the one before has just failed there. */
    void reportAfresh(Supplier<Diagnostic> problem) {
        // An `else` may have lost its `if` to the error before it.
        isQuiet &= cursor.LA(1) == ELSE || cursor.LA(1) == ELSE_BEFORE_IF;
        statementStart = cursor.index();
        report(problem);
    }

    /** What fails next follows from an earlier error. */
    void keepQuiet() {
        isQuiet = true;
    }

    private void report(Supplier<Diagnostic> problem) {
        int here = cursor.index();
        if (!isQuiet && here != lastError && !tokens.isAnyFaulty(Math.min(statementStart, here - 1), here)) {
            problems.report(problem.get());
        }
        isQuiet = true;
        lastError = here;
        damage.errorBefore(here);
    }

    /** No alternative of the rule starts with the next token. */
    public void lacks(ParserRuleContext rule) {
        int here = cursor.index();
        report(() -> errors.missingPart(rule, here));
        if (rule instanceof ForLoopContext) {
            do {
                skipStatement();
            } while (!tokens.startsLine(cursor.index()) && cursor.LA(1) != RIGHT_BRACE);
        } else if (!endsExpression(tokens.kind(here)) && !tokens.startsLine(here)) {
            damage.strayOperator(here);
        }
    }

    private static boolean endsExpression(int kind) {
        return kind == COMMA || kind == SEMICOLON || kind == COLON || Kinds.isCloser(kind);
    }

    /** Skips the rest of a statement. */
    void skipStatement() {
        int end = endOfStatement(cursor.index());
        cursor.seek(tokens.kind(end) == SEMICOLON ? end + 1 : end);
    }

    /** Only a conversion lets a type's word start an operand. */
    public void refuseTypeAsValue(Parser parser) {
        if (Kinds.isTypeWord(cursor.LA(1)) && cursor.LA(2) != LEFT_PAREN) {
            throw abandonRule(parser);
        }
    }

    /** Reports that the next token is not of the kind wanted, and tells whether it could move on to one that is. */
    public boolean reaches(int wanted, Parser parser) {
        ParserRuleContext rule = parser.getContext();
        int here = cursor.index();
        switch (wanted) {
            case SEMICOLON -> endStatement(rule, here);
            case RIGHT_PAREN, RIGHT_BRACKET, RIGHT_BRACE, GREATER, TUPLE_END -> close(wanted, rule, here);
            case NAME -> name(rule, here);
            case LEFT_BRACE -> {
                report(() -> errors.missingToken(wanted, rule, here));
                skipToBrace(here);
                boolean bodyFollows =
                        Kinds.startsStatement(cursor.LA(1)) && cursor.LA(1) != SEMICOLON && !tokens.isAtMargin(here);
                if (cursor.LA(1) != LEFT_BRACE && !bodyFollows) {
                    throw abandonRule(parser);
                }
            }
            default -> {
                report(() -> errors.missingToken(wanted, rule, here));
                if (rule instanceof ArgumentsContext
                        || rule instanceof ParametersContext
                        || rule instanceof ArmContext) {
                    damage.cutAfter(here - 1);
                    throw abandonRule(parser);
                }
            }
        }
        return cursor.LA(1) == wanted;
    }

    private void name(ParserRuleContext rule, int here) {
        int kind = tokens.kind(here);
        if (Kinds.isReserved(kind) && !tokens.startsLine(here) && tokens.kind(here + 1) != NAME) {
            report(() -> errors.reservedWord(here));
            tokens.relabel(here, NAME);
        } else {
            report(() -> errors.missingName(rule, here));
        }
    }

    private void endStatement(ParserRuleContext rule, int here) {
        if (rule instanceof ForHeaderContext) {
            report(() -> errors.missingToken(SEMICOLON, rule, here));
            damage.cutAfter(here - 1);
        } else if (startsAnother(here) || (!isQuiet && startsAnotherOnSameLine(here))) {
            report(() -> errors.missingToken(SEMICOLON, rule, here));
        } else {
            report(() -> errors.unexpected(SEMICOLON, rule, here));
            skipTo(endOfStatement(here));
        }
    }

    /** Whether the statement before this token has surely ended. */
    private boolean startsAnother(int token) {
        int kind = tokens.kind(token);
        return kind == Kinds.END
                || kind == RIGHT_BRACE
                || kind == CASE
                || kind == DEFAULT
                || (Kinds.isStatementWord(kind) && tokens.kind(token + 1) != SEMICOLON)
                || (tokens.startsLine(token) && (Kinds.startsStatement(kind) || Kinds.isStatementWord(kind)));
    }

    private boolean startsAnotherOnSameLine(int token) {
        int previous = tokens.kind(token - 1);
        int next = tokens.kind(token + 1);
        return (previous == RIGHT_PAREN || Kinds.isLiteral(previous))
                && !ForeignSyntax.isOperatorWord(tokens.text(token))
                && (ahead.isDeclaration(token)
                        || (tokens.kind(token) == NAME && (next == ASSIGN || next == LEFT_PAREN)));
    }

    /** The semicolon that ends a faulty statement, or if it has none, the token after it. */
    private int endOfStatement(int from) {
        int token = from;
        while (tokens.kind(token) != SEMICOLON && tokens.kind(token) != RIGHT_BRACE && token < tokens.size()) {
            boolean isNext = tokens.kind(token - 1) == RIGHT_BRACE
                    ? !isFurtherClause(token)
                    : Kinds.isStatementWord(tokens.kind(token)) || tokens.kind(from) == HASH;
            if (token > from && tokens.startsLine(token) && (isNext || ahead.isDeclaration(token))) {
                break;
            }
            token = tokens.after(token);
        }
        return token;
    }

    private boolean isFurtherClause(int token) {
        int kind = tokens.kind(token);
        return kind == ELSE || kind == ELSE_BEFORE_IF || kind == CATCH || kind == FINALLY;
    }

    private void close(int wanted, ParserRuleContext rule, int here) {
        int opener = opener(wanted, rule);
        int closer = tokens.closer(opener);
        if (closer > here && !(rule instanceof BlockContext) && !isAnOuterCloser(wanted, here)) {
            report(() -> errors.unexpected(wanted, rule, here));
            skipTo(closer);
            return;
        }
        report(() -> errors.unclosed(wanted, opener, rule, here));
        if ((rule.getParent() instanceof FunctionContext && wanted == RIGHT_PAREN) || isHeader(rule)) {
            skipToBrace(here);
        } else if (tokens.kind(here) == RIGHT_BRACKET && wanted == RIGHT_PAREN && tokens.kind(here + 1) == SEMICOLON) {
            cursor.seek(here + 1);
        }
    }

    /** An unclosed list takes the brace of the block round it for its own. */
    private boolean isAnOuterCloser(int wanted, int here) {
        int kind = tokens.kind(here);
        return wanted == RIGHT_BRACE && (kind == RIGHT_PAREN || (kind == SEMICOLON && tokens.startsLine(here + 1)));
    }

    private static boolean isHeader(ParserRuleContext rule) {
        return rule instanceof ConditionContext
                || rule instanceof ForHeaderContext
                || rule instanceof EachHeaderContext;
    }

    private static int opener(int closer, ParserRuleContext rule) {
        int kind = switch (closer) {
            case RIGHT_PAREN -> LEFT_PAREN;
            case RIGHT_BRACKET -> LEFT_BRACKET;
            case RIGHT_BRACE -> LEFT_BRACE;
            default -> LESS;
        };
        TerminalNode opener = rule.getToken(kind, 0);
        return opener == null ? NONE : opener.getSymbol().getTokenIndex();
    }

    /** Skips the rest of a header, if its body's brace is on this line or starts the next. */
    private void skipToBrace(int from) {
        int token = from;
        while (tokens.kind(token) != LEFT_BRACE && !tokens.startsLine(token)) {
            token = tokens.after(token);
        }
        if (tokens.kind(token) == LEFT_BRACE) {
            skipTo(token);
        }
    }

    private void skipTo(int token) {
        if (token > cursor.index()) {
            damage.cutAfter(cursor.index() - 1);
            cursor.seek(token);
        }
    }
}
