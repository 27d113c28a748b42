package dev.lorax.transpiler.front.treepp.syntax;

import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.ASSIGN;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.BOOL;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.BREAK;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.CHAR;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.CHAR_LITERAL;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.COLON;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.COMMA;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.COMMENT_START;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.CURLY_QUOTED;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.DOT;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.ELSE;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.ELSE_BEFORE_IF;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.FALSE;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.FLOAT;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.FLOAT_LITERAL;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.FOR;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.FOREIGN_COMMENT;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.FUNC;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.FUNCTION;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.GREATER;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.IF;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.IN;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.INDEX;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.INT;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.INTEGER_LITERAL;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.LAMBDA;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.LAST_COMMA;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.LEFT_BRACE;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.LEFT_BRACKET;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.LEFT_PAREN;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.LESS;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.NAME;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.NODE;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.NOT;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.NULL;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.ORDER;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.RANGE;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.RETURN;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.RIGHT_BRACE;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.RIGHT_BRACKET;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.RIGHT_PAREN;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.SEMICOLON;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.SPACE;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.STRAY;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.STRING;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.STRING_LITERAL;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.TRUE;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.TUPLE;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.UNCLOSED_QUOTE;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.WHILE;

import dev.lorax.transpiler.front.SyntaxCode;
import dev.lorax.transpiler.front.SyntaxProblems;
import dev.lorax.transpiler.front.TextLimits;
import dev.lorax.transpiler.front.antlr.LexicalErrors;
import dev.lorax.transpiler.front.antlr.Quoted;
import dev.lorax.transpiler.front.antlr.TokenList;
import dev.lorax.transpiler.front.antlr.TokenScanner;
import dev.lorax.transpiler.front.treepp.grammar.TreeppLexer;
import dev.lorax.transpiler.source.Span;
import java.util.Set;
import org.antlr.v4.runtime.misc.IntegerStack;

/** Cuts Tree++ into tokens, and tells apart those that are spelt alike. */
final class Tokenizer extends TokenScanner {
    private static final String ESCAPES = "nt\"'\\";
    /** What can start a statement, and cannot go on an expression. */
    private static final Set<Integer> FRESH_STARTS = Set.of(
            NAME,
            INTEGER_LITERAL,
            FLOAT_LITERAL,
            CHAR_LITERAL,
            STRING_LITERAL,
            TRUE,
            FALSE,
            NULL,
            NOT,
            LEFT_BRACKET,
            LEFT_BRACE,
            IF,
            FOR,
            WHILE,
            BREAK,
            RETURN,
            INT,
            FLOAT,
            BOOL,
            CHAR,
            STRING,
            TUPLE,
            NODE,
            FUNC);

    /** The {@code <} of each type that is open. */
    private final IntegerStack angles = new IntegerStack();

    private final Brackets brackets = new Brackets(tokens, problems);

    Tokenizer(SyntaxProblems problems) {
        super(TreeppLexer::new, problems);
    }

    @Override
    protected void take(int kind, int start, int end) {
        if (text.charAt(start) == '>' && !angles.isEmpty()) {
            tokens.pair(angles.pop(), add(GREATER, start, start + 1));
            return;
        }
        switch (kind) {
            case SPACE -> {}
            case COMMENT_START -> comment(start);
            case INTEGER_LITERAL, FLOAT_LITERAL -> number(kind, start, end);
            case CHAR_LITERAL, STRING_LITERAL ->
                add(Quoted.check(text, start, end, ESCAPES, problems) ? kind : TokenList.FAULTY, start, end);
            case UNCLOSED_QUOTE, CURLY_QUOTED -> add(TokenList.FAULTY, start, errors.badlyQuoted(start, end, "(*"));
            case FOREIGN_COMMENT ->
                problems.report(
                        SyntaxCode.FOREIGN_SYNTAX,
                        new Span(start, start + 2),
                        problems.quote(new Span(start, start + 2)) + " starts no comment in Tree++",
                        "a comment stands between `(*` and `*)`");
            case STRAY -> stray(start, end);
            default -> wordOrSign(kind, start, end);
        }
    }

    /** A comment may hold others. */
    private void comment(int start) {
        int end = start + 2;
        for (int depth = 1; depth > 0; ) {
            if (end >= text.length()) {
                errors.unclosedComment(start, "*)");
                add(TokenList.FAULTY, text.length() - 1, text.length());
                return;
            }
            int step = text.startsWith("(*", end) ? 1 : text.startsWith("*)", end) ? -1 : 0;
            depth += step;
            end += step == 0 ? 1 : 2;
        }
        addComment(text.substring(start + 2, end - 2), start, end);
    }

