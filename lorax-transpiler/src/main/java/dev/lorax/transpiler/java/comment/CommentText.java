package dev.lorax.transpiler.java.comment;

import dev.lorax.transpiler.java.syntax.Literals;
import dev.lorax.transpiler.source.Comment;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Users' comments as Java's, in which their text stays text. */
public final class CommentText {
    /** Java reads a Unicode escape even in a comment, unless the backslash is itself escaped. */
    private static final Pattern BACKSLASHES_BEFORE_U = Pattern.compile("\\\\++u");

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

    static String visible(String text) {
        StringBuilder visible = new StringBuilder();
        text.codePoints()
                .forEach(codePoint -> visible.appendCodePoint(
                        codePoint == '\n' || codePoint == '\t' || codePoint == 0x200D || Literals.isVisible(codePoint)
                                ? codePoint
                                : ' '));
        return visible.toString();
    }

    /** Lines of at most some width, broken at spaces; a longer word has a line to itself. */
    public static List<String> wrapped(String text, int width) {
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
}
