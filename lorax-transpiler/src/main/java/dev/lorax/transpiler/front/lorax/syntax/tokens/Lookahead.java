package dev.lorax.transpiler.front.lorax.syntax.tokens;

import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.*;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.AND;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.ARROW;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.ASSIGN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.AT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.COLON;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.COMMA;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.DOT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.EQUAL;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.FINAL;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.GREATER;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.HASH;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LEFT_BRACE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LEFT_BRACKET;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LEFT_PAREN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LESS;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.MINUS;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.NAME;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.NOT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.NOT_EQUAL;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.OR;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.PERCENT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.PLUS;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.QUESTION;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.RIGHT_BRACE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.RIGHT_BRACKET;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.RIGHT_PAREN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.SEMICOLON;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.STAR;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.SWITCH;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.TILDE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.TREE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.VAR;
import static dev.lorax.transpiler.front.lorax.syntax.tokens.Tokens.NONE;

import dev.lorax.transpiler.front.TextLimits;
import dev.lorax.transpiler.source.Dialect;

/**
 * Tells what starts at a token, where the token alone does not. Each answer leaps over paired brackets, so that no text
 * is read again for each level of nesting. Text that fits no reading gets the one with the best error message.
 */
public final class Lookahead {
    private final Tokens tokens;

    public Lookahead(Tokens tokens) {
        this.tokens = tokens;
    }

    private int kind(int token) {
        return tokens.kind(token);
    }

    /** The token after the type that starts here, or {@link Tokens#NONE}. */
    int afterType(int first) {
        int start = kind(first) == FINAL ? first + 1 : first;
        int depth = 0;
        int token = start;
        boolean mayHaveParentheses = false;
        while (kind(token) == NAME || Kinds.isTypeWord(kind(token))) {
            mayHaveParentheses |= kind(token) == TREE || tokens.isName(token, "func");
            token++;
            while (kind(token) == DOT && isPartOfPath(token + 1)) {
                token += 2;
            }
            if (kind(token) == LESS) {
                depth++;
                token++;
                continue;
            }
            token = afterParentheses(token, depth > 0 ? mayHaveParentheses : kind(start) == TREE);
            while (depth > 0 && kind(token) == GREATER) {
                depth--;
                token = afterParentheses(token + 1, depth > 0 ? mayHaveParentheses : kind(start) == TREE);
            }
            if (depth == 0) {
                return token;
            }
            if (kind(token++) != COMMA) {
                break;
            }
        }
        return NONE;
    }

    private boolean isPartOfPath(int token) {
        return kind(token) == NAME
                || (Kinds.isReserved(kind(token)) && (!tokens.startsLine(token) || kind(token + 1) == DOT));
    }

    /** Passes a degree, or the parameters of a function type. */
    private int afterParentheses(int start, boolean areAllowed) {
        int token = start;
        while (areAllowed && kind(token) == LEFT_PAREN && tokens.closer(token) != NONE) {
            token = tokens.after(token);
        }
        return token;
    }

    public boolean isDeclaration(int start) {
        if (kind(start) == FINAL) {
            return true;
        } else if (Kinds.isTypeWord(kind(start))) {
            return kind(start) == TREE || kind(start + 1) != LEFT_PAREN;
        }
        if (kind(start) != NAME || isCreation(start)) {
            return false;
        }
        if (kind(start + 1) == LESS && Kinds.isTypeWord(kind(start + 2)) && kind(start + 3) != LEFT_PAREN) {
            return true;
        }
        int name = afterType(start);
        if (kind(name) != NAME) {
            return Kinds.isReserved(kind(name)) && kind(name + 1) == ASSIGN && !tokens.startsLine(name);
        }
        if (isInstanceTest(name)) {
            return false;
        }
        // Only where `tree` is not reserved does `tree<int> t(2)` come this far.
        if (tokens.isName(start, "tree") && kind(name - 1) == GREATER) {
            return true;
        }
        return switch (kind(name + 1)) {
            case SEMICOLON, COMMA, ASSIGN -> true;
            // `a < b > c + 1` compares, and in `x`, new line, `f()` a semicolon is missing.
            default ->
                kind(name - 1) == GREATER
                        ? tokens.startsLine(name + 1) && !continuesExpression(name + 1)
                        : !tokens.startsLine(name);
        };
    }

