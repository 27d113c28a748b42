package dev.lorax.transpiler.java.print;

/** The text so far. No Java line gets code of two Lorax lines, so that a stack frame tells its Lorax line exactly. */
final class Output {
    static final int WIDTH = 120;
    static final int INDENT = 4;
    static final int CONTINUATION = 8;
    private static final int UNMAPPED = -1;

    final LineTable table = new LineTable();
    private final StringBuilder text = new StringBuilder();
    private int javaLine = 1;
    private int lineStart;
    private int indent;
    private int loraxLine = UNMAPPED;

    void write(String piece) {
        if (text.length() == lineStart && !piece.isEmpty()) {
            text.append(" ".repeat(indent));
        }
        text.append(piece);
    }

    /** Ends the line, if anything is on it, and sets the indent of the next. */
    void startLine(int nextIndent) {
        if (text.length() > lineStart) {
            endLine();
        }
        indent = nextIndent;
    }

    void blankLine() {
        startLine(indent);
        boolean isNeedless = lineStart < 2 || text.charAt(lineStart - 2) == '\n' || text.charAt(lineStart - 2) == '{';
        if (!isNeedless) {
            endLine();
        }
    }

    private void endLine() {
        while (text.length() > lineStart && text.charAt(text.length() - 1) == ' ') {
            text.setLength(text.length() - 1);
        }
        text.append('\n');
        javaLine++;
        lineStart = text.length();
        loraxLine = UNMAPPED;
    }

    /** What follows comes from a Lorax line. If this line is taken by another, it goes on the next. */
    void from(int line, int indentIfBroken) {
        if (loraxLine != UNMAPPED && loraxLine != line) {
            startLine(indentIfBroken);
        }
        if (loraxLine == UNMAPPED) {
            loraxLine = line;
            table.map(javaLine, line);
        }
    }

    int linesEnded() {
        return javaLine - 1;
    }

    int indent() {
        return indent;
    }

    boolean hasRoomFor(int width) {
        return Math.max(text.length() - lineStart, indent) + width <= WIDTH;
    }

    String text() {
        return text.toString();
    }
}
