package dev.lorax.transpiler.diagnostic;

import dev.lorax.transpiler.source.Span;

/** A change to the text of a file: what stands in a span gives way to other text. */
public record Edit(Span span, String replacement) {
    public static Edit before(Span span, String text) {
        return new Edit(new Span(span.start(), span.start()), text);
    }

    public static Edit after(Span span, String text) {
        return new Edit(new Span(span.end(), span.end()), text);
    }
}
