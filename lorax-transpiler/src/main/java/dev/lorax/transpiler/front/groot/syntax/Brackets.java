package dev.lorax.transpiler.front.groot.syntax;

import dev.lorax.transpiler.front.SyntaxProblems;
import dev.lorax.transpiler.front.TextLimits;
import dev.lorax.transpiler.front.antlr.TokenList;
import dev.lorax.transpiler.front.groot.grammar.GrootLexer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Divides a file's tokens into its top-level forms, and holds each to the limit on nesting. */
final class Brackets {
    /** How many items of an {@code if} come before its last branch. */
    private static final int BEFORE_LAST_BRANCH = 3;

    private final TokenList tokens;
    private final SyntaxProblems problems;

    /** Whether a form has run to the end of the file unclosed, so that the brackets cannot be trusted. */
    private boolean isUnbalanced;

    /** A bracket that is open. */
    private static final class Open {
        /** Leaves out the chains of {@code if}. */
        int depth;

        /** Leaves out the triples within triples too, as for a tree of constants. */
        int constantDepth;

        boolean isIf;
        boolean isTriple;
        int items;
    }

    Brackets(TokenList tokens, SyntaxProblems problems) {
        this.tokens = tokens;
        this.problems = problems;
    }

    /** The token after the form that starts at one. One that is never closed ends before a bracket in column 1. */
    int endOfForm(int first) {
        int depth = 0;
        for (int token = first; token < tokens.last(); token++) {
            if (isUnbalanced && depth > 0 && opens(token) && tokens.isAtMargin(token)) {
                return token;
            }
            depth += opens(token) ? 1 : closes(token) ? -1 : 0;
            if (depth <= 0 && tokens.kind(token) != GrootLexer.PREFIX) {
                return token + 1;
            }
        }
        if (isUnbalanced) {
            return tokens.last();
        }
        isUnbalanced = true;
        return endOfForm(first);
    }

    void checkDepth(int first, int end) {
        Deque<Open> open = new ArrayDeque<>(List.of(new Open()));
        for (int token = first; token < end && !open.isEmpty(); token++) {
            Open outer = open.element();
            if (closes(token)) {
                open.pop();
                continue;
            }
            int depth = isVariable(token) ? outer.depth : 0;
            if (opens(token)) {
                Open inner = inside(outer, token);
                open.push(inner);
                depth = inner.isTriple ? inner.constantDepth : inner.depth;
            }
            if (depth > TextLimits.MAX_NESTING) {
                throw problems.tooDeep("expressions", tokens.span(token));
            }
            outer.items += tokens.kind(token) == GrootLexer.PREFIX ? 0 : 1;
        }
    }

    private Open inside(Open outer, int token) {
        Open inner = new Open();
        boolean isBranch = outer.isTriple && outer.items > 0 && tokens.kind(token - 1) != GrootLexer.PREFIX;
        inner.isIf = tokens.kind(token + 1) == GrootLexer.IF;
        inner.isTriple = isBranch || tokens.kind(token) == GrootLexer.QUOTED_PAREN;
        boolean isChained = inner.isIf && outer.isIf && outer.items == BEFORE_LAST_BRANCH;
        inner.depth = outer.depth + (isChained || !opensExpression(token) ? 0 : 1);
        inner.constantDepth = isBranch ? outer.constantDepth : inner.depth;
        return inner;
    }

    /** Whether a token keeps a tree from being one of constants. */
    private boolean isVariable(int token) {
        return tokens.kind(token) == GrootLexer.OPERATOR
                || (tokens.kind(token) == GrootLexer.NAME && !tokens.text(token).equals("nil"));
    }

    /** The other brackets hold a definition, parameters or bindings. */
    private boolean opensExpression(int token) {
        return switch (tokens.kind(token)) {
            case GrootLexer.DEFINITION_PAREN, GrootLexer.LEFT_BRACKET -> false;
            default -> tokens.kind(token - 1) != GrootLexer.LET && tokens.kind(token - 1) != GrootLexer.LAMBDA;
        };
    }

    private boolean opens(int token) {
        return switch (tokens.kind(token)) {
            case GrootLexer.LEFT_PAREN, GrootLexer.DEFINITION_PAREN, GrootLexer.QUOTED_PAREN, GrootLexer.LEFT_BRACKET ->
                true;
            default -> false;
        };
    }

    boolean closes(int token) {
        return tokens.kind(token) == GrootLexer.RIGHT_PAREN || tokens.kind(token) == GrootLexer.RIGHT_BRACKET;
    }
}
