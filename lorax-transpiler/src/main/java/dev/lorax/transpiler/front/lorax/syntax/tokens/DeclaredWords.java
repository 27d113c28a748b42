package dev.lorax.transpiler.front.lorax.syntax.tokens;

import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.ARROW;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.ASSIGN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.CASE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.COLON;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.COMMA;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.DOT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.ENUM;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.FOR;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.GREATER;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.IMPORT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.IN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.INSTANCEOF;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LEFT_BRACE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LEFT_PAREN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LESS;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.NAME;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.PRIVATE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.RECORD;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.RIGHT_BRACE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.RIGHT_PAREN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.SEMICOLON;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.TREE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.VAR;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.misc.IntegerStack;

/**
 * The words that a file may have taken for names of its own. Such a word is a keyword only where a name would not parse.
 * Tokens alone cannot always tell, and then the word counts as taken.
 */
final class DeclaredWords {
    private final Tokens tokens;
    private final Map<String, Boolean> types = new HashMap<>();
    private final Map<String, BitSet> scopes = new HashMap<>();

    DeclaredWords(Tokens tokens) {
        this.tokens = tokens;
    }

    boolean namesType(String word) {
        return types.computeIfAbsent(
                word,
                key -> IntStream.range(0, tokens.size())
                        .anyMatch(token -> tokens.isName(token, word) && declaresType(token)));
    }

    /** Whether a token's word may name a type, a function or a variable where it stands. */
    boolean mayBeName(int token) {
        String word = tokens.text(token);
        return namesType(word) || scopes.computeIfAbsent(word, this::scopeOf).get(token);
    }

    /** The tokens at which a function or a variable of this name may be in scope. */
    private BitSet scopeOf(String word) {
        BitSet scope = new BitSet();
        IntegerStack open = new IntegerStack();
        // For each depth of brackets, whether the statement so far has a `tree` there.
        BitSet hasTree = new BitSet();
        boolean isInPattern = false;
        boolean isDeclared = false;
        for (int token = 0; token < tokens.size(); token++) {
            isInPattern = startsPattern(token) || (isInPattern && !endsPattern(token));
            if (!open.isEmpty() && tokens.closer(open.peek()) <= token) {
                hasTree.clear(open.size());
                open.pop();
            } else if (tokens.closer(token) > token) {
                open.push(token);
            } else if (tokens.kind(token) == TREE || tokens.kind(token) == SEMICOLON) {
                hasTree.set(open.size(), tokens.kind(token) == TREE);
            } else if (tokens.isName(token, word)) {
                boolean mayBeTree = hasTree.get(open.size());
                boolean declares = declaresValue(token, mayBeTree);
                // Here it could be a type as well, so it counts only in a file that declares or uses such a value.
                boolean mayDeclare = tokens.kind(token + 1) != LEFT_PAREN
                        && (isInPattern || (mayBeTree && tokens.kind(token - 1) == COMMA));
                isDeclared |= declares;
                if ((declares || mayDeclare) && open.isEmpty()) {
                    scope.set(0, tokens.size());
                } else if ((declares || mayDeclare) && !scope.get(token)) {
                    scope.set(token, endOfScope(open));
                }
            }
        }
        return isDeclared ? scope : new BitSet();
    }

    /** Whether a pattern or the names of a tuple's parts may follow. The keywords ahead are still names. */
    private boolean startsPattern(int token) {
        return tokens.kind(token) == CASE
                || tokens.isName(token, "case")
                || tokens.isName(token, "instanceof")
                || tokens.kind(token) == INSTANCEOF
                || (tokens.kind(token) == LEFT_PAREN
                        && (tokens.kind(token - 1) == VAR
                                || tokens.isName(token - 1, "var")
                                || tokens.kind(token - 2) == FOR));
    }

    private boolean endsPattern(int token) {
        return switch (tokens.kind(token)) {
            case ARROW, ASSIGN, SEMICOLON, LEFT_BRACE -> true;
            default -> false;
        };
    }

    /** The end of the block, the loop or the declaration at file level that these brackets are open in. */
    private int endOfScope(IntegerStack open) {
        for (int depth = open.size() - 1; depth >= 0; depth--) {
            int bracket = open.get(depth);
            int body = tokens.after(bracket);
            if (tokens.kind(bracket) == LEFT_BRACE) {
                return tokens.closer(bracket);
            } else if (tokens.kind(body) == LEFT_BRACE
                    && tokens.closer(body) != Tokens.NONE
                    && (depth == 0 || tokens.kind(bracket - 1) == FOR)) {
                return tokens.closer(body);
            }
        }
        int end = open.get(0);
        while (end < tokens.size() && tokens.kind(end) != SEMICOLON) {
            end = tokens.after(end);
        }
        return end;
    }

    private boolean declaresType(int token) {
        int before = token - 1;
        while (tokens.kind(before) == DOT) {
            before -= 2;
        }
        return tokens.isName(before, "record")
                || tokens.kind(before) == RECORD
                || tokens.kind(before) == ENUM
                || ((tokens.isName(before, "import") || tokens.kind(before) == IMPORT)
                        && tokens.kind(token + 1) == SEMICOLON)
                || isTypeParameter(token);
    }

    private boolean isTypeParameter(int token) {
        int first = token;
        while (tokens.kind(first - 1) == COMMA && tokens.kind(first - 2) == NAME) {
            first -= 2;
        }
        int last = token;
        while (tokens.kind(last + 1) == COMMA && tokens.kind(last + 2) == NAME) {
            last += 2;
        }
        // A tuple can start a statement, but no type follows it.
        boolean typeFollows = tokens.kind(last + 2) == NAME || Kinds.isTypeWord(tokens.kind(last + 2));
        int before = tokens.kind(first - 2);
        return tokens.kind(first - 1) == LESS
                && typeFollows
                && (before == Kinds.END
                        || before == SEMICOLON
                        || before == RIGHT_BRACE
                        || before == PRIVATE
                        || tokens.isName(first - 2, "private"));
    }

    /** In {@code if (c) yield <1, 2>;} no type ends at the parenthesis. */
    private boolean followsDegree(int token) {
        int opener = token - 2;
        while (opener > 0 && tokens.closer(opener) != token - 1) {
            opener--;
        }
        return tokens.kind(opener - 1) == TREE || tokens.kind(opener - 1) == GREATER;
    }

    private boolean declaresValue(int token, boolean mayBeTree) {
        if (tokens.kind(token + 1) == LEFT_PAREN) {
            // A function, or a tree with its degree.
            int before = tokens.kind(token - 1);
            return tokens.kind(tokens.after(token + 1)) == LEFT_BRACE
                    || (mayBeTree && (before == GREATER || before == TREE || before == COMMA));
        }
        int end = token + 1;
        while (tokens.kind(end) == COMMA && tokens.kind(end + 1) == NAME) {
            end += 2;
        }
        int previous = tokens.kind(token - 1);
        boolean followsType = previous == NAME
                || previous == GREATER
                || (previous == RIGHT_PAREN && followsDegree(token))
                || Kinds.isTypeWord(previous);
        return switch (tokens.kind(end)) {
            case SEMICOLON, ASSIGN, ARROW, IN -> true;
            case RIGHT_PAREN -> followsType || tokens.kind(end + 1) == ARROW;
            case COMMA, COLON, LESS, LEFT_PAREN -> followsType;
            default -> tokens.isName(end, "in") && (followsType || previous == LEFT_PAREN || previous == COMMA);
        };
    }
}
