package dev.lorax.transpiler.front.antlr;

import dev.lorax.transpiler.front.SyntaxProblems;
import dev.lorax.transpiler.source.Comment;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Token;

/** Runs a lexer that can cut any text into tokens, and leaves it to a language what becomes of each. */
public abstract class TokenScanner {
    protected final String text;
    protected final TokenList tokens;
    protected final SyntaxProblems problems;
    protected final LexicalErrors errors;
    protected final SourceStream stream;
    private final Lexer lexer;
    private final List<Comment> comments = new ArrayList<>();

    protected TokenScanner(Function<CharStream, Lexer> newLexer, SyntaxProblems problems) {
        this.text = problems.file().text();
        this.tokens = new TokenList(problems.file());
        this.problems = problems;
        this.errors = new LexicalErrors(problems);
        this.stream = new SourceStream(text);
        this.lexer = newLexer.apply(stream);
    }

    /** Adds what the lexer has matched, or something else in its place, or nothing. */
    protected abstract void take(int kind, int start, int end);

    /** The tokens of the whole text, of which the last is its end. */
    public TokenList scan() {
        while (stream.index() < text.length()) {
            int start = stream.index();
            int kind = match(start);
            take(kind, start, stream.index());
        }
        add(Token.EOF, text.length(), text.length());
        return tokens;
    }

    public final List<Comment> comments() {
        return List.copyOf(comments);
    }

    /** Has the lexer read the token at an offset, and gives its kind. */
    protected final int match(int start) {
        stream.seek(start);
        return lexer.getInterpreter().match(stream, Lexer.DEFAULT_MODE);
    }

    /** Adds a token, goes on at its end, and gives its index. */
    protected final int add(int kind, int start, int end) {
        stream.seek(end);
        return tokens.add(kind, start, end);
    }

    /** Adds a comment with these words between its delimiters, and goes on at its end. */
    protected final void addComment(String words, int start, int end) {
        stream.seek(end);
        comments.add(new Comment(words, words.contains("\n"), new Span(start, end)));
    }
}
