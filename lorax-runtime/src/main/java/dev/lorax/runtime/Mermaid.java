package dev.lorax.runtime;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** {@code mermaid}: a tree as the source of a Mermaid flowchart. */
final class Mermaid {
    /** What Mermaid would not show as it stands. Writing the last character as a code is enough to disguise it. */
    private static final Pattern SPECIAL = Pattern.compile(String.join(
            "|",
            "[\"#%&<>`*_~\\\\$:\\[\\]]", // its own syntax, HTML, emphasis, a formula or an icon
            "^\\h*([-+]|\\d+[.)])(?=\\h|$)|^\\h*-(?=-)", // a list or a rule, to Mermaid 11
            "@|www\\.", // a link
            "direction\\h")); // a statement, even in quotes

    private Mermaid() {}

    static String of(List<PictureNode> nodes) {
        StringBuilder out = new StringBuilder("flowchart TD\n");
        for (PictureNode node : nodes) {
            out.append("    n").append(node.index).append("[\"");
            label(out, node);
            out.append("\"]\n");
            if (node.parent != null) {
                boolean showsSlot = node.isLoneBinaryChild() || node.needsSlotNumber();
                out.append("    n").append(node.parent.index);
                out.append(showsSlot ? " -->|" + node.slot + "| n" : " --> n");
                out.append(node.index).append('\n');
            }
        }
        return out.toString();
    }

    private static void label(StringBuilder out, PictureNode node) {
        if (node.label.isBlank()) {
            out.append("#160;"); // Mermaid refuses an empty label.
            return;
        }
        String separator = "";
        for (String line : node.visibleLines()) {
            out.append(separator).append(SPECIAL.matcher(line).replaceAll(Mermaid::disguise));
            separator = "<br>";
        }
    }

    private static String disguise(MatchResult special) {
        String text = special.group();
        char last = text.charAt(text.length() - 1);
        return text.substring(0, text.length() - 1) + (last == '"' ? "#quot;" : "#" + (int) last + ";");
    }
}
