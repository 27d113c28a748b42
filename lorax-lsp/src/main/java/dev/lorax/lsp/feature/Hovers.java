package dev.lorax.lsp.feature;

import dev.lorax.lsp.analysis.CheckedFile;
import dev.lorax.lsp.text.Positions;
import dev.lorax.transpiler.index.Index.Occurrence;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;

/** A name's declaration and its comment. */
public final class Hovers {
    /** Code between backticks, which is left alone, or a sign that Markdown would act on. */
    private static final Pattern MARKUP = Pattern.compile("(`[^`\\n]+`)|[\\\\`*_\\[\\]<>#&~|]");

    private Hovers() {}

    public static Hover of(CheckedFile checked, Occurrence name, boolean isMarkdown) {
        String declaration = name.symbol().detail();
        String comment = Documentation.of(name.symbol(), checked.sourceSet());
        if (isMarkdown) {
            declaration = "```lorax\n" + declaration + "\n```";
            comment = MARKUP.matcher(comment).replaceAll(found -> found.group(1) != null ? "$0" : "\\\\$0");
        }
        String text = declaration + (comment.isEmpty() ? "" : "\n\n" + comment);
        return new Hover(
                new MarkupContent(isMarkdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, text),
                Positions.range(name.file(), name.span()));
    }
}
