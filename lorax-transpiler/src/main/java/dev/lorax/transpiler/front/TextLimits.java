package dev.lorax.transpiler.front;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;

/** The limits that the text of every language is held to, and the errors for passing them. */
public final class TextLimits {
    public static final int MAX_BYTES = 16 * 1024 * 1024;

    /** How deep blocks, and apart from them expressions, may nest. */
    public static final int MAX_NESTING = 256;

    public static final int MAX_NAME_LENGTH = 10_000;

    private TextLimits() {}

    static Diagnostic tooLarge(SourceFile file) {
        return Diagnostic.of(
                        SyntaxCode.FILE_TOO_LARGE,
                        file,
                        Span.NONE,
                        "this file is larger than 16 MiB, which is the limit")
                .withHint(
                        Language.of(file) == Language.LORAX
                                ? "split it, or keep its data in another file and read that with `readfile` and `parse`"
                                : "split it");
    }

    /** What is nested is given in the plural, as "blocks" is. */
    public static Diagnostic nestedTooDeep(String what, SourceFile file, Span span) {
        String message = what + " are nested more than " + MAX_NESTING + " deep, which is the limit";
        return Diagnostic.of(SyntaxCode.NESTED_TOO_DEEP, file, span, message)
                .withHint("move the inner part into a function or a variable");
    }

    public static Diagnostic nameTooLong(SourceFile file, Span name) {
        return Diagnostic.of(CheckCode.NAME_TOO_LONG, file, name, "a name has at most 10,000 characters");
    }

    public static Diagnostic outOfMemory(SourceFile file) {
        return Diagnostic.of(SyntaxCode.OUT_OF_MEMORY, file, Span.NONE, "there is not enough memory to read this file")
                .withHint("split the file or its longest expression, or give Java more memory with `-Xmx`");
    }
}
