package dev.lorax.lsp;

import dev.lorax.transpiler.index.Index.Occurrence;
import dev.lorax.transpiler.index.Symbol;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;

/** A name's declaration and its comment, in Markdown. */
final class Hovers {
    /** Code between backticks, which is left alone, or a sign that Markdown would act on. */
    private static final Pattern MARKUP = Pattern.compile("(`[^`\\n]+`)|[\\\\`*_\\[\\]<>#&~|]");

    private Hovers() {}

    static Hover of(Checked checked, Occurrence name) {
        Symbol symbol = name.symbol();
        String comment = MARKUP.matcher(Documentation.of(symbol, checked.sourceSet()))
                .replaceAll(found -> found.group(1) != null ? "$0" : "\\\\$0");
        String markdown = "```lorax\n" + symbol.detail() + "\n```" + (comment.isEmpty() ? "" : "\n\n" + comment);
        return new Hover(new MarkupContent(MarkupKind.MARKDOWN, markdown), Positions.range(name.file(), name.span()));
    }
}
