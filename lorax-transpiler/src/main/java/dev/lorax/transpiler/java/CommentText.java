package dev.lorax.transpiler.java;

import dev.lorax.transpiler.source.Comment;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Users' comments as Java's, in which their text stays text. */
final class CommentText {
    /** Java reads a Unicode escape even in a comment, unless the backslash is itself escaped. */
    private static final Pattern BACKSLASHES_BEFORE_U = Pattern.compile("\\\\++u");

    private static final Pattern INLINE_TAG =
            Pattern.compile("\\{@(code|literal|link|linkplain)\\s+((?:[^{}]++|\\{[^{}]*+})++)}");

    /** What would end the comment, or could start a tag or a paragraph. */
    private static final Pattern UNFIT_FOR_CODE = Pattern.compile("\\*/|\\\\u|(^|[\\s{*])@|\\n\\n");

    private CommentText() {}

    /** A comment as it stands, without the indent that it had. */
    static List<String> plain(Comment comment, int indent) {
        String text = BACKSLASHES_BEFORE_U
                .matcher(visible(comment.text()))
                .replaceAll(run -> run.group().length() % 2 == 0 ? "\\\\$0" : "$0");
        // A third character of the same kind would make it documentation.
        String apart = text.startsWith(comment.isBlock() ? "*" : "/") ? " " : "";
        if (!comment.isBlock()) {
            return List.of(("//" + apart + text).stripTrailing());
        }
        return ("/*" + apart + text.replace("*/", "* /") + "*/")
                .lines()
                .map(line -> line.substring(
                        Math.min(indent, line.length() - line.stripLeading().length())))
                .map(line -> line.isBlank() ? "" : line)
                .toList();
    }

    /** The words of a comment, line by line, without its decoration. */
    static List<String> prose(Comment comment) {
        String text = visible(comment.text());
        return (comment.isBlock() ? text.strip() : text + "\n")
                .lines()
                .map(line -> line.replaceFirst(comment.isBlock() ? "^\\s*\\*+(?=\\s|@|$)" : "^/+", "")
                        .strip())
                .toList();
    }

    private static String visible(String text) {
        StringBuilder visible = new StringBuilder();
        text.codePoints()
                .forEach(codePoint -> visible.appendCodePoint(
                        codePoint == '\n' || codePoint == '\t' || codePoint == 0x200D || Literals.isVisible(codePoint)
                                ? codePoint
                                : ' '));
        return visible.toString();
    }

    /** Javadoc from users' prose, which is escaped, and a last paragraph of our own, which is not. */
    static List<String> javadoc(List<String> prose, String last) {
        return new Javadoc()
                .paragraph(html(String.join("\n", prose)))
                .paragraph(last)
                .lines();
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

    /** Lines of at most some width, broken at spaces; a longer word has a line to itself. */
    static List<String> wrapped(String text, int width) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        for (String word : text.split(" ", -1)) {
            if (!line.isEmpty() && line.length() + 1 + word.length() > width) {
                lines.add(line.toString());
                line.setLength(0);
            }
            line.append(line.isEmpty() ? "" : " ").append(word);
        }
        lines.add(line.toString());
        return lines;
    }

    /** A file's name or a type, set as code. */
    static String code(String text) {
        return text.matches("[\\p{L}\\p{N}_.\\- <>,()\\[\\]?]+")
                ? "{@code " + text + "}"
                : "<code>" + escaped(visible(text).replace('\n', ' ')) + "</code>";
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
