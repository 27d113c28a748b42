package dev.lorax.lsp;

import dev.lorax.lsp.project.Root;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.syntax.SourceDecoder;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files as the user sees them: open buffers first, then the disk. Nothing is cached, so nothing goes stale.
 *
 * @param trials texts that stand in for files while an edit is tried out
 */
record Texts(Buffers buffers, Map<Path, String> trials) {
    /** Stops the search round a loose file that lies in, say, a home folder. */
    private static final int MAX_FOLDERS = 20_000;

    /** Whether a file is a real one, and not the declarations of a compiled library. */
    static boolean isSource(SourceFile file) {
        return new File(file.path()).isAbsolute();
    }

    /** Null if the file cannot be read. */
    SourceDecoder.@Nullable Decoded read(Path path, @Nullable String folderPackage, Charset encoding) {
        Buffers.Buffer buffer = buffers.get(path);
        String text = trials.containsKey(path) ? trials.get(path) : buffer != null ? buffer.text() : null;
        if (text != null) {
            return new SourceDecoder.Decoded(new SourceFile(path.toString(), folderPackage, text), List.of());
        }
        if (!Files.isRegularFile(path)) {
            return null;
        }
        try (InputStream in = Files.newInputStream(path)) {
            return SourceDecoder.decode(
                    path.toString(), folderPackage, in.readNBytes(SourceDecoder.MAX_BYTES + 1), encoding);
        } catch (IOException unreadable) {
            return null;
        }
    }

    SourceDecoder.@Nullable Decoded read(Path path, Root root) {
        return read(path, root.packageOf(path), root.encoding());
    }

    /** What a folder holds, or will once its buffers are saved, without what is hidden. */
    List<Path> list(Path folder) {
        Stream<String> saved =
                Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]));
        Stream<String> unsaved = buffers.paths().stream()
                .filter(path -> path.startsWith(folder) && !path.equals(folder))
                .map(path -> folder.relativize(path).getName(0).toString());
        return Stream.concat(saved, unsaved)
                .filter(name -> !name.startsWith("."))
                .distinct()
                .sorted()
                .map(folder::resolve)
                .toList();
    }

    /** The files under a folder that have an ending, nearest first. */
    List<Path> walk(Path top, String ending) {
        List<Path> found = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        Deque<Path> folders = new ArrayDeque<>(List.of(top));
        while (!folders.isEmpty() && seen.size() < MAX_FOLDERS) {
            Path folder = folders.remove();
            for (Path entry : seen.add(realPath(folder)) ? list(folder) : List.<Path>of()) {
                if (entry.toString().endsWith(ending)) {
                    found.add(entry);
                } else if (!Files.isRegularFile(entry) && !entry.endsWith("node_modules")) {
                    folders.add(entry);
                }
            }
        }
        return found;
    }

    private static Path realPath(Path folder) {
        try {
            return folder.toRealPath();
        } catch (IOException unsaved) {
            return folder;
        }
    }
}