    private void wordOrSign(int kind, int start, int end) {
        int previous = tokens.last();
        // A bracket holds an index, until it turns out to be `[]` or `[p, v]`.
        if (tokens.kind(brackets.innermost()) == INDEX
                && (kind == COMMA || (kind == RIGHT_BRACKET && brackets.innermost() == previous))) {
            tokens.relabel(brackets.innermost(), LEFT_BRACKET);
        }
        int token = add(kind == LEFT_BRACKET ? INDEX : kind, start, end);
        brackets.take(token);
        if (kind == SEMICOLON || kind == ASSIGN || kind == LEFT_BRACE || kind == RIGHT_BRACE) {
            angles.clear();
        } else if (kind == LESS && takesTypes(previous)) {
            angles.push(token);
            if (angles.size() > TextLimits.MAX_NESTING) {
                throw problems.tooDeep("types", tokens.span(token));
            }
        }
    }

    private boolean takesTypes(int token) {
        int kind = tokens.kind(token);
        return kind == TUPLE || kind == NODE || kind == FUNC || (kind == NAME && tokens.kind(token - 1) == FUNC);
    }

    private void number(int kind, int start, int end) {
        int wordEnd = errors.endOfWord(end);
        boolean isPosition = tokens.kind(tokens.last()) == COLON;
        boolean startsMember = text.charAt(end - 1) == '.' && (wordEnd > end || isPosition);
        if (startsMember) {
            add(INTEGER_LITERAL, start, end - 1);
        } else if (wordEnd > end) {
            Span span = new Span(start, wordEnd);
            problems.report(
                    SyntaxCode.BAD_NUMBER,
                    span,
                    problems.quote(span) + " is not a number",
                    "a number is decimal digits and at most one point, and a name cannot start with a digit");
            add(TokenList.FAULTY, start, wordEnd);
        } else {
            add(kind, start, end);
        }
    }

    /** Takes a character that starts no token. Several in a row are one mistake. */
    private void stray(int start, int end) {
        String hint = switch (text.charAt(start)) {
            case '&' -> "\"and\" is `&&`";
            case '|' -> "\"or\" is `||`";
            case '^' -> "a child takes its parent's place with `^^`, `<<^` or `>>^`";
            case '?' -> "choose with `if` and `else`";
            default -> null;
        };
        if (hint != null) {
            Span span = new Span(start, end);
            problems.report(SyntaxCode.FOREIGN_SYNTAX, span, "Tree++ has no operator " + problems.quote(span), hint);
        } else if (LexicalErrors.isDash(text.charAt(start))) {
            errors.dash(start, end);
        } else if (tokens.kind(tokens.last()) != TokenList.FAULTY
                || tokens.span(tokens.last()).end() < start) {
            errors.stray(start, end);
        }
        add(TokenList.FAULTY, start, end);
    }

    @Override
    public TokenList scan() {
        super.scan();
        relabel();
        return tokens;
    }

    /** Relabels the tokens whose meaning shows only in what follows them. */
    private void relabel() {
        for (int token = 0; token < tokens.last(); token++) {
            int next = tokens.kind(token + 1);
            switch (tokens.kind(token)) {
                case ELSE -> tokens.relabel(token, next == IF ? ELSE_BEFORE_IF : ELSE);
                case COMMA -> tokens.relabel(token, next == RIGHT_PAREN ? LAST_COMMA : COMMA);
                case FUNC -> tokens.relabel(token, kindOfFunc(token));
                case FOR -> {
                    if (tokens.text(token + 2).equals("in") && next != LEFT_PAREN) {
                        tokens.relabel(token + 2, IN);
                        source(token + 3);
                    }
                }
                default -> {}
            }
        }
    }

    private int kindOfFunc(int func) {
        if (tokens.kind(func + 1) == LESS) {
            int previous = tokens.kind(func - 1);
            boolean hasBody = tokens.kind(tokens.after(tokens.after(func + 1))) == LEFT_BRACE;
            return hasBody || previous == ASSIGN || previous == RETURN ? LAMBDA : FUNC;
        }
        int afterName = tokens.kind(func + 2);
        return afterName == LESS || afterName == LEFT_PAREN ? FUNCTION : FUNC;
    }

    /** Reads what follows a loop's {@code in}. In {@code f() n}, the name is the body's if the body can start so. */
    private void source(int first) {
        boolean isOrder = tokens.kind(first) == NAME
                && tokens.kind(first + 1) == LEFT_PAREN
                && tokens.kind(first + 2) == RIGHT_PAREN
                && isArgument(first + 3);
        if (isOrder) {
            tokens.relabel(first, ORDER);
        }
        int source = isOrder ? first + 3 : first;
        if (tokens.text(source).equals("range") && tokens.kind(source + 1) == LEFT_PAREN) {
            tokens.relabel(source, RANGE);
        }
    }

    /** Whether a name or a literal, with the calls, members and positions after it, is followed by a statement. */
    private boolean isArgument(int first) {
        int kind = tokens.kind(first);
        if (kind != NAME && kind != TRUE && kind != FALSE && (kind < INTEGER_LITERAL || kind > STRING_LITERAL)) {
            return false;
        }
        for (int token = first + 1; ; ) {
            switch (tokens.kind(token)) {
                case LEFT_PAREN, INDEX -> token = tokens.after(token);
                case DOT, COLON -> token = tokens.after(token + 1);
                default -> {
                    return FRESH_STARTS.contains(tokens.kind(token));
                }
            }
        }
    }
}
