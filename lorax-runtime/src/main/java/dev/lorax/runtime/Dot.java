package dev.lorax.runtime;

import java.util.List;

/** {@code dot}: a tree as Graphviz source. */
final class Dot {
    /** Graphviz refuses a quoted string of 16 kB, but joins shorter ones. */
    private static final int CHARACTERS_A_STRING = 2000;

    private Dot() {}

    static String of(List<PictureNode> nodes) {
        StringBuilder out =
                new StringBuilder("digraph tree {\n    ordering=out;\n    node [shape=box, style=rounded];\n");
        for (PictureNode node : nodes) {
            out.append("    n").append(node.index).append(" [label=");
            quote(out, node.label);
            out.append("];\n");
            if (node.parent != null) {
                out.append("    n").append(node.parent.index).append(" -> n").append(node.index);
                out.append(edgeAttributes(node)).append(";\n");
            }
        }
        return out.append("}\n").toString();
    }

    private static String edgeAttributes(PictureNode child) {
        if (child.isLoneBinaryChild()) {
            return child.slot == 0 ? " [label=0, tailport=sw]" : " [label=1, tailport=se]";
        }
        return child.needsSlotNumber() ? " [label=" + child.slot + "]" : "";
    }

    private static void quote(StringBuilder out, String label) {
        out.append('"');
        for (int at = 0, count = 1; at < label.length(); at = label.offsetByCodePoints(at, 1), count++) {
            int c = label.codePointAt(at);
            if (count % CHARACTERS_A_STRING == 0) {
                out.append("\" + \"");
            }
            out.append(
                    switch (c) {
                        case '"' -> "\\\"";
                        case '\n' -> "\\n";
                        case '&' -> "&amp;"; // Graphviz reads entities in plain labels too.
                        default -> Escapes.visible(Character.toString(c)).replace("\\", "\\\\");
                    });
        }
        out.append('"');
    }
}
