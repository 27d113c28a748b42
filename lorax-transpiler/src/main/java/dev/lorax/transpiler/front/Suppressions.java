package dev.lorax.transpiler.front;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.source.Comment;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The warnings that comments such as {@code // lorax: allow L902, L906} silence. */
final class Suppressions {
    private static final Pattern DIRECTIVE = Pattern.compile("(?:^|//)\\s*+lorax:\\s*+allow\\s([L\\d,\\s]++)");

    private record Suppression(SourceFile file, int line, String code) {}

    private final Set<Suppression> allowed = new HashSet<>();

    /** A comment speaks of its own line, or if it is alone there, of the next. */
    void read(SourceFile file, List<Comment> comments) {
        for (Comment comment : comments) {
            Matcher directive = DIRECTIVE.matcher(comment.text());
            if (!comment.isBlock() && directive.find()) {
                int start = comment.span().start();
                int line = file.line(start);
                boolean isAlone =
                        file.text(new Span(file.lineSpan(line).start(), start)).isBlank();
                for (String code : directive.group(1).split("[,\\s]+", -1)) {
                    allowed.add(new Suppression(file, isAlone ? line + 1 : line, code));
                }
            }
        }
    }

    boolean covers(Diagnostic found) {
        return !found.isError()
                && allowed.contains(
                        new Suppression(found.file(), found.line(), found.code().id()));
    }
}
