package dev.lorax.lsp;

import dev.lorax.lsp.project.SourceSet;
import dev.lorax.transpiler.front.lorax.syntax.Declaration;
import dev.lorax.transpiler.front.lorax.syntax.FileSyntax;
import dev.lorax.transpiler.index.Symbol;
import dev.lorax.transpiler.source.Comment;
import dev.lorax.transpiler.source.SourceFile;
import java.util.ArrayDeque;
import java.util.Deque;

/** Finds the comment right above a declaration. */
final class Documentation {
    private Documentation() {}

    /** Plain text; empty if there is none. */
    static String of(Symbol symbol, SourceSet sourceSet) {
        if (!(symbol.home() instanceof Symbol.InLorax home)) {
            return JavaDeclaration.of(symbol, sourceSet)
                    .map(found -> prose(found.javadoc(), true))
                    .orElse("");
        }
        SourceFile file = home.file();
        FileSyntax syntax = Syntax.likeliest(file);
        for (Declaration declaration : syntax.declarations()) {
            int start = declaration.span().start();
            if (start <= home.name().start()
                    && home.name().end() <= declaration.span().end()) {
                int line = file.line(home.name().start());
                return switch (symbol.kind()) {
                    case FUNCTION, RECORD, GLOBAL -> above(syntax, file.line(start));
                    case FIELD, LOCAL -> line == file.line(start) ? "" : above(syntax, line);
                    default -> "";
                };
            }
        }
        return "";
    }

    /** The comments that have lines of their own and reach down to a line without a gap. */
    private static String above(FileSyntax syntax, int line) {
        SourceFile file = syntax.source();
        Deque<String> parts = new ArrayDeque<>();
        int next = line;
        for (int i = syntax.comments().size() - 1; i >= 0; i--) {
            Comment comment = syntax.comments().get(i);
            int first = file.line(comment.span().start());
            if (file.line(comment.span().end()) == next - 1
                    && file.text()
                            .substring(
                                    file.lineSpan(first).start(), comment.span().start())
                            .isBlank()
                    && file.text()
                            .substring(comment.span().end(), file.lineSpan(next).start())
                            .isBlank()) {
                parts.push(prose(comment.text(), comment.isBlock()));
                next = first;
            }
        }
        return String.join("\n", parts).strip();
    }

    private static String prose(String comment, boolean isBlock) {
        return comment.replaceAll(isBlock ? "(?m)^\\h*\\**\\h?" : "^/*", "").strip();
    }
}
