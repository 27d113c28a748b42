package dev.lorax.formats;

/** Steps through the lines of a source, which end at LF, CRLF or CR. */
final class Lines {
    private final Source source;
    private int start;
    private int next;
    private String line = "";

    Lines(Source source) {
        this.source = source;
    }

    /** Counts the no-break space, which {@code tree} prints and web pages leave behind. */
    static boolean isBlank(char c) {
        return c == ' ' || c == '\t' || c == '\u00A0';
    }

    /** Gives the index of the first character from the given one on that is not blank. */
    static int skipBlanks(String line, int from) {
        int at = from;
        while (at < line.length() && isBlank(line.charAt(at))) {
            at++;
        }
        return at;
    }

    boolean advance() {
        String text = source.text();
        if (next >= text.length()) {
            return false;
        }
        start = next;
        int end = start;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        next = end + (text.startsWith("\r\n", end) ? 2 : 1);
        while (end > start && isBlank(text.charAt(end - 1))) {
            end--;
        }
        line = text.substring(start, end);
        return true;
    }

    /** The line, without the blanks at its end. */
    String line() {
        return line;
    }

    /** Whether only white space follows the line. */
    boolean isLast() {
        String text = source.text();
        int at = next;
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at >= text.length();
    }

    /** An error at an index of the line. */
    FormatException error(int index, String cause) {
        return source.error(start + index, cause);
    }
}
