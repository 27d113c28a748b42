package dev.lorax.transpiler.java.comment;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A documentation comment, laid out. It takes Javadoc, which {@link #html} and {@link #code} make of plain text. */
public final class Javadoc {
    private static final int WIDTH = 112;
    private static final String HANGING = "    ";

    private static final Pattern INLINE_TAG =
            Pattern.compile("\\{@(code|literal|link|linkplain)\\s+((?:[^{}]++|\\{[^{}]*+})++)}");

    /** What would end the comment, or could start a tag or a paragraph. */
    private static final Pattern UNFIT_FOR_CODE = Pattern.compile("\\*/|\\\\u|(^|[\\s{*])@|\\n\\n");

    private final List<String> description = new ArrayList<>();
    private final List<String> tags = new ArrayList<>();

    /** The lines of a comment that has one paragraph. */
    public static List<String> of(String text) {
        return new Javadoc().paragraph(text).lines();
    }

    /** Adds to the description, on a new paragraph. A line feed ends a line, and a blank line a paragraph. */
    public Javadoc paragraph(String text) {
        if (!text.isEmpty()) {
            add(description.isEmpty() ? text : "\n" + text, "", description);
        }
        return this;
    }

    /** Adds a block tag, whose head includes the name that it speaks of, if any. */
    public Javadoc tag(String head, String text) {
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

    public List<String> lines() {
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

    /** Users' prose as Javadoc. Only the inline tags for code keep a meaning; a link, which might dangle, is code. */
    static String html(String prose) {
        StringBuilder html = new StringBuilder();
        int reached = 0;
        for (Matcher tag = INLINE_TAG.matcher(prose); tag.find(); ) {
            String inside = tag.group(2);
            if (!inside.isBlank() && !UNFIT_FOR_CODE.matcher(inside).find()) {
                html.append(escaped(prose.substring(reached, tag.start())));
                html.append(tag.group(1).equals("literal") ? "{@literal " : "{@code ");
                html.append(inside).append('}');
                reached = tag.end();
            }
        }
        return html + escaped(prose.substring(reached));
    }

    /** A file's name or a type, set as code. */
    public static String code(String text) {
        return text.matches("[\\p{L}\\p{N}_.\\- <>,()\\[\\]?]+")
                ? "{@code " + text + "}"
                : "<code>" + escaped(CommentText.visible(text).replace('\n', ' ')) + "</code>";
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("(^|[\\s{*])@", "$1&#64;")
                .replace("*/", "*&#47;")
                .replace("\\u", "&#92;u");
    }
}
