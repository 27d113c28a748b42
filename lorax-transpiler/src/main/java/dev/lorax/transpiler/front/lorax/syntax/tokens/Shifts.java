package dev.lorax.transpiler.front.lorax.syntax.tokens;

import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.ASSIGN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.AT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.DECREMENT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.FALSE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.GREATER;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.INCREMENT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.JOINED;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LEFT_BRACE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LESS;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LESS_EQUAL;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.NAME;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.NOT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.SEMICOLON;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.SHIFT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.SHIFT_ASSIGN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.TILDE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.TRUE;

import java.util.stream.IntStream;

/** Tells the signs that touch to make a shift from brackets and comparisons that only stand side by side. */
public final class Shifts {
    private Shifts() {}

    /** Relabels a shift, or an assignment with one, if it starts at this operator. */
    public static void relabel(Tokens tokens, int first) {
        int last = first;
        if (tokens.kind(first) == GREATER) {
            while (last < first + 2 && isJoined(tokens, last + 1, GREATER)) {
                last++;
            }
            last += last > first && isJoined(tokens, last + 1, ASSIGN) ? 1 : 0;
        } else if (tokens.kind(first) == LESS
                && (isJoined(tokens, first + 1, LESS_EQUAL)
                        || (isJoined(tokens, first + 1, LESS) && !opensLiteral(tokens, first + 1)))) {
            last++;
        }
        if (last > first) {
            tokens.relabel(first, tokens.text(last).endsWith("=") ? SHIFT_ASSIGN : SHIFT);
            IntStream.rangeClosed(first + 1, last).forEach(token -> tokens.relabel(token, JOINED));
        }
    }

    private static boolean isJoined(Tokens tokens, int token, int kind) {
        return tokens.kind(token) == kind && tokens.touchesPrevious(token);
    }

    /** {@code a <<1, 2>} compares with a tuple, and {@code a <<int>6[]} with a tree. */
    private static boolean opensLiteral(Tokens tokens, int opener) {
        if (new Lookahead(tokens).isElementType(opener)) {
            return true;
        }
        int depth = 0;
        boolean followsOperand = false;
        for (int token = opener; ; token = tokens.after(token)) {
            int kind = tokens.kind(token);
            if (kind == Kinds.END
                    || kind == SEMICOLON
                    || Kinds.isCloser(kind)
                    || kind == LESS_EQUAL
                    || (kind == LESS && followsOperand)) {
                return false;
            }
            depth += kind == LESS ? 1 : kind == GREATER ? -1 : 0;
            if (depth == 0) {
                return mayFollowTuple(tokens, token + 1);
            }
            followsOperand = kind == GREATER
                    || kind == AT
                    || kind == NAME
                    || Kinds.isLiteral(kind)
                    || Kinds.isOpener(kind)
                    || kind == INCREMENT
                    || kind == DECREMENT;
        }
    }

    /** {@code a << b >> c} could compare {@code a < <b>} with {@code c}, but only if that is a {@code bool}. */
    private static boolean mayFollowTuple(Tokens tokens, int token) {
        int kind = tokens.kind(token);
        if (isJoined(tokens, token, GREATER)) {
            int right = tokens.kind(token + (tokens.kind(token + 1) == ASSIGN ? 2 : 1));
            return right == TRUE || right == FALSE || right == NOT;
        }
        return kind != NAME
                && kind != LEFT_BRACE
                && kind != TILDE
                && kind != ASSIGN
                && !Kinds.isLiteral(kind)
                && !Kinds.isTypeWord(kind);
    }
}
