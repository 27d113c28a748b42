package dev.lorax.transpiler.syntax;

import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import dev.lorax.transpiler.syntax.grammar.LoraxLexer;
import java.util.Arrays;
import java.util.BitSet;

/** A file's tokens, known by their indexes and packed into arrays. Outside the file the kind is {@link Kinds#END}. */
final class Tokens {
    static final int NONE = -1;

    private final SourceFile file;
    private final BitSet faulty = new BitSet();
    private byte[] kinds = new byte[256];
    private int[] starts = new int[256];
    private int[] ends = new int[256];
    private int[] closers = new int[256];
    private int size;

    Tokens(SourceFile file) {
        this.file = file;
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

    SourceFile file() {
        return file;
    }

    int size() {
        return size;
    }

    int kind(int token) {
        return token >= 0 && token < size ? kinds[token] : Kinds.END;
    }

    void relabel(int token, int kind) {
        kinds[token] = (byte) kind;
    }

    void extend(int token, int end) {
        ends[token] = end;
    }

    int start(int token) {
        return token < size ? starts[token] : end(token);
    }

    int end(int token) {
        return token < 0 || size == 0 ? 0 : ends[Math.min(token, size - 1)];
    }

    Span span(int token) {
        return new Span(start(token), end(token));
    }

    /** From one token to another; if there are none between them, the place where the first is missing. */
    Span span(int first, int last) {
        return last < first ? gapBefore(first) : new Span(start(first), end(last));
    }

    /** The end of the token before. */
    Span gapBefore(int token) {
        return new Span(end(token - 1), end(token - 1));
    }

    String text(int token) {
        return file.text().substring(start(token), end(token));
    }

    Name name(int token) {
        return new Name(text(token), span(token));
    }

    boolean isName(int token, String word) {
        return kind(token) == LoraxLexer.NAME
                && ends[token] - starts[token] == word.length()
                && file.text().startsWith(word, starts[token]);
    }

    boolean touchesPrevious(int token) {
        return token > 0 && token < size && starts[token] == ends[token - 1];
    }

    boolean startsLine(int token) {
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
    boolean isAtMargin(int token) {
        return start(token) == 0 || file.text().charAt(start(token) - 1) == '\n';
    }

    /** The bracket that closes this one, or {@link #NONE}. */
    int closer(int token) {
        return token >= 0 && token < size ? closers[token] : NONE;
    }

    void pair(int opener, int closer) {
        closers[opener] = closer;
    }

    /** The token after this one, and after all that it encloses if it is a bracket. */
    int after(int token) {
        return Math.max(token, closer(token)) + 1;
    }

    boolean isAnyFaulty(int first, int last) {
        int token = faulty.nextSetBit(Math.max(first, 0));
        return token >= 0 && token <= last;
    }

    /** Whether an error has been reported in the token's text. */
    boolean isFaulty(int token) {
        return token >= 0 && faulty.get(token);
    }

    void markFaulty(int token) {
        faulty.set(token);
    }
}
