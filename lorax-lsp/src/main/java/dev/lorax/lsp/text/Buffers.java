package dev.lorax.lsp.text;

import dev.lorax.lsp.project.Links;
import dev.lorax.transpiler.diagnostic.Edit;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;

/**
 * The documents that the editor has open, whose text counts instead of what is on disk. If it has one file open under
 * two names, the document that it edited or asked about last stands for the file.
 */
public final class Buffers {
    public record Buffer(
            String uri, Path path, Path real, @Nullable Integer version, String text, boolean hasByteOrderMark) {}

    /** The latest first. */
    private final Deque<Buffer> open = new ArrayDeque<>();

    public Buffer put(String uri, @Nullable Integer version, String text) {
        Path path = Uris.pathOf(uri);
        // An editor that sends a byte-order mark also counts it, so something must keep its place.
        boolean hasMark = text.startsWith("\uFEFF");
        String counted = hasMark ? " " + text.substring(1) : text;
        return putFirst(new Buffer(uri, path, Links.real(path), version, counted, hasMark));
    }

    private Buffer putFirst(Buffer buffer) {
        remove(buffer);
        open.addFirst(buffer);
        return buffer;
    }

    public Buffer change(String uri, @Nullable Integer version, TextDocumentContentChangeEvent change) {
        Buffer before = named(uri).orElse(null);
        if (before == null || change.getRange() == null) {
            return put(before == null ? uri : before.uri, version, change.getText());
        }
        SourceFile file = new SourceFile(uri, null, before.text);
        Edit edit = new Edit(Positions.span(file, change.getRange()), change.getText());
        return put(before.uri, version, Edit.apply(List.of(edit), file.text()));
    }

    /** Lets a document stand for its file. Tells whether that changes the file's text. */
    public boolean prefer(Buffer buffer) {
        boolean differs =
                of(buffer.path).filter(other -> !other.text.equals(buffer.text)).isPresent();
        putFirst(buffer);
        return differs;
    }

    public void remove(Buffer buffer) {
        open.removeIf(other -> other.uri.equals(buffer.uri));
    }

    /** The document of that name, or else one of the same file. */
    public Optional<Buffer> named(String uri) {
        return open.stream()
                .filter(buffer -> buffer.uri.equals(uri))
                .findFirst()
                .or(() -> of(Uris.pathOf(uri)));
    }

    public Optional<Buffer> of(Path path) {
        Path real = Links.real(path);
        return open.stream().filter(buffer -> buffer.real.equals(real)).findFirst();
    }

    public Collection<Buffer> all() {
        return open;
    }

    public Location location(SourceFile file, Span span) {
        return new Location(uri(Path.of(file.path())), Positions.range(file, span));
    }

    /** An edit in the editor's terms: with the document's own line ends, and behind its byte-order mark. */
    public TextEdit edit(SourceFile file, Edit edit) {
        Optional<Buffer> buffer = of(Path.of(file.path()));
        int first = buffer.filter(Buffer::hasByteOrderMark).isPresent() ? 1 : 0;
        String lineEnd = buffer.filter(open -> open.text.contains("\r\n")).isPresent() ? "\r\n" : "\n";
        Span span = new Span(
                Math.max(first, edit.span().start()),
                Math.max(first, edit.span().end()));
        return new TextEdit(Positions.range(file, span), edit.replacement().replace("\n", lineEnd));
    }

    /** An open file is named as the editor spelled it, and any other as the editor would. */
    public String uri(Path path) {
        return of(path).map(Buffer::uri).orElseGet(() -> {
            Path spelled = open.isEmpty() ? path : Links.spelledLike(open.getFirst().path, path);
            return spelled.toUri().toString();
        });
    }
}
