package dev.lorax.lsp.text;

import dev.lorax.transpiler.front.Language;
import dev.lorax.transpiler.front.lorax.syntax.Declaration;
import dev.lorax.transpiler.front.lorax.syntax.FileSyntax;
import dev.lorax.transpiler.front.lorax.syntax.parser.Parser;
import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.SourceFile;

/** Parses Lorax files for what their declarations are, and leaves their errors to the checks. */
public final class Parsing {
    private Parsing() {}

    public static FileSyntax of(SourceFile file, Dialect unlessNamed) {
        return Parser.parse(file, unlessNamed, reportedElsewhere -> {});
    }

    /** For a file whose build is not at hand: with or without types, whichever reads more of it. */
    public static FileSyntax likeliest(SourceFile file) {
        FileSyntax typed = of(file, Dialect.STANDARD);
        FileSyntax untyped = of(file, Dialect.PROPOSAL);
        return understood(untyped) > understood(typed) ? untyped : typed;
    }

    /** Whether a file whose build is not at hand reads best in the proposal dialect. */
    public static boolean seemsUntyped(SourceFile file) {
        return Language.of(file) == Language.LORAX && likeliest(file).dialect() == Dialect.PROPOSAL;
    }

    /** Whether a file is in the proposal dialect. Most need no parsing to tell. */
    public static boolean isUntyped(SourceFile file, Dialect unlessNamed) {
        return Language.of(file) == Language.LORAX
                && (unlessNamed == Dialect.PROPOSAL || file.text().contains("dialect"))
                && of(file, unlessNamed).dialect() == Dialect.PROPOSAL;
    }

    private static long understood(FileSyntax syntax) {
        return syntax.declarations().stream()
                .filter(declaration -> !(declaration instanceof Declaration.Invalid))
                .count();
    }
}
