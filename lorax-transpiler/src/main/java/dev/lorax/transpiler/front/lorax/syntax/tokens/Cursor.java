package dev.lorax.transpiler.front.lorax.syntax.tokens;

import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.Interval;
import org.jspecify.annotations.Nullable;

/** The tokens as ANTLR reads them, with room for one marker before the next. Its tokens hold only kind and index. */
public final class Cursor implements TokenStream {
    private static final int NO_MARKER = Token.INVALID_TYPE;

    private final Tokens tokens;
    private int position;
    private int marker = NO_MARKER;
    private Token current = token(NO_MARKER, -1);
    private Token previous = current;

    public Cursor(Tokens tokens) {
        this.tokens = tokens;
        this.position = tokens.first();
    }

    public static Token token(int kind, int index) {
        CommonToken token = new CommonToken(kind);
        token.setTokenIndex(index);
        return token;
    }

    public void insertMarker(int kind) {
        marker = kind;
    }

    @Override
    public int LA(int distance) {
        return distance == 1 && marker != NO_MARKER ? marker : tokens.kind(indexAt(distance));
    }

    @Override
    public Token LT(int distance) {
        int index = indexAt(distance);
        if (distance == -1 && previous.getTokenIndex() == index) {
            return previous;
        }
        if (distance != 1) {
            return get(index);
        }
        if (current.getTokenIndex() != index || current.getType() != LA(1)) {
            previous = current;
            current = token(LA(1), index);
        }
        return current;
    }

    private int indexAt(int distance) {
        return position + (distance > 0 ? distance - 1 : distance);
    }

    @Override
    public void consume() {
        if (marker == NO_MARKER) {
            position++;
        }
        marker = NO_MARKER;
    }

    @Override
    public int index() {
        return position;
    }

    @Override
    public void seek(int index) {
        position = Math.min(index, tokens.size());
    }

    @Override
    public Token get(int index) {
        return token(tokens.kind(index), index);
    }

    @Override
    public int size() {
        return tokens.size();
    }

    @Override
    public int mark() {
        return -1;
    }

    @Override
    public void release(int marker) {}

    @Override
    public @Nullable TokenSource getTokenSource() {
        return null;
    }

    @Override
    public String getSourceName() {
        return tokens.file().path();
    }

    @Override
    public String getText() {
        return tokens.file().text();
    }

    @Override
    public String getText(Interval interval) {
        return tokens.file().text(tokens.span(interval.a, interval.b));
    }

    @Override
    public String getText(RuleContext context) {
        return getText(context.getSourceInterval());
    }

    @Override
    public String getText(Token start, Token stop) {
        return getText(Interval.of(start.getTokenIndex(), stop.getTokenIndex()));
    }
}
