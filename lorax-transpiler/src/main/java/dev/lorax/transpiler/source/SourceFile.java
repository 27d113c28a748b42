package dev.lorax.transpiler.source;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The text of a Lorax file, in which every line end is a line feed. Files are compared by identity. */
public final class SourceFile {
    private final String path;
    private final @Nullable String folderPackage;
    private final String text;
    private final int[] lineStarts;

    /**
     * @param path how messages name the file; its last part names the class
     * @param folderPackage the package that the file's place under a source root gives it, or null outside any
     */
    public SourceFile(String path, @Nullable String folderPackage, String text) {
        this.path = path;
        this.folderPackage = folderPackage;
        this.text = (text.startsWith("\uFEFF") ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        this.lineStarts = lineStarts(this.text);
    }

    private static int[] lineStarts(String text) {
        IntStream.Builder starts = IntStream.builder().add(0);
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
            starts.add(end + 1);
        }
        return starts.build().toArray();
    }

    public String path() {
        return path;
    }

    /** The name without its folders, as in {@code org_chart.lrx}. */
    public String fileName() {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    public @Nullable String folderPackage() {
        return folderPackage;
    }

    public String text() {
        return text;
    }

    public String text(Span span) {
        return text.substring(span.start(), span.end());
    }

    public int lineCount() {
        return lineStarts.length;
    }

    /** The line of an offset, counted from 1. */
    public int line(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The column of an offset, counted from 1 in code points. */
    public int column(int offset) {
        return text.codePointCount(lineSpan(line(offset)).start(), offset) + 1;
    }

    /** A line, counted from 1, without its line end. */
    public Span lineSpan(int line) {
        return new Span(lineStarts[line - 1], line < lineStarts.length ? lineStarts[line] - 1 : text.length());
    }

    @Override
    public String toString() {
        return path;
    }
}
