package dev.lorax.transpiler.front.lorax.syntax;

import dev.lorax.transpiler.source.Comment;
import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.SourceFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parsed file. Where the text has a syntax error, an {@code Invalid} node stands for the part that was lost. */
public record FileSyntax(
        SourceFile source,
        Dialect dialect,
        @Nullable Path packageLine,
        List<Import> imports,
        List<Declaration> declarations,
        List<Comment> comments) {}
