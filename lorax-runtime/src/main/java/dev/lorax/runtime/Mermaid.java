package dev.lorax.runtime;

import java.util.List;

/** {@code mermaid}: a tree as the source of a Mermaid flowchart. */
final class Mermaid {
    /** What Mermaid would read as its own syntax, or as HTML, Markdown, a formula or an icon. */
    private static final String SPECIAL = "\"#%&<>`*_~\\$:[]";

    private Mermaid() {}

    static String of(List<Figure> figures) {
        StringBuilder out = new StringBuilder("flowchart TD\n");
        for (Figure figure : figures) {
            out.append("    n").append(figure.index).append("[\"");
            label(out, figure);
            out.append("\"]\n");
            if (figure.parent != null) {
                boolean showsSlot = figure.isLoneBinaryChild() || figure.needsSlotNumber();
                out.append("    n").append(figure.parent.index);
                out.append(showsSlot ? " -->|" + figure.slot + "| n" : " --> n");
                out.append(figure.index).append('\n');
            }
        }
        return out.toString();
    }

    private static void label(StringBuilder out, Figure figure) {
        if (figure.label.isBlank()) {
            out.append("#160;"); // Mermaid refuses an empty label.
            return;
        }
        String separator = "";
        for (String line : figure.visibleLines()) {
            out.append(separator);
            for (int at = 0; at < line.length(); at++) {
                char c = line.charAt(at);
                if (SPECIAL.indexOf(c) < 0) {
                    out.append(c);
                } else {
                    out.append(c == '"' ? "#quot;" : "#" + (int) c + ";");
                }
            }
            separator = "<br>";
        }
    }
}
