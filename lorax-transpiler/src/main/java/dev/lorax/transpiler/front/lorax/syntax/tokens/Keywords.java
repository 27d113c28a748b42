package dev.lorax.transpiler.front.lorax.syntax.tokens;

import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.ARROW;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.ASSIGN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.CASE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.CATCH;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.COLON;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.DECREMENT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.DEFAULT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.DO;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.DOT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.DOT_BEFORE_STAR;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.ELSE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.ENUM;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.FINAL;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.FINALLY;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.FOR;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.INCREMENT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LEFT_BRACE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LEFT_BRACKET;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LEFT_PAREN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LESS;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.MINUS;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.NAME;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.RIGHT_BRACE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.RIGHT_PAREN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.SEMICOLON;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.STAR;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.STATIC;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.SWITCH;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.THROW;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.TRY;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.VAR;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.YIELD;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/**
 * Finds the keywords that start a statement or a declaration, before parsing begins. None is reserved, so each is one only
 * where the text could not be a valid program with a name in its place.
 */
final class Keywords {
    private static final int LONGEST = "finally".length();
    private static final Set<String> FOLLOW_A_VARIABLE = Set.of("in", "instanceof", "when", "as");

    private final Tokens tokens;
    private final Lookahead ahead;
    private int braces;

    /** The brackets that are open here and have a partner, innermost first. */
    private final Deque<Integer> open = new ArrayDeque<>();

    private final Set<Integer> switchBodies = new HashSet<>();

    /** The end of the outermost switch that has begun. */
    private int switchEnd;

    Keywords(Tokens tokens) {
        this.tokens = tokens;
        this.ahead = new Lookahead(tokens);
    }

    void relabel() {
        for (int token = tokens.first(); token < tokens.size(); token++) {
            int kind = kind(token);
            braces += kind == LEFT_BRACE ? 1 : kind == RIGHT_BRACE ? -1 : 0;
            if (!open.isEmpty() && tokens.closer(open.peek()) <= token) {
                open.pop();
            } else if (tokens.closer(token) > token) {
                open.push(token);
            }
            if (kind == DOT && kind(token + 1) == STAR && kind(token + 2) == SEMICOLON) {
                tokens.relabel(token, DOT_BEFORE_STAR);
            } else if (kind == NAME && kind(token - 1) != DOT && tokens.end(token) - tokens.start(token) <= LONGEST) {
                tokens.relabel(token, keyword(token));
                if (kind(token) == SWITCH) {
                    switchEnd = Math.max(switchEnd, endOfBody(token));
                    switchBodies.add(tokens.after(token + 1));
                }
            }
        }
    }

    private int kind(int token) {
        return tokens.kind(token);
    }

    private int endOfBody(int word) {
        int closer = tokens.closer(tokens.after(word + 1));
        return closer == Tokens.NONE ? tokens.size() : closer;
    }

    private int keyword(int word) {
        int next = kind(word + 1);
        boolean hasBlock = next == LEFT_BRACE || ahead.hasBody(word);
        return switch (tokens.text(word)) {
            case "switch" -> either(ahead.hasBody(word) && !hasParameters(word), SWITCH);
            case "case" ->
                either(
                        mayStartArm(word)
                                && (startsStatement(word) || tokens.startsLine(word))
                                && ahead.armArrow(word) != Tokens.NONE,
                        CASE);
            case "default" ->
                either(mayStartArm(word) && startsStatement(word) && (next == ARROW || next == COLON), DEFAULT);
            case "yield" -> either(word < switchEnd && startsStatement(word) && isFollowedByOwnPart(word), YIELD);
            case "do" -> either(startsStatement(word) && isFollowedByOwnPart(word), DO);
            case "throw" -> either(startsStatement(word) && isFollowedByOwnPart(word), THROW);
            case "try" -> either(startsStatement(word) && hasBlock, TRY);
            case "catch" -> either(startsStatement(word) && hasBlock, CATCH);
            case "finally" -> either(startsStatement(word) && next == LEFT_BRACE, FINALLY);
            case "enum" -> either(next == NAME && kind(word + 2) == LEFT_BRACE, ENUM);
            case "final" -> either(isFollowedByType(word) && !tokens.words().namesType("final"), FINAL);
            case "static" -> either(tokens.isName(word - 1, "import") && next == NAME, STATIC);
            case "var" -> either(next == LEFT_PAREN && unpacks(word), VAR);
            default -> NAME;
        };
    }

    /** Within other brackets, as in a dict, only the start of a line counts: there a closing one may be missing. */
    private boolean mayStartArm(int word) {
        boolean isAmongArms = kind(word - 1) != ARROW && (open.isEmpty() || switchBodies.contains(open.peek()));
        return word < switchEnd && (isAmongArms || tokens.startsLine(word));
    }

    private static int either(boolean isKeyword, int keyword) {
        return isKeyword ? keyword : NAME;
    }

    private boolean hasParameters(int function) {
        int name = ahead.afterType(function + 2);
        return kind(function + 2) == RIGHT_PAREN
                || (tokens.isName(function + 2, "final") && isFollowedByType(function + 2))
                || (kind(name) == NAME && !ahead.isCreation(function + 2) && !ahead.isInstanceTest(name));
    }

    private boolean startsStatement(int token) {
        return braces > 0
                && switch (kind(token - 1)) {
                    case SEMICOLON, LEFT_BRACE, RIGHT_BRACE, RIGHT_PAREN, ELSE, ARROW, COLON, DO -> true;
                    default -> false;
                };
    }

    /** Whether the body of a {@code do}, or the value of a {@code throw} or a {@code yield}, follows. */
    private boolean isFollowedByOwnPart(int word) {
        int next = kind(word + 1);
        return switch (next) {
            case NAME -> !tokens.words().namesType(tokens.text(word)) && !tokens.isName(word + 1, "instanceof");
            case LEFT_PAREN, LEFT_BRACKET, MINUS, LESS, INCREMENT, DECREMENT, SEMICOLON ->
                !tokens.words().mayBeName(word);
            default -> Kinds.startsStatement(next);
        };
    }

    private boolean isFollowedByType(int word) {
        return Kinds.isTypeWord(kind(word + 1))
                || (kind(word + 1) == NAME
                        && !FOLLOW_A_VARIABLE.contains(tokens.text(word + 1))
                        && kind(ahead.afterType(word + 1)) == NAME);
    }

    private boolean unpacks(int word) {
        int next = tokens.after(word + 1);
        return kind(word - 2) == FOR
                ? kind(next) == COLON || tokens.isName(next, "in")
                : kind(next) == ASSIGN && startsStatement(word);
    }
}
