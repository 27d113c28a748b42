package dev.lorax.transpiler.front.lorax.syntax.tokens;

import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer;
import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.Arrays;
import java.util.BitSet;

/** A file's tokens, known by their indexes and packed into arrays. Outside the file the kind is {@link Kinds#END}. */
public final class Tokens {
    public static final int NONE = -1;

    private final SourceFile file;
    private final BitSet faulty = new BitSet();
    private byte[] kinds = new byte[256];
    private int[] starts = new int[256];
    private int[] ends = new int[256];
    private int[] closers = new int[256];
    private int size;
    private Dialect dialect;
    private int first;
    private final DeclaredWords words = new DeclaredWords(this);

    /** The dialect holds unless the file names another. */
    public Tokens(SourceFile file, Dialect dialect) {
        this.file = file;
        this.dialect = dialect;
    }

    public Dialect dialect() {
        return dialect;
    }

    DeclaredWords words() {
        return words;
    }

    /** The first token after the line that names the dialect, if there is one. */
    public int first() {
        return first;
    }

    /**
     * Reads a first line such as {@code dialect classic;}, unless {@code dialect} is a type, and frees the words that the
     * dialect does not reserve.
     */
    void settleDialect() {
        Dialect named = isName(0, "dialect") && kind(2) == LoraxLexer.SEMICOLON
                ? Dialect.named(text(1)).orElse(null)
                : null;
        if (named != null && !words.namesType("dialect")) {
            dialect = named;
            first = 3;
        }
        for (int token = 0; token < size && dialect == Dialect.PROPOSAL; token++) {
            if (Kinds.isTypeWord(kind(token))) {
                relabel(token, LoraxLexer.NAME);
            }
        }
    }

    /** Adds a token and gives its index. */
    int add(int kind, int start, int end) {
        if (size == kinds.length) {
            int capacity = size + size / 2;
            kinds = Arrays.copyOf(kinds, capacity);
            starts = Arrays.copyOf(starts, capacity);
            ends = Arrays.copyOf(ends, capacity);
            closers = Arrays.copyOf(closers, capacity);
        }
        kinds[size] = (byte) kind;
        starts[size] = start;
        ends[size] = end;
        closers[size] = NONE;
        return size++;
    }

    public SourceFile file() {
        return file;
    }

    public int size() {
        return size;
    }

    public int kind(int token) {
        return token >= 0 && token < size ? kinds[token] : Kinds.END;
    }

    public void relabel(int token, int kind) {
        kinds[token] = (byte) kind;
    }

    void extend(int token, int end) {
        ends[token] = end;
    }

    public int start(int token) {
        return token < size ? starts[token] : end(token);
    }

    int end(int token) {
        return token < 0 || size == 0 ? 0 : ends[Math.min(token, size - 1)];
    }

    public Span span(int token) {
        return new Span(start(token), end(token));
    }

    /** From one token to another; if there are none between them, the place where the first is missing. */
    public Span span(int first, int last) {
        return last < first ? gapBefore(first) : new Span(start(first), end(last));
    }

    /** The end of the token before. */
    public Span gapBefore(int token) {
        return new Span(end(token - 1), end(token - 1));
    }

    public String text(int token) {
        return file.text().substring(start(token), end(token));
    }

    public Name name(int token) {
        return new Name(text(token), span(token));
    }

    public boolean isName(int token, String word) {
        return kind(token) == LoraxLexer.NAME
                && ends[token] - starts[token] == word.length()
                && file.text().startsWith(word, starts[token]);
    }

    public boolean touchesPrevious(int token) {
        return token > 0 && token < size && starts[token] == ends[token - 1];
    }

    public boolean startsLine(int token) {
        if (token == 0 || token >= size) {
            return true;
        }
        for (int offset = ends[token - 1]; offset < starts[token]; offset++) {
            if (file.text().charAt(offset) == '\n') {
                return true;
            }
        }
        return false;
    }

    /** Whether the token is at the very start of its line. */
    public boolean isAtMargin(int token) {
        return start(token) == 0 || file.text().charAt(start(token) - 1) == '\n';
    }

    /** The bracket that closes this one, or {@link #NONE}. */
    public int closer(int token) {
        return token >= 0 && token < size ? closers[token] : NONE;
    }

    void pair(int opener, int closer) {
        closers[opener] = closer;
    }

    /** The token after this one, and after all that it encloses if it is a bracket. */
    public int after(int token) {
        return Math.max(token, closer(token)) + 1;
    }

    public boolean isAnyFaulty(int first, int last) {
        int token = faulty.nextSetBit(Math.max(first, 0));
        return token >= 0 && token <= last;
    }

    /** Whether an error has been reported in the token's text. */
    public boolean isFaulty(int token) {
        return token >= 0 && faulty.get(token);
    }

    public void markFaulty(int token) {
        faulty.set(token);
    }
}
