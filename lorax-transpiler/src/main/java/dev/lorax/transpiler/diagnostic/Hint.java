package dev.lorax.transpiler.diagnostic;

import dev.lorax.transpiler.source.Span;
import java.util.List;

/**
 * What to do about a diagnostic.
 *
 * @param fix the edits that do it, in the order of the text; none where the author has to choose
 */
public record Hint(String text, List<Edit> fix) {
    public static Hint of(String text, Edit... fix) {
        return new Hint(text, List.of(fix));
    }

    public static Hint remove(String text, Span span) {
        return of(text, new Edit(span, ""));
    }

    /** The commonest hint: to write this in place of that. */
    public static Hint write(String replacement, Span span) {
        return of("write " + Excerpts.quote(replacement), new Edit(span, replacement));
    }

    /** A hint to put something on both sides of a span. */
    public static Hint wrap(String text, String before, Span span, String after) {
        return of(text, Edit.before(span, before), Edit.after(span, after));
    }

    public Hint withLine(String more) {
        return new Hint(text + "\n" + more, fix);
    }
}
