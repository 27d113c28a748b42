package dev.lorax.lsp;

import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.jspecify.annotations.Nullable;

/** The documents that the editor has open, whose text counts instead of what is on disk. */
final class Buffers {
    record Buffer(String uri, @Nullable Integer version, String text) {}

    private final Map<Path, Buffer> open = new LinkedHashMap<>();

    /** A document that is no file gets a folder of its own, which does not exist. */
    static Path pathOf(String uri) {
        try {
            URI parsed = new URI(uri.replace(" ", "%20"));
            // Only File takes letters that are not escaped, and only Path a host.
            return (parsed.getAuthority() == null ? new File(parsed).toPath() : Path.of(parsed)).normalize();
        } catch (URISyntaxException | IllegalArgumentException | FileSystemNotFoundException noFile) {
            UUID folder = UUID.nameUUIDFromBytes(uri.getBytes(StandardCharsets.UTF_8));
            return Path.of(File.separator + folder, "untitled.lrx").toAbsolutePath();
        }
    }

    Path put(String uri, @Nullable Integer version, String text) {
        Path path = pathOf(uri);
        // An editor that sends a byte-order mark also counts it, so something must keep its place.
        open.put(path, new Buffer(uri, version, text.startsWith("\uFEFF") ? " " + text.substring(1) : text));
        return path;
    }

    Path change(String uri, @Nullable Integer version, TextDocumentContentChangeEvent change) {
        Buffer before = get(pathOf(uri));
        if (before == null || change.getRange() == null) {
            return put(uri, version, change.getText());
        }
        SourceFile file = new SourceFile(uri, null, before.text);
        int start = Positions.offset(file, change.getRange().getStart());
        int end = Math.max(start, Positions.offset(file, change.getRange().getEnd()));
        return put(
                uri,
                version,
                file.text().substring(0, start) + change.getText() + file.text().substring(end));
    }

    void remove(Path path) {
        open.remove(path);
    }

    @Nullable
    Buffer get(Path path) {
        return open.get(path);
    }

    Set<Path> paths() {
        return open.keySet();
    }

    /** An open file is named as the editor spelled it. */
    Location location(SourceFile file, Span span) {
        Path path = Path.of(file.path());
        Buffer buffer = open.get(path);
        return new Location(buffer != null ? buffer.uri : path.toUri().toString(), Positions.range(file, span));
    }
}
