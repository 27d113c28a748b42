package dev.lorax.transpiler.source;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The text of a Lorax file, in which every line end is a line feed. Files are compared by identity. */
public final class SourceFile {
    private static final Comparator<Part> BY_OFFSET = Comparator.comparingInt(Part::offset);

    private final String path;
    private final @Nullable String folderPackage;
    private final String text;
    private final int[] lineStarts;
    private final Charset encoding;
    private final List<Part> parts;

    /**
     * A file whose text stands in another's.
     *
     * @param name its path from the folder of the whole, with forward slashes
     * @param route the statements through which it first came in, innermost first
     */
    public record Part(SourceFile file, String name, int offset, List<Inclusion> route) {}

    /** A statement that includes another file. */
    public record Inclusion(SourceFile file, Span span) {}

    /**
     * @param path how messages name the file; its last part names the class
     * @param folderPackage the package that the file's place under a source root gives it, or null outside any
     */
    public SourceFile(String path, @Nullable String folderPackage, String text) {
        this(path, folderPackage, text, StandardCharsets.UTF_8);
    }

    /** The encoding is the one in which its neighbours are to be read. */
    public SourceFile(String path, @Nullable String folderPackage, String text, Charset encoding) {
        this(path, folderPackage, text, encoding, List.of());
    }

    private SourceFile(String path, @Nullable String folderPackage, String text, Charset encoding, List<Part> parts) {
        this.encoding = encoding;
        this.parts = parts;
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

    /** This file, followed by those that it includes, each a line end after the one before. Spans can then reach them all. */
    public SourceFile followedBy(List<Part> included) {
        if (included.isEmpty()) {
            return this;
        }
        StringBuilder whole = new StringBuilder(text);
        included.forEach(part -> whole.append('\n').append(part.file.text));
        List<Part> all = Stream.concat(parts().stream(), included.stream()).toList();
        return new SourceFile(path, folderPackage, whole.toString(), encoding, all);
    }

    /** The files that the text is made of: first the file itself, then what it includes. */
    public List<Part> parts() {
        return parts.isEmpty() ? List.of(new Part(this, fileName(), 0, List.of())) : parts;
    }

    public Part partAt(int offset) {
        List<Part> all = parts();
        int found = Collections.binarySearch(all, new Part(this, "", offset, List.of()), BY_OFFSET);
        return all.get(found >= 0 ? found : Math.max(0, -found - 2));
    }

    public Charset encoding() {
        return encoding;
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
