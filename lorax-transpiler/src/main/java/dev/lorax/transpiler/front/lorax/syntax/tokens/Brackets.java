package dev.lorax.transpiler.front.lorax.syntax.tokens;

import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.*;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.COLON;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.COMMA;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.ELSE_BEFORE_IF;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.FOR;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.GREATER;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.IF;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LEFT_BRACE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LEFT_BRACKET;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LEFT_PAREN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LESS;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.QUESTION;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.RIGHT_BRACE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.RIGHT_BRACKET;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.RIGHT_PAREN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.SEMICOLON;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.WHILE;

import dev.lorax.transpiler.front.TextLimits;
import org.antlr.v4.runtime.misc.IntegerStack;

/**
 * Pairs brackets as the tokens arrive. A bracket that is left open does not steal the closer of a later statement.
 *
 * <p>It also keeps a rough count of depth, so that the scanner can leave a hopeless file early. The parser has
 * the exact rule.
 */
final class Brackets {
    private static final int HOPELESS = 4 * TextLimits.MAX_NESTING;

    private final Tokens tokens;
    private final IntegerStack open = new IntegerStack();
    private int openSlots;
    private int unbracketedDepth;

    Brackets(Tokens tokens) {
        this.tokens = tokens;
    }

    /** Takes the newest token, and tells whether it lies far past the limit of nesting. */
    boolean isTooDeepAfter(int token) {
        int kind = tokens.kind(token);
        int previous = tokens.kind(token - 1);
        if (previous == SEMICOLON && tokens.startsLine(token)) {
            while (!open.isEmpty() && innermost() != LEFT_BRACE && !holdsSemicolons(open.peek())) {
                pop();
            }
        }
        switch (kind) {
            case LEFT_PAREN, LEFT_BRACKET, LEFT_BRACE -> push(token);
            case RIGHT_PAREN -> close(LEFT_PAREN, token);
            case RIGHT_BRACKET -> close(LEFT_BRACKET, token);
            case RIGHT_BRACE -> closeBrace(token);
            case QUESTION, WHILE, FOR -> unbracketedDepth++;
            case IF -> unbracketedDepth += previous == ELSE_BEFORE_IF ? 0 : 1;
            case LESS -> unbracketedDepth += previous == LESS || previous == COMMA ? 1 : 0;
            case COLON, GREATER -> unbracketedDepth = Math.max(0, unbracketedDepth - 1);
            case SEMICOLON -> unbracketedDepth = innermost() == LEFT_PAREN ? unbracketedDepth : 0;
            default -> {}
        }
        return open.size() - (Kinds.fitsConstant(kind) ? openSlots : 0) > HOPELESS || unbracketedDepth > HOPELESS;
    }

    private boolean holdsSemicolons(int parenthesis) {
        return tokens.kind(parenthesis - 1) == FOR || tokens.isName(parenthesis - 1, "try");
    }

    private int innermost() {
        return open.isEmpty() ? Kinds.END : tokens.kind(open.peek());
    }

    private void close(int openerKind, int closer) {
        // In `f(1[2)` the parenthesis closes, and the bracket stays unpaired.
        boolean skipsOne = innermost() != openerKind
                && innermost() != LEFT_BRACE
                && open.size() > 1
                && tokens.kind(open.get(open.size() - 2)) == openerKind;
        if (skipsOne) {
            pop();
        }
        if (innermost() == openerKind) {
            tokens.pair(pop(), closer);
        }
    }

    private void closeBrace(int closer) {
        unbracketedDepth = 0;
        while (!open.isEmpty() && innermost() != LEFT_BRACE) {
            pop();
        }
        close(LEFT_BRACE, closer);
    }

    private void push(int opener) {
        open.push(opener);
        openSlots += followsValue(opener) ? 1 : 0;
    }

    private int pop() {
        int opener = open.pop();
        openSlots -= followsValue(opener) ? 1 : 0;
        return opener;
    }

    private boolean followsValue(int opener) {
        return tokens.kind(opener) == LEFT_BRACKET && tokens.kind(opener - 1) != LEFT_BRACKET;
    }
}
