package dev.lorax.transpiler.front.lorax.check.scope;

import dev.lorax.transpiler.diagnostic.Edit;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.front.lorax.syntax.FileSyntax;
import dev.lorax.transpiler.source.Comment;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Hints to add an import. */
public final class ImportHints {
    /** Where a class that is not found is looked for, in this order. */
    static final List<String> USUAL_PACKAGES = List.of(
            "java.util",
            "java.io",
            "java.nio.file",
            "java.math",
            "java.time",
            "java.util.stream",
            "java.util.function",
            "java.util.regex",
            "java.util.concurrent",
            "java.nio.charset",
            "dev.lorax.formats");

    /** Before the declarations, a semicolon ends a {@code dialect}, {@code package} or {@code import} line. */
    private static final Pattern END_OF_HEADING = Pattern.compile("\\A#!.*|;(\\h*//.*)?");

    private static final Pattern EMPTY_LINE = Pattern.compile("\\h*\\n\\h*\\n");

    private ImportHints() {}

    /** What is imported may start with {@code static}. */
    public static Hint adding(String imported, FileSyntax syntax) {
        String line = "import " + imported + ";";
        return Hint.of("add `" + line + "`", insertion(line, syntax));
    }

    /** After the lines that must come first; failing those, after the comments that belong to no declaration. */
    private static Edit insertion(String line, FileSyntax syntax) {
        String text = syntax.source().text();
        int end = syntax.declarations().isEmpty()
                ? text.length()
                : syntax.declarations().get(0).span().start();
        List<Span> comments = syntax.comments().stream()
                .map(Comment::span)
                .filter(span -> span.end() <= end)
                .toList();
        int after = END_OF_HEADING
                .matcher(text)
                .region(0, end)
                .results()
                .filter(found ->
                        comments.stream().noneMatch(span -> span.start() < found.start() && found.start() < span.end()))
                .mapToInt(MatchResult::end)
                .max()
                .orElse(0);
        if (after > 0) {
            return Edit.before(Span.at(after), "\n" + line);
        }
        return comments.stream()
                .filter(span -> EMPTY_LINE.matcher(text).region(span.end(), end).lookingAt())
                .findFirst()
                .map(notice -> Edit.after(notice, "\n\n" + line))
                .orElse(Edit.before(Span.at(0), line + (text.startsWith("\n") ? "\n" : "\n\n")));
    }
}
