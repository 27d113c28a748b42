package dev.lorax.transpiler.front.lorax.syntax.parser;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.front.SyntaxProblems;
import dev.lorax.transpiler.front.lorax.syntax.Declaration;
import dev.lorax.transpiler.front.lorax.syntax.FileSyntax;
import dev.lorax.transpiler.front.lorax.syntax.recovery.Damage;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Cursor;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Scanner;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Tokens;
import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import java.util.function.Consumer;

/** Reads a file's text into syntax records. Several threads may call it at once. */
public final class Parser {
    /** A file of more tokens that is bound to be refused is refused without parsing. */
    private static final int QUICKLY_PARSED = 200_000;

    private Parser() {}

    /**
     * Parses a file, whatever it holds, and reports its syntax errors in the order of the text. Deep literals and long
     * chains of operators are read by recursion, so call it on a large stack.
     */
    public static FileSyntax parse(SourceFile file, Dialect unlessNamed, Consumer<Diagnostic> report) {
        return parse(file, unlessNamed, false, report);
    }

    /** Parses a file that is in the standard dialect unless it names another. */
    public static FileSyntax parse(SourceFile file, Consumer<Diagnostic> report) {
        return parse(file, Dialect.STANDARD, report);
    }

    /** Parses what a compiled class carries, which may have names in quotes. */
    public static FileSyntax parseDeclarations(SourceFile file, Consumer<Diagnostic> report) {
        return parse(file, Dialect.STANDARD, true, report);
    }

    private static FileSyntax parse(
            SourceFile file, Dialect dialect, boolean hasQuotedNames, Consumer<Diagnostic> report) {
        FileSyntax syntax = SyntaxProblems.parse(
                file, report, problems -> read(new Tokens(file, dialect), hasQuotedNames, problems));
        return syntax != null ? syntax : unread(file);
    }

    private static FileSyntax read(Tokens tokens, boolean hasQuotedNames, SyntaxProblems problems) {
        Scanner scanner = new Scanner(tokens, hasQuotedNames, problems);
        Damage damage = new Damage();
        FileBuilder builder = new FileBuilder(tokens, problems, damage);
        try {
            boolean isWhole = scanner.scan();
            if (!isWhole) {
                // The parser will find the exact place where the limit is passed; what lies beyond is not missing.
                tokens.markFaulty(tokens.size());
            }
            if (isWhole || tokens.size() < QUICKLY_PARSED) {
                new GuidedParser(new Cursor(tokens), tokens, problems, damage, builder).file();
                builder.buildEnded();
            }
            if (!isWhole) {
                throw problems.tooDeep("blocks or expressions", tokens.span(tokens.size() - 1));
            }
        } catch (SyntaxProblems.GivenUp reported) {
            // What was read before is kept.
        }
        return builder.file(scanner.comments());
    }

    private static FileSyntax unread(SourceFile file) {
        Declaration everything =
                new Declaration.Invalid(List.of(), new Span(0, file.text().length()));
        return new FileSyntax(file, Dialect.STANDARD, null, List.of(), List.of(everything), List.of());
    }
}
