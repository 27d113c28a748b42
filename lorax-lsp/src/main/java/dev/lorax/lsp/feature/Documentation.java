package dev.lorax.lsp.feature;

import dev.lorax.lsp.project.SourceSet;
import dev.lorax.lsp.text.Parsing;
import dev.lorax.transpiler.front.lorax.syntax.Declaration;
import dev.lorax.transpiler.front.lorax.syntax.FileSyntax;
import dev.lorax.transpiler.index.Symbol;
import dev.lorax.transpiler.source.Comment;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Finds what is said of a symbol: the comment right above its declaration, its Javadoc, or its row in the manual. */
final class Documentation {
    private Documentation() {}

    /** Plain text; empty if there is none. */
    static String of(Symbol symbol, SourceSet sourceSet) {
        if (symbol.kind() == Symbol.Kind.LIBRARY_FUNCTION) {
            return LibraryPage.describe(symbol.detail());
        }
        if (!(symbol.home() instanceof Symbol.InLorax home)) {
            return JavaDeclaration.of(symbol, sourceSet)
                    .map(found -> prose(found.javadoc(), true))
                    .orElse("");
        }
        SourceFile file = home.file();
        FileSyntax syntax = Parsing.likeliest(file);
        for (Declaration declaration : syntax.declarations()) {
            if (declaration.span().start() <= home.name().start()
                    && home.name().end() <= declaration.span().end()) {
                int first = file.line(declaration.span().start());
                int line = file.line(home.name().start());
                return switch (symbol.kind()) {
                    case FUNCTION, RECORD, ENUM, GLOBAL -> above(syntax, first);
                    case CASE -> ofCase(syntax, cases(declaration), home.name());
                    case FIELD, LOCAL ->
                        line == first || cases(declaration).stream().anyMatch(each -> file.line(each.start()) == line)
                                ? ""
                                : above(syntax, line);
                    default -> "";
                };
            }
        }
        return "";
    }

    private static List<Span> cases(Declaration declaration) {
        return declaration instanceof Declaration.EnumType choice
                ? choice.cases().stream().map(Declaration::span).toList()
                : List.of();
    }

    /** The comment above a case that starts its line, and the one behind it, as in its Javadoc. */
    private static String ofCase(FileSyntax syntax, List<Span> cases, Span name) {
        SourceFile file = syntax.source();
        int line = file.line(name.start());
        boolean startsLine =
                file.text().substring(file.lineSpan(line).start(), name.start()).isBlank();
        Span own = cases.stream()
                .filter(each -> each.touches(name.start()))
                .findFirst()
                .orElse(name);
        int end = cases.stream()
                .map(Span::start)
                .filter(start -> start > own.start())
                .reduce(file.lineSpan(file.line(own.end())).end(), Math::min);
        return syntax.comments().stream()
                .filter(comment ->
                        new Span(own.end(), end).touches(comment.span().start()))
                .map(comment -> prose(comment.text(), comment.isBlock()))
                .reduce(startsLine ? above(syntax, line) : "", (text, more) -> text + "\n" + more)
                .strip();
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
