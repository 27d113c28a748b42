package dev.lorax.transpiler.java;

import java.util.ArrayList;
import java.util.List;

/** A documentation comment, laid out. Every text that it is given is Javadoc already. */
final class Javadoc {
    private static final int WIDTH = 112;
    private static final String HANGING = "    ";

    private final List<String> description = new ArrayList<>();
    private final List<String> tags = new ArrayList<>();

    /** Adds to the description, on a new paragraph. A line feed ends a line, and a blank line a paragraph. */
    Javadoc paragraph(String text) {
        if (!text.isEmpty()) {
            add(description.isEmpty() ? text : "\n" + text, "", description);
        }
        return this;
    }

    /** Adds a block tag, whose head includes the name that it speaks of, if any. */
    Javadoc tag(String head, String text) {
        add(head + " " + text, HANGING, tags);
        return this;
    }

    private static void add(String text, String indent, List<String> lines) {
        int first = lines.size();
        boolean startsParagraph = false;
        for (String line : text.lines().toList()) {
            if (!line.isEmpty()) {
                if (startsParagraph) {
                    lines.add("");
                }
                for (String part :
                        CommentText.wrapped((startsParagraph ? "<p>" : "") + line, WIDTH - indent.length())) {
                    lines.add(lines.size() == first ? part : indent + part);
                }
            }
            startsParagraph = line.isEmpty();
        }
    }

    List<String> lines() {
        if (tags.isEmpty() && description.size() == 1 && description.get(0).length() <= WIDTH - "/**  */".length()) {
            return List.of("/** " + description.get(0) + " */");
        }
        List<String> lines = new ArrayList<>(List.of("/**"));
        description.forEach(line -> lines.add(" * " + line));
        if (!tags.isEmpty()) {
            lines.add(" *");
        }
        tags.forEach(line -> lines.add(" * " + line));
        lines.add(" */");
        return lines;
    }
}
