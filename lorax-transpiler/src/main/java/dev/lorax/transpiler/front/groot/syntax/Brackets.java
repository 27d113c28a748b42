package dev.lorax.transpiler.front.groot.syntax;

import dev.lorax.transpiler.front.Problems;
import dev.lorax.transpiler.front.antlr.Spans;
import dev.lorax.transpiler.front.groot.grammar.GrootLexer;
import dev.lorax.transpiler.source.SourceFile;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/** Divides a file's tokens into its top-level forms, and holds each to the limit on nesting. */
final class Brackets {
    private static final int LAST_BRANCH = 3;

    private final SourceFile file;
    private final List<CommonToken> tokens;
    private final Problems problems;

    /** Whether a form has run to the end of the file unclosed, so that the brackets cannot be trusted. */
    private boolean isUnbalanced;

    private static final class Open {
        /** Leaves out the chains of {@code if}. */
        int depth;

        /** Leaves out the triples within triples too, as for a tree of constants. */
        int constantDepth;

        boolean isIf;
        boolean isTriple;
        int items;
    }

    Brackets(SourceFile file, List<CommonToken> tokens, Problems problems) {
        this.file = file;
        this.tokens = tokens;
        this.problems = problems;
    }

    /** The token after the form that starts at one. One that is never closed ends before a bracket in column 1. */
    int endOfForm(int first) {
        int depth = 0;
        for (int token = first; token < tokens.size(); token++) {
            if (isUnbalanced && depth > 0 && opens(token) && startsLine(token)) {
                return token;
            }
            depth += opens(token) ? 1 : closes(token) ? -1 : 0;
            if (depth <= 0 && kind(token) != GrootLexer.PREFIX) {
                return token + 1;
            }
        }
        if (isUnbalanced) {
            return tokens.size();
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
            if (depth > Problems.DEEPEST) {
                throw problems.tooDeep("expressions", Spans.of(tokens.get(token)));
            }
            outer.items += kind(token) == GrootLexer.PREFIX ? 0 : 1;
        }
    }

    private Open inside(Open outer, int token) {
        Open inner = new Open();
        boolean isBranch = outer.isTriple && outer.items > 0 && kind(token - 1) != GrootLexer.PREFIX;
        inner.isIf = kind(token + 1) == GrootLexer.IF;
        inner.isTriple = isBranch || kind(token) == GrootLexer.QUOTED_PAREN;
        boolean isChained = inner.isIf && outer.isIf && outer.items == LAST_BRANCH;
        inner.depth = outer.depth + (isChained || !opensExpression(token) ? 0 : 1);
        inner.constantDepth = isBranch ? outer.constantDepth : inner.depth;
        return inner;
    }

    /** Whether a token keeps a tree from being one of constants. */
    private boolean isVariable(int token) {
        return kind(token) == GrootLexer.OPERATOR
                || (kind(token) == GrootLexer.NAME
                        && !tokens.get(token).getText().equals("nil"));
    }

    /** The other brackets hold a definition, parameters or bindings. */
    private boolean opensExpression(int token) {
        return switch (kind(token)) {
            case GrootLexer.DEFINITION_PAREN, GrootLexer.LEFT_BRACKET -> false;
            default -> kind(token - 1) != GrootLexer.LET && kind(token - 1) != GrootLexer.LAMBDA;
        };
    }

    private boolean startsLine(int token) {
        return file.text().charAt(tokens.get(token).getStartIndex() - 1) == '\n';
    }

    private boolean opens(int token) {
        return switch (kind(token)) {
            case GrootLexer.LEFT_PAREN, GrootLexer.DEFINITION_PAREN, GrootLexer.QUOTED_PAREN, GrootLexer.LEFT_BRACKET ->
                true;
            default -> false;
        };
    }

    boolean closes(int token) {
        return kind(token) == GrootLexer.RIGHT_PAREN || kind(token) == GrootLexer.RIGHT_BRACKET;
    }

    private int kind(int token) {
        return token >= 0 && token < tokens.size() ? tokens.get(token).getType() : Token.EOF;
    }
}