    /** Whether a name that could be the one declared is an {@code instanceof} before its pattern. */
    boolean isInstanceTest(int name) {
        int next = kind(name + 1);
        return tokens.isName(name, "instanceof")
                && (Kinds.isLiteral(next)
                        || Kinds.isTypeWord(next)
                        || (kind(name - 1) == NAME && (next == LESS || next == MINUS))
                        || (next == NAME && !tokens.isName(name + 1, "in")));
    }

    /** Whether a parenthesis opens a cast. {@code (a) - b} subtracts and {@code (f)(x)} calls, but {@code (A)(B) x} casts twice. */
    public boolean isCast(int start) {
        int type = start;
        // Each cast of a row looks along the rest of it, so there is a limit.
        for (int casts = 0; casts < TextLimits.MAX_NESTING && enclosesType(type); casts++) {
            int operand = tokens.after(type);
            // Further on, `(double)` may pass the conversion to a function.
            if (isSurelyType(type) || (type == start && isConversionName(type + 1))) {
                return Kinds.startsExpression(kind(operand));
            } else if (isLambda(operand) || kind(operand) != LEFT_PAREN) {
                return !tokens.startsLine(operand) && (isLambda(operand) || cannotFollowOperand(operand));
            }
            type = operand;
        }
        return false;
    }

    private boolean enclosesType(int parenthesis) {
        return kind(parenthesis) == LEFT_PAREN
                && tokens.closer(parenthesis) != NONE
                && afterType(parenthesis + 1) == tokens.closer(parenthesis)
                && tokens.dialect() != Dialect.PROPOSAL;
    }

    /** Whether the type in these parentheses could not be a variable as well. */
    private boolean isSurelyType(int parenthesis) {
        return Kinds.isTypeWord(kind(parenthesis + 1)) || kind(tokens.closer(parenthesis) - 1) == GREATER;
    }

    /** The two conversions whose names are not reserved, unless the file has taken the name here. */
    private boolean isConversionName(int token) {
        return (tokens.isName(token, "double") || tokens.isName(token, "long"))
                && !tokens.words().mayBeName(token);
    }

    private boolean cannotFollowOperand(int token) {
        return switch (kind(token)) {
            case NAME -> !tokens.isName(token, "instanceof");
            case SWITCH, NOT, TILDE -> true;
            default -> Kinds.isLiteral(kind(token)) || Kinds.isTypeWord(kind(token));
        };
    }

    /** Whether the pattern that starts here is a type, with or without a name after it. */
    public boolean isTypePattern(int start) {
        int name = afterType(start);
        return Kinds.isTypeWord(kind(start))
                || (kind(name) == NAME && !tokens.isName(name, "as") && !tokens.isName(name, "when"))
                || (name != NONE && kind(start + 1) == LESS);
    }

    /** The arrow after the patterns and the guard of a case, the colon that Java's older form has there, or {@link Tokens#NONE}. */
    public int armArrow(int word) {
        int colon = NONE;
        int token = word + 1;
        for (; kind(token) != ARROW; token = tokens.after(token)) {
            colon = colon == NONE && kind(token) == COLON ? token : colon;
            if (kind(token) == Kinds.END
                    || kind(token) == SEMICOLON
                    || (kind(token) == ASSIGN && kind(token - 1) != GREATER)
                    || Kinds.isCloser(kind(token))) {
                return colon;
            }
        }
        return token;
    }

    public boolean isCreation(int start) {
        return tokens.isName(start, "new") && kind(start + 1) == NAME;
    }

    /** The name of the function that is declared here, or {@link Tokens#NONE}. */
    public int functionName(int start) {
        int result = start;
        if (kind(start) == LESS) {
            do {
                result += 2;
            } while (kind(result) == COMMA);
            result++;
        }
        int name = afterType(result);
        if (name == NONE || kind(name + 1) != LEFT_PAREN || (kind(name) != NAME && !Kinds.isReserved(kind(name)))) {
            return NONE;
        }
        boolean isDegree = kind(result) == TREE || Kinds.isLiteral(kind(name + 2)) || kind(name + 2) == STAR;
        boolean hasParameters =
                kind(name + 2) == RIGHT_PAREN || (kind(afterType(name + 2)) == NAME && !isCreation(name + 2));
        return !isDegree || hasParameters || hasBody(name) ? name : NONE;
    }

    /** Whether parentheses and then a brace follow the name. */
    public boolean hasBody(int name) {
        return kind(name + 1) == LEFT_PAREN && kind(tokens.after(name + 1)) == LEFT_BRACE;
    }

