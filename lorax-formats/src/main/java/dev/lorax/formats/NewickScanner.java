package dev.lorax.formats;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The words of Newick and NEXUS: labels, lengths and comments. */
final class NewickScanner {
    static final int END = -1;

    private final Source source;
    private final String text;
    private final List<String> comments = new ArrayList<>();
    private int at;

    NewickScanner(Source source) {
        this.source = source;
        this.text = source.text();
    }

    /** We read more than this without quotes, but other programs do not. */
    static boolean needsQuotes(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (endsWord(c) || c == '\'' || c == '"' || c == '=' || (c > '~' && Character.isWhitespace(c))) {
                return true;
            }
        }
        return name.startsWith("#");
    }

    private static boolean endsWord(char c) {
        return switch (c) {
            case '(', ')', '[', ']', ',', ':', ';' -> true;
            default -> isBlank(c);
        };
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || c == '\u00A0' || c == '\uFEFF';
    }

    /** Gives the next character that counts, or {@link #END}. Comments on the way are kept for {@link #takeComments}. */
    int peek() {
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == '[') {
                comments.add(comment());
            } else if (isBlank(c)) {
                at++;
            } else {
                return c;
            }
        }
        return END;
    }

    boolean accept(char c) {
        boolean isNext = peek() == c;
        if (isNext) {
            at++;
        }
        return isNext;
    }

    int offset() {
        return at;
    }

    List<String> takeComments() {
        if (comments.isEmpty()) {
            return List.of();
        }
        List<String> taken = List.copyOf(comments);
        comments.clear();
        return taken;
    }

    private String comment() {
        int start = at;
        at = commentEnd(text, start);
        if (at < 0) {
            throw source.error(start, "this `[` is never closed");
        }
        return text.substring(start + 1, at - 1).replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Gives the index after the bracket that closes the one at the start, or -1. Comments nest. */
    static int commentEnd(String text, int start) {
        int depth = 0;
        for (int i = start; i < text.length(); i++) {
            if (text.charAt(i) == '[') {
                depth++;
            } else if (text.charAt(i) == ']' && --depth == 0) {
                return i + 1;
            }
        }
        return -1;
    }

    /** Reads a label, which may be empty. Without quotes it may still hold apostrophes and spaces. */
    String label() {
        if (peek() == '\'') {
            return quoted();
        } else if (peek() == '"' && isDoubleQuoted()) {
            int start = at + 1;
            at = text.indexOf('"', start) + 1;
            return text.substring(start, at - 1);
        }
        int start = at;
        int end = at;
        boolean isWrapped = false;
        while (skipWord() > 0) {
            end = at;
            while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\u00A0')) {
                at++;
            }
            isWrapped |= skipWrap();
        }
        return isWrapped ? unwrapped(start, end) : text.substring(start, end);
    }

    /** Some programs break their lines at a fixed width, even within a word. */
    private boolean skipWrap() {
        int next = at + lineBreak();
        if (next == at || endsWordAt(next) || text.charAt(next) == '\'') {
            return false;
        }
        at = next;
        return true;
    }

    private String unwrapped(int start, int end) {
        return text.substring(start, end).replace("\r", "").replace("\n", "");
    }

    /** Gives the length of the line break that is next, or 0. */
    private int lineBreak() {
        char c = at < text.length() ? text.charAt(at) : ' ';
        if (c == '\r') {
            return text.startsWith("\n", at + 1) ? 2 : 1;
        }
        return c == '\n' ? 1 : 0;
    }

    /** Double quotes are not Newick's, so they count only round a whole label on one line. */
    private boolean isDoubleQuoted() {
        int close = at + 1;
        while (close < text.length() && text.charAt(close) != '"' && text.charAt(close) >= ' ') {
            close++;
        }
        return text.startsWith("\"", close) && endsWordAt(close + 1);
    }

    /** Reads a word of NEXUS, or else one mark. */
    String token() {
        if (peek() == '\'') {
            return quoted();
        }
        int start = at;
        while (!endsWordAt(at) && text.charAt(at) != '=') {
            at++;
        }
        if (at == start && at < text.length()) {
            at++;
        }
        return text.substring(start, at);
    }

    private int skipWord() {
        int start = at;
        while (!endsWordAt(at)) {
            at++;
        }
        return at - start;
    }

    private boolean endsWordAt(int index) {
        return index >= text.length() || endsWord(text.charAt(index));
    }

    private String quoted() {
        int start = at++;
        StringBuilder label = new StringBuilder();
        while (at < text.length()) {
            char c = text.charAt(at++);
            if (c == '\'') {
                if (!text.startsWith("'", at)) {
                    return label.toString();
                }
                label.append(text.charAt(at++));
            } else if (c == '\\' && text.startsWith("'", at) && !text.startsWith("''", at) && !endsWordAt(at + 1)) {
                // Biopython's way to write an apostrophe, where the quote cannot be the closing one.
                label.append(text.charAt(at++));
            } else if (c == '\n' || c == '\r') {
                // One line break only wraps a long line. Those that follow it at once are the label's own.
                at--;
                for (at += lineBreak(); lineBreak() > 0; at += lineBreak()) {
                    label.append('\n');
                }
            } else {
                label.append(c);
            }
        }
        throw source.error(start, "this quote is never closed");
    }

    /** Reads what follows a colon. R writes NA or NaN for a missing length. */
    @Nullable
    Double length() {
        peek();
        int start = at;
        skipWord();
        double length = Decimals.parse(text, start, at);
        if (lineBreak() == 0 && Double.isFinite(length)) {
            return length;
        }
        while (skipWrap()) {
            skipWord();
        }
        return unusualLength(start, unwrapped(start, at));
    }

    private @Nullable Double unusualLength(int start, String word) {
        if (word.isEmpty()) {
            throw expected("a length after `:`");
        } else if (word.equals("NA") || word.equalsIgnoreCase("NaN")) {
            return null;
        }
        double length = Decimals.parse(word, 0, word.length());
        if (!Double.isFinite(length)) {
            String fault = Double.isNaN(length) ? " is not a number" : " is too large";
            throw source.error(start, "the length " + Excerpt.of(word) + fault);
        }
        return length;
    }

    FormatException expected(String what) {
        boolean atEnd = peek() == END;
        int start = at;
        String found = atEnd ? "the end" : Excerpt.of(text.substring(start, start + Math.max(1, skipWord())));
        return source.error(start, "expected " + what + ", but found " + found);
    }

    FormatException error(int offset, String cause) {
        return source.error(offset, cause);
    }
}
