package dev.lorax.transpiler.diagnostic;

import dev.lorax.transpiler.source.Span;
import java.util.List;

/** A change to the text of a file: what stands in a span gives way to other text. */
public record Edit(Span span, String replacement) {
    public static Edit before(Span span, String text) {
        return new Edit(Span.at(span.start()), text);
    }

    public static Edit after(Span span, String text) {
        return new Edit(Span.at(span.end()), text);
    }

    /** A text after some edits, which are in its order and do not overlap. */
    public static String apply(List<Edit> edits, String text) {
        StringBuilder edited = new StringBuilder();
        int copied = 0;
        for (Edit edit : edits) {
            edited.append(text, copied, edit.span.start()).append(edit.replacement);
            copied = edit.span.end();
        }
        return edited.append(text, copied, text.length()).toString();
    }
}