    /** Whether a function of the proposal dialect starts here. One whose parenthesis is left open counts. */
    public boolean isTemplate(int start) {
        return tokens.dialect() == Dialect.PROPOSAL
                && kind(start) == NAME
                && kind(start + 1) == LEFT_PAREN
                && (hasBody(start) || (tokens.isAtMargin(start) && tokens.closer(start + 1) == NONE));
    }

    public boolean isRecord(int start) {
        return tokens.isName(start, "record") && kind(start + 2) == LEFT_PAREN;
    }

    public boolean isLambda(int start) {
        return (kind(start) == NAME || kind(start) == LEFT_PAREN) && kind(tokens.after(start)) == ARROW;
    }

    public boolean isElementType(int start) {
        return kind(start) == LESS && Kinds.isTypeWord(kind(start + 1)) && kind(start + 2) == GREATER;
    }

    /** Whether a statement that starts here is a block. {@code { f() }} is taken for one that lacks a semicolon. */
    public boolean isBlockStatement(int start) {
        if (kind(start) != LEFT_BRACE) {
            return false;
        }
        int next = tokens.after(start);
        boolean isUsed = continuesExpression(next) || (kind(next) == SEMICOLON && !isEmptyNest(start));
        return !isUsed || holdsStatements(start);
    }

    /** Whether a lambda's body is a block. In {@code x -> {x}} it is a list. */
    public boolean isBlockBody(int start) {
        if (kind(start) != LEFT_BRACE) {
            return false;
        }
        int next = tokens.after(start);
        return holdsStatements(start) || (isEmptyNest(start) && (kind(next) == COMMA || !continuesExpression(next)));
    }

    /** Whether the token goes on with an expression, and could not start a statement instead. */
    private boolean continuesExpression(int token) {
        return switch (kind(token)) {
            case DOT, HASH, PERCENT, AT, PLUS, EQUAL, NOT_EQUAL, QUESTION, COMMA, AND, OR, GREATER -> true;
            case LEFT_BRACKET -> kind(token + 1) != RIGHT_BRACKET || kind(token + 2) != LEFT_PAREN;
            default -> false;
        };
    }

    /** Whether braces hold nothing but braces, and so are both a block and a list. */
    private boolean isEmptyNest(int start) {
        int token = start;
        while (token < tokens.closer(start) && (kind(token) == LEFT_BRACE || kind(token) == RIGHT_BRACE)) {
            token++;
        }
        return token == tokens.closer(start);
    }

    /** Whether braces hold something that no list can. */
    private boolean holdsStatements(int start) {
        int end = tokens.closer(start);
        for (int token = start + 1; token < end; ) {
            if (kind(token) == SEMICOLON
                    || (kind(token) == SWITCH && kind(token - 1) == LEFT_BRACE)
                    || (Kinds.isStatementWord(kind(token)) && kind(token - 1) != DOT)) {
                return true;
            }
            // Braces are entered, as they may be an inner block, unless they are a lambda's.
            token = kind(token) == LEFT_BRACE && kind(token - 1) != ARROW ? token + 1 : tokens.after(token);
        }
        return end == NONE;
    }

    /** The {@code in} of a loop's header, or the colon that Java has there, or {@link Tokens#NONE}. */
    public int eachSeparator(int parenthesis) {
        if (kind(parenthesis) != LEFT_PAREN) {
            return NONE;
        }
        int parts = parenthesis + (kind(parenthesis + 1) == VAR ? 2 : 1);
        if (kind(parts) == LEFT_PAREN) {
            return isSeparator(tokens.after(parts)) ? tokens.after(parts) : NONE;
        }
        int name = afterType(parenthesis + 1);
        if (kind(name) == NAME) {
            int next = name + 1;
            if (kind(parenthesis + 1) == TREE) {
                next = afterParentheses(kind(next) == LESS ? afterType(next + 1) + 1 : next, true);
            }
            // In `for (x in in)` and `for (x in in.next)` the second `in` is a name.
            boolean isSource = name == parenthesis + 2
                    && kind(name - 1) == NAME
                    && tokens.isName(name, "in")
                    && kind(next + 1) != NAME
                    && kind(next + 1) != LEFT_BRACE;
            if (isSeparator(next) && !isSource) {
                return next;
            }
        }
        int afterIn = kind(parenthesis + 3);
        boolean declaresIn = afterIn == ASSIGN || afterIn == SEMICOLON || afterIn == COMMA;
        return kind(parenthesis + 1) == NAME && isSeparator(parenthesis + 2) && !declaresIn ? parenthesis + 2 : NONE;
    }

    private boolean isSeparator(int token) {
        return tokens.isName(token, "in") || kind(token) == COLON;
    }
}
