package dev.lorax.transpiler.front.antlr;

import dev.lorax.transpiler.front.Problems;
import dev.lorax.transpiler.front.SourceStream;
import dev.lorax.transpiler.source.Comment;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntegerStack;

/**
 * Runs a lexer that can cut any text into tokens, and leaves it to a language what becomes of each. It pairs the
 * brackets, and gives up at once where they nest too deep.
 */
public abstract class TokenScanner {
    private static final String OPENERS = "([{";
    private static final String CLOSERS = ")]}";

    protected final String text;
    protected final TokenList tokens;
    protected final Problems problems;
    protected final LexicalErrors errors;
    private final SourceFile file;
    private final SourceStream stream;
    private final List<Comment> comments = new ArrayList<>();
    private final IntegerStack open = new IntegerStack();
    private int openBraces;
    private int lastUnclosedLine = TokenList.NONE;

    protected TokenScanner(SourceFile file, Problems problems) {
        this.file = file;
        this.text = file.text();
        this.tokens = new TokenList(file);
        this.problems = problems;
        this.errors = new LexicalErrors(text, problems);
        this.stream = new SourceStream(text);
    }

    protected abstract Lexer lexer(CharStream input);

    /** Adds what the lexer has matched, or something else in its place, or nothing. */
    protected abstract void take(int kind, int start, int end);

    /** Relabels the tokens whose meaning shows only in what follows them. */
    protected abstract void finish();

    final void scan() {
        Lexer lexer = lexer(stream);
        while (stream.index() < text.length()) {
            int start = stream.index();
            int kind = lexer.getInterpreter().match(stream, Lexer.DEFAULT_MODE);
            take(kind, start, stream.index());
        }
        tokens.add(Token.EOF, text.length(), text.length());
        finish();
    }

    final List<Comment> comments() {
        return List.copyOf(comments);
    }

    /** Adds a token, goes on at its end, and gives its index. */
    protected final int add(int kind, int start, int end) {
        int token = tokens.add(kind, start, end);
        stream.seek(end);
        if (OPENERS.indexOf(text.charAt(start)) >= 0) {
            open(token);
        } else if (CLOSERS.indexOf(text.charAt(start)) >= 0) {
            close(OPENERS.charAt(CLOSERS.indexOf(text.charAt(start))), token);
        } else if (text.charAt(start) == ';') {
            // What a statement has left open must not be paired with a bracket of a later one.
            while (!open.isEmpty()
                    && !tokens.text(open.peek()).equals("{")
                    && !tokens.text(open.peek() - 1).equals("for")) {
                open.pop();
            }
        }
        return token;
    }

    /** The bracket that the next token is directly in, or {@link TokenList#NONE}. */
    protected final int innermost() {
        return open.isEmpty() ? TokenList.NONE : open.peek();
    }

    private void open(int token) {
        open.push(token);
        openBraces += tokens.text(token).equals("{") ? 1 : 0;
        if (Math.max(openBraces, open.size() - openBraces) > Problems.DEEPEST) {
            throw problems.tooDeep(openBraces > Problems.DEEPEST ? "blocks" : "expressions", tokens.span(token));
        }
    }

    /** Brackets that were left open inside end here too, but only a brace ends a brace. */
    private void close(char opener, int token) {
        for (int depth = open.size() - 1; depth >= 0; depth--) {
            char candidate = tokens.text(open.get(depth)).charAt(0);
            if (candidate == opener) {
                tokens.pair(open.get(depth), token);
                open.removeRange(depth, open.size());
                openBraces -= opener == '{' ? 1 : 0;
                return;
            } else if (candidate == '{') {
                return;
            }
        }
    }

    /** Takes a comment that starts here and may hold others. */
    protected final void nestedComment(int start, String opener, String closer) {
        int end = start + opener.length();
        for (int depth = 1; depth > 0; ) {
            if (end >= text.length()) {
                errors.unclosedComment(start, closer);
                add(TokenList.FAULTY, text.length() - 1, text.length());
                return;
            }
            int step = text.startsWith(opener, end) ? 1 : text.startsWith(closer, end) ? -1 : 0;
            depth += step;
            end += step == 0 ? 1 : (step > 0 ? opener : closer).length();
        }
        String words = text.substring(start + opener.length(), end - closer.length());
        comments.add(new Comment(words, words.contains("\n"), new Span(start, end)));
        stream.seek(end);
    }

    /** Takes a character or string literal, in which these letters may follow a backslash. */
    protected final void quoted(int kind, int start, int end, String escapes) {
        add(Quoted.check(text, start, end, escapes, problems) ? kind : TokenList.FAULTY, start, end);
    }

    /** Takes a literal that is not closed, or that starts with a curly quote. */
    protected final void badlyQuoted(int start, int lineEnd, String commentStart) {
        int end = errors.likelyEnd(start, lineEnd, commentStart);
        int line = file.line(start);
        if (text.charAt(start) != '"' && text.charAt(start) != '\'') {
            errors.curlyQuotes(start, end);
        } else if (end > start + 1 || line != lastUnclosedLine + 1) {
            // A lone quote on the next line is the other end of the same literal.
            errors.unclosedQuote(start, end);
        }
        lastUnclosedLine = line;
        add(TokenList.FAULTY, start, end);
    }

    /** Takes a character that starts no token. Several in a row are one mistake. */
    protected final void stray(int start, int end) {
        if (LexicalErrors.isDash(text.charAt(start))) {
            errors.dash(start, end);
        } else if (tokens.kind(tokens.last()) != TokenList.FAULTY
                || tokens.span(tokens.last()).end() < start) {
            errors.stray(start, end);
        }
        add(TokenList.FAULTY, start, end);
    }
}
