package dev.lorax.transpiler.front.treepp.syntax;

import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.FOR;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.LEFT_BRACE;

import dev.lorax.transpiler.front.SyntaxProblems;
import dev.lorax.transpiler.front.TextLimits;
import dev.lorax.transpiler.front.antlr.TokenList;
import org.antlr.v4.runtime.misc.IntegerStack;

/** Pairs brackets as the tokens arrive, and gives up at once where they nest too deep. */
final class Brackets {
    private final TokenList tokens;
    private final SyntaxProblems problems;
    private final IntegerStack open = new IntegerStack();
    private int openBraces;

    Brackets(TokenList tokens, SyntaxProblems problems) {
        this.tokens = tokens;
        this.problems = problems;
    }

    /** Takes the newest token. */
    void take(int token) {
        switch (tokens.text(token)) {
            case "(", "[", "{" -> open(token);
            case ")" -> close("(", token);
            case "]" -> close("[", token);
            case "}" -> close("{", token);
            case ";" -> endStatement();
            default -> {}
        }
    }

    /** The bracket that the next token is directly in, or {@link TokenList#NONE}. */
    int innermost() {
        return open.isEmpty() ? TokenList.NONE : open.peek();
    }

    private void open(int token) {
        open.push(token);
        openBraces += isBrace(token) ? 1 : 0;
        if (Math.max(openBraces, open.size() - openBraces) > TextLimits.MAX_NESTING) {
            throw problems.tooDeep(isBrace(token) ? "blocks" : "expressions", tokens.span(token));
        }
    }

    /** Brackets that were left open inside end here too, but only a brace ends a brace. */
    private void close(String opener, int closer) {
        for (int depth = open.size() - 1; depth >= 0; depth--) {
            int candidate = open.get(depth);
            if (tokens.text(candidate).equals(opener)) {
                tokens.pair(candidate, closer);
                open.removeRange(depth, open.size());
                openBraces -= isBrace(candidate) ? 1 : 0;
                return;
            } else if (isBrace(candidate)) {
                return;
            }
        }
    }

    /** What a statement has left open must not be paired with a bracket of a later one. */
    private void endStatement() {
        while (!open.isEmpty() && !isBrace(open.peek()) && tokens.kind(open.peek() - 1) != FOR) {
            open.pop();
        }
    }

    private boolean isBrace(int token) {
        return tokens.kind(token) == LEFT_BRACE;
    }
}
