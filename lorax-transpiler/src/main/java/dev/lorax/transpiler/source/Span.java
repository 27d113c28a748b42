package dev.lorax.transpiler.source;

/** A stretch of a file's text, in UTF-16 units, from {@code start} up to {@code end}. */
public record Span(int start, int end) {
    /** From the start of this span to the end of a later one. */
    public Span to(Span last) {
        return new Span(start, last.end);
    }

    /** Whether a cursor at the offset is in or right beside this span. */
    public boolean touches(int offset) {
        return start <= offset && offset <= end;
    }
}
