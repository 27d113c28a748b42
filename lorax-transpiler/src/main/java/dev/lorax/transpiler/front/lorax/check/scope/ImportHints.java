package dev.lorax.transpiler.front.lorax.check.scope;

import dev.lorax.transpiler.diagnostic.Edit;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.front.lorax.syntax.FileSyntax;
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

    private static final Pattern HEADING = Pattern.compile("\\A#!.*|(?m)^\\h*(dialect|package|import)\\h[^;\\n]*;");

    private ImportHints() {}

    /** The line goes after those that must come first. What is imported may start with {@code static}. */
    public static Hint adding(String imported, FileSyntax syntax) {
        String line = "import " + imported + ";";
        String text = syntax.source().text();
        int end = syntax.declarations().isEmpty()
                ? text.length()
                : syntax.declarations().get(0).span().start();
        int after = HEADING.matcher(text)
                .region(0, end)
                .results()
                .mapToInt(MatchResult::end)
                .max()
                .orElse(0);
        return Hint.of(
                "add `" + line + "`",
                new Edit(
                        new Span(after, after),
                        after == 0 ? line + (text.startsWith("\n") ? "\n" : "\n\n") : "\n" + line));
    }
}
