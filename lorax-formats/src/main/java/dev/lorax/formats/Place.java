package dev.lorax.formats;

/** A line and a column, both from 1. A line ends at LF, CRLF or CR, and a column is one code point. */
record Place(long line, long column) {
    /** Counts from the start of the text, so that readers need keep no count until something is wrong. */
    static Place of(String text, int offset) {
        int end = Math.min(offset, text.length());
        int line = 1;
        int lineStart = 0;
        for (int i = 0; i < end; i++) {
            char c = text.charAt(i);
            if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
                line++;
                lineStart = i + 1;
            }
        }
        return new Place(line, text.codePointCount(lineStart, end) + 1L);
    }

    @Override
    public String toString() {
        return line + ":" + column;
    }
}
