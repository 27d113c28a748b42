package dev.lorax.transpiler.java.print;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One statement or head, as pieces of text in nested groups, which are broken only if they do not fit. */
final class Line {
    private static final int DEEPEST_INDENT = 64;

    private enum Kind {
        TEXT,
        OPEN,
        CLOSE,
        /** Breaks if its group does not fit. */
        BREAK,
        /** Breaks if what follows, up to the group's next break, does not fit. */
        FILL,
        ORIGIN,
        BLOCK
    }

    private static final class Piece {
        final Kind kind;
        final String text;
        final int start;
        int loraxLine;

        @Nullable
        Runnable block;

        /** Where the text ends that must fit for this group or break to stay on the line. */
        int end = -1;

        Piece(Kind kind, String text, int start) {
            this.kind = kind;
            this.text = text;
            this.start = start;
        }
    }

    private static final class Group {
        final int indent;
        final boolean isBroken;

        /** Whether what stands since the last gap has taken several lines, so that nothing should follow on the last. */
        boolean followsWrapped;

        Group(int indent, boolean isBroken) {
            this.indent = indent;
            this.isBroken = isBroken;
        }
    }

    private final List<Piece> pieces = new ArrayList<>();
    private int width;

    private Piece add(Kind kind, String text) {
        Piece piece = new Piece(kind, text, width);
        pieces.add(piece);
        width += text.length();
        return piece;
    }

    Line text(String text) {
        add(Kind.TEXT, text);
        return this;
    }

    Line open() {
        add(Kind.OPEN, "");
        return this;
    }

    Line close() {
        add(Kind.CLOSE, "");
        return this;
    }

    /** A place to break. If one of a group's {@code together} places is broken, all are. */
    Line gap(String unbroken, boolean together) {
        add(together ? Kind.BREAK : Kind.FILL, unbroken);
        return this;
    }

    Line from(@Nullable Integer loraxLine) {
        if (loraxLine != null) {
            add(Kind.ORIGIN, "").loraxLine = loraxLine;
        }
        return this;
    }

    /** Something that writes lines of its own, as the body of a lambda does. */
    Line block(Runnable writer) {
        add(Kind.BLOCK, "").block = writer;
        return this;
    }

    void writeTo(Output out) {
        measure();
        Deque<Group> groups = new ArrayDeque<>(List.of(new Group(out.indent() + Output.CONTINUATION, true)));
        for (Piece piece : pieces) {
            boolean fits = out.hasRoomFor(piece.end - piece.start);
            Group group = groups.element();
            switch (piece.kind) {
                case TEXT -> out.write(piece.text);
                case OPEN ->
                    groups.push(new Group(Math.min(out.indent(), DEEPEST_INDENT) + Output.CONTINUATION, !fits));
                case CLOSE -> groups.pop();
                case BREAK, FILL -> {
                    if (piece.kind == Kind.BREAK ? group.isBroken : !fits || group.followsWrapped) {
                        out.startLine(group.indent);
                    } else {
                        out.write(piece.text);
                    }
                    group.followsWrapped = !out.hasRoomFor(piece.end - piece.start - piece.text.length());
                }
                case ORIGIN -> out.from(piece.loraxLine, group.indent);
                case BLOCK -> Objects.requireNonNull(piece.block).run();
            }
        }
    }

    /** A group or a gap reaches to the next gap that is not inside it, or to the next block. */
    private void measure() {
        Deque<List<Piece>> waiting = new ArrayDeque<>(List.of(new ArrayList<>()));
        for (Piece piece : pieces) {
            switch (piece.kind) {
                case OPEN -> {
                    waiting.element().add(piece);
                    waiting.push(new ArrayList<>());
                }
                case CLOSE -> {
                    List<Piece> inner = waiting.pop();
                    waiting.element().addAll(inner);
                }
                case BREAK, FILL -> {
                    settle(waiting.element(), piece.start);
                    waiting.element().add(piece);
                }
                case BLOCK -> waiting.forEach(level -> settle(level, piece.start + 1));
                case TEXT, ORIGIN -> {}
            }
        }
        waiting.forEach(level -> settle(level, width));
    }

    private static void settle(List<Piece> waiting, int end) {
        waiting.forEach(piece -> piece.end = end);
        waiting.clear();
    }
}
