package dev.lorax.runtime;

import org.jspecify.annotations.Nullable;

/**
 * A long text that has been appended to, kept in a few pieces so that the next append need not copy it all.
 *
 * <p>Each piece is more than twice as long as the next, like the digits of a binary counter. So there are O(log n) of
 * them, and a text that grows a little at a time has each character copied O(log n) times. The pieces are immutable.
 */
final class TextPieces {
    /** Up to this length, copying is cheaper than keeping count. */
    private static final int SHORT = 128;

    private final @Nullable TextPieces before;
    private final String last;
    final int length;

    private TextPieces(@Nullable TextPieces before, String last) {
        this.before = before;
        this.last = last;
        this.length = (before == null ? 0 : before.length) + last.length();
        if (length < 0) {
            throw new OutOfMemoryError("a string is too long");
        }
    }

    /** Gives a String or TextPieces. */
    static Object join(String text, String more) {
        return text.length() <= SHORT ? text.concat(more) : new TextPieces(null, text).plus(more);
    }

    /** Gives a String or TextPieces. */
    Object plus(String more) {
        TextPieces kept = this;
        String tail = more;
        while (kept != null && (kept.last.length() <= SHORT || kept.last.length() / 2 <= tail.length())) {
            tail = kept.last.concat(tail);
            kept = kept.before;
        }
        return kept == null ? tail : new TextPieces(kept, tail);
    }

    /** Leaves the pieces apart, so that reading a text between appends does not copy it each time. */
    char charAt(int index) {
        TextPieces piece = this;
        while (piece.before != null && index < piece.before.length) {
            piece = piece.before;
        }
        return piece.last.charAt(index - (piece.length - piece.last.length()));
    }

    /** From the short end, so that all the copying adds up to less than twice the length. */
    @Override
    public String toString() {
        String text = last;
        for (TextPieces piece = before; piece != null; piece = piece.before) {
            text = piece.last.concat(text);
        }
        return text;
    }
}
