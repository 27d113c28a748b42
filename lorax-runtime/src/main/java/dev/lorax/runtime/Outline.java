package dev.lorax.runtime;

import java.util.List;

/** {@code draw}: a tree as indented lines. */
final class Outline {
    private static final int INDENT = 4;

    /** The most that a Java string can hold of characters beyond Latin-1. */
    private static final int LONGEST_STRING = (Integer.MAX_VALUE >> 1) - 8;

    private Outline() {}

    static String of(List<PictureNode> nodes) {
        StringBuilder out = new StringBuilder(length(nodes));
        StringBuilder prefix = new StringBuilder();
        for (PictureNode node : nodes) {
            prefix.setLength(Math.max(0, node.depth - 1) * INDENT);
            if (node.depth > 0) {
                out.append(prefix).append(node.isLastChild() ? "└── " : "├── ");
                prefix.append(node.isLastChild() ? "    " : "│   ");
            }
            out.append(node.label.indexOf('\n') < 0 ? node.label : node.label.replace("\n", "\n" + prefix));
            out.append('\n');
        }
        return out.toString();
    }

    /** The indentation grows with the square of the height, so this is checked before any is written. */
    private static int length(List<PictureNode> nodes) {
        long length = 0;
        for (PictureNode node : nodes) {
            long lines = 1;
            for (int at = -1; (at = node.label.indexOf('\n', at + 1)) >= 0; ) {
                lines++;
            }
            length += lines * node.depth * INDENT + node.label.length() + 1;
        }
        if (length > LONGEST_STRING) {
            throw new LoraxException("draw: the outline would have " + length + " characters, too many for a string");
        }
        return (int) length;
    }
}
