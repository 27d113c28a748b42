package dev.lorax.runtime;

import java.util.List;

/** {@code draw}: a tree as indented lines. */
final class Outline {
    private static final int INDENT = 4;

    /** The most that a Java string can hold of characters beyond Latin-1. */
    private static final int LONGEST_STRING = (Integer.MAX_VALUE >> 1) - 8;

    private Outline() {}

    static String of(List<Figure> figures) {
        StringBuilder out = new StringBuilder(length(figures));
        StringBuilder prefix = new StringBuilder();
        for (Figure figure : figures) {
            prefix.setLength(Math.max(0, figure.depth - 1) * INDENT);
            if (figure.depth > 0) {
                out.append(prefix).append(figure.isLastChild() ? "└── " : "├── ");
                prefix.append(figure.isLastChild() ? "    " : "│   ");
            }
            out.append(figure.label.indexOf('\n') < 0 ? figure.label : figure.label.replace("\n", "\n" + prefix));
            out.append('\n');
        }
        return out.toString();
    }

    /** The indentation grows with the square of the height, so this is checked before any is written. */
    private static int length(List<Figure> figures) {
        long length = 0;
        for (Figure figure : figures) {
            long lines = 1;
            for (int at = -1; (at = figure.label.indexOf('\n', at + 1)) >= 0; ) {
                lines++;
            }
            length += lines * figure.depth * INDENT + figure.label.length() + 1;
        }
        if (length > LONGEST_STRING) {
            throw new LoraxException("draw: the outline would have " + length + " characters, too many for a string");
        }
        return (int) length;
    }
}
