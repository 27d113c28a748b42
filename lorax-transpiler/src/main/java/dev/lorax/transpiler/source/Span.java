package dev.lorax.transpiler.source;

/** A stretch of a file's text, in UTF-16 units, from {@code start} up to {@code end}. */
public record Span(int start, int end) {
    /** Of code that stands for no text, and so is left out of the report of a fault. */
    public static final Span NONE = new Span(0, 0);

    /** The empty span at an offset. */
    public static Span at(int offset) {
        return new Span(offset, offset);
    }

    /** From the start of this span to the end of a later one. */
    public Span to(Span last) {
        return new Span(start, last.end);
    }

    /** What lies between this span and a later one. */
    public Span gapTo(Span later) {
        return new Span(/* start= */ end, /* end= */ later.start);
    }

    /** Whether a cursor at the offset is in or right beside this span. */
    public boolean touches(int offset) {
        return start <= offset && offset <= end;
    }
}
