package dev.lorax.transpiler.java.comment;

import dev.lorax.transpiler.source.Comment;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Hands out a file's comments and blank lines in the order of the text, as the code around them is built. */
public final class Comments {
    private static final Pattern BLANK_LINE = Pattern.compile("\\n\\h*\\n");
    private static final Pattern SAME_STATEMENT = Pattern.compile("[^{}\\n]*");

    private final SourceFile source;
    private final List<Comment> comments;
    private final List<Comment> postponed = new ArrayList<>();
    private int next;

    /** How far the text has been dealt with. */
    private int reached;

    public Comments(SourceFile source, List<Comment> comments) {
        this.source = source;
        this.comments = new ArrayList<>(comments);
    }

    /** The comments and blank lines that are still due before an offset. */
    public List<String> before(int offset) {
        List<String> lines = new ArrayList<>();
        for (; isDueBefore(offset); next++) {
            Comment comment = comments.get(next);
            gap(comment.span().start(), lines);
            lines.addAll(CommentText.plain(comment, source.column(comment.span().start()) - 1));
            skipTo(comment.span().end());
        }
        gap(offset, lines);
        return lines;
    }

    /** As {@link #before}, without a blank line at the end. */
    public List<String> upTo(int offset) {
        List<String> lines = before(offset);
        return !lines.isEmpty() && lines.get(lines.size() - 1).isEmpty() ? lines.subList(0, lines.size() - 1) : lines;
    }

    private boolean isDueBefore(int offset) {
        return next < comments.size() && comments.get(next).span().start() < offset;
    }

    private void gap(int offset, List<String> lines) {
        if (offset > reached
                && BLANK_LINE.matcher(source.text()).region(reached, offset).find()) {
            lines.add("");
        }
        skipTo(offset);
    }

    /** Hands out again what follows an offset, for a second member that is made from the same text. */
    public void rewindTo(int offset) {
        while (next > 0 && comments.get(next - 1).span().start() >= offset) {
            next--;
        }
        reached = offset;
    }

    /** Keeps back what is due before an offset, for code that is built later than it stands. */
    public void postponeBefore(int offset) {
        for (; isDueBefore(offset); next++) {
            postponed.add(comments.get(next));
        }
        skipTo(offset);
    }

    /** Goes back to an offset, from where on only what was kept back is due again. */
    public void resumeAt(int offset) {
        comments.addAll(next, postponed);
        postponed.clear();
        reached = offset;
    }

    /** Builds code out of its turn, keeping back the comments that stand before it. */
    public <T> T outOfTurn(Span span, Supplier<T> build) {
        int before = reached;
        List<Comment> waiting = new ArrayList<>();
        while (isDueBefore(span.start())) {
            waiting.add(comments.remove(next));
        }
        skipTo(span.start());
        T built = build.get();
        comments.addAll(next, waiting);
        reached = before;
        return built;
    }

    public void skipTo(int offset) {
        reached = Math.max(reached, offset);
    }

    /** The comments inside a statement that nothing in it has taken. */
    public List<String> inside(Span span) {
        return before(span.end()).stream().filter(line -> !line.isEmpty()).toList();
    }

    /** The comment that ends the line on which a statement ends, unless it lies past a limit. */
    @Nullable
    public String behind(Span span, int limit) {
        Comment comment = next < comments.size() ? comments.get(next) : null;
        if (comment == null
                || comment.span().start() < span.end()
                || comment.span().start() >= limit
                || comment.text().contains("\n")
                || !SAME_STATEMENT
                        .matcher(source.text())
                        .region(span.end(), comment.span().start())
                        .matches()
                || source.text().substring(span.end(), comment.span().start()).contains("else")) {
            return null;
        }
        next++;
        skipTo(comment.span().end());
        return CommentText.plain(comment, 0).get(0);
    }

    /** Where the comment right above a declaration starts; the declaration's own start if it has none. */
    public int documentationStart(int declarationStart) {
        int last = next;
        while (last < comments.size() && comments.get(last).span().end() <= declarationStart) {
            last++;
        }
        int start = declarationStart;
        for (int i = last - 1; i >= next; i--) {
            Span span = comments.get(i).span();
            String between = source.text().substring(span.end(), start);
            int lineStart = source.lineSpan(source.line(span.start())).start();
            boolean standsAlone =
                    source.text().substring(lineStart, span.start()).isBlank();
            if (!between.isBlank() || BLANK_LINE.matcher(between).find() || !standsAlone) {
                break;
            }
            start = span.start();
        }
        return start;
    }

    /** Takes the comments up to a declaration as its documentation. */
    public List<String> documentation(int declarationStart) {
        List<String> lines = new ArrayList<>();
        for (; isDueBefore(declarationStart); next++) {
            lines.addAll(CommentText.prose(comments.get(next)));
        }
        skipTo(declarationStart);
        return lines;
    }
}
