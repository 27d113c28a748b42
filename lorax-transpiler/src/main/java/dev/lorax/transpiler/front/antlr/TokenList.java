package dev.lorax.transpiler.front.antlr;

import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.IntegerList;

/** A file's tokens, known by their indexes, and which brackets among them belong together. */
public final class TokenList {
    public static final int NONE = -1;
    /** The kind of a token whose error has been reported. No rule takes it. */
    public static final int FAULTY = Token.INVALID_TYPE;

    private final SourceFile file;
    private final List<CommonToken> tokens = new ArrayList<>();
    private final IntegerList closers = new IntegerList();

    TokenList(SourceFile file) {
        this.file = file;
    }

    int add(int kind, int start, int end) {
        tokens.add(token(kind, start, end));
        closers.add(NONE);
        return last();
    }

    private CommonToken token(int kind, int start, int end) {
        CommonToken token = new CommonToken(kind, file.text().substring(start, end));
        token.setStartIndex(start);
        token.setStopIndex(end - 1);
        return token;
    }

    public int last() {
        return tokens.size() - 1;
    }

    /** Outside the file the kind is {@link Token#EOF}. */
    public int kind(int token) {
        return token >= 0 && token <= last() ? tokens.get(token).getType() : Token.EOF;
    }

    public void relabel(int token, int kind) {
        tokens.get(token).setType(kind);
    }

    /** Empty outside the file. */
    public String text(int token) {
        return token >= 0 && token <= last() ? tokens.get(token).getText() : "";
    }

    public Span span(int token) {
        return Spans.of(tokens.get(token));
    }

    public void pair(int opener, int closer) {
        closers.set(opener, closer);
    }

    /** The token after this one, and after all that it encloses if it is a bracket that is closed. */
    public int after(int token) {
        return token > last() ? token : Math.max(token, closers.get(token)) + 1;
    }

    public boolean startsLine(int token) {
        return token == 0 || kind(token) == Token.EOF || line(token) > line(token - 1);
    }

    /** Whether the token is at the very start of its line. */
    public boolean isAtMargin(int token) {
        return span(token).start() == file.lineSpan(line(token)).start();
    }

    /** How far the token's line is indented. */
    public int indent(int token) {
        int start = file.lineSpan(line(token)).start();
        int end = start;
        while (end < span(token).start() && Character.isWhitespace(file.text().charAt(end))) {
            end++;
        }
        return end - start;
    }

    private int line(int token) {
        return file.line(span(token).start());
    }

    /** The tokens from one up to another, which a parser is to take for a whole text. */
    public TokenStream stream(int first, int end) {
        List<Token> part = new ArrayList<>(tokens.subList(first, end));
        part.add(token(Token.EOF, span(end).start(), span(end).start()));
        return new CommonTokenStream(new ListTokenSource(part));
    }
}
