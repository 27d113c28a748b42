package dev.lorax.transpiler.front;

import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Surroundings;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The files that one file includes, at any depth. In the IR their texts follow its own, each at an offset. */
public final class Includes {
    private final SourceFile main;
    private final Reports reports;
    private final Surroundings.Finder finder;
    private final Consumer<Path> onRead;
    private final Map<Path, SourceFile> byRealPath = new HashMap<>();
    private final Map<SourceFile, SourceFile.Part> parts = new LinkedHashMap<>();
    private int end;

    /** Each path that is tried is handed to {@code onRead}, since a build is stale if that file changes or appears. */
    public Includes(Reporter report, Surroundings.Finder finder, Consumer<Path> onRead) {
        this.main = report.file();
        this.reports = report.all();
        this.finder = finder;
        this.onRead = onRead;
        this.end = main.text().length();
    }

    /** The file at a path from the folder of another, or null if none can be read there. One file is one object. */
    public @Nullable SourceFile read(SourceFile from, String path) {
        try {
            Path file = Path.of(from.path()).resolveSibling(path);
            onRead.accept(file.toAbsolutePath());
            SourceFile unsaved = finder.unsaved(file);
            Path real = real(file);
            SourceFile known = real.equals(real(Path.of(main.path()))) ? main : byRealPath.get(real);
            if (known != null || (unsaved == null && !Files.isRegularFile(file))) {
                return known;
            }
            SourceFile read = unsaved != null ? unsaved : decode(file);
            byRealPath.put(real, read);
            return read;
        } catch (IOException | InvalidPathException unreadable) {
            return null;
        }
    }

    private static Path real(Path file) throws IOException {
        return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath().normalize();
    }

    private SourceFile decode(Path file) throws IOException {
        Path plain = real(file.normalize()).equals(real(file)) ? file.normalize() : file;
        SourceDecoder.Decoded decoded =
                SourceDecoder.decode(plain.toString(), null, SourceDecoder.bytes(file), main.encoding());
        decoded.problems().forEach(reports.on(decoded.file())::add);
        return decoded.file();
    }

    /** What to add to a span in a file, to make it one of the IR. The file need not be one that was read here. */
    public int offsetOf(SourceFile file) {
        if (file == main) {
            return 0;
        }
        return parts.computeIfAbsent(file, key -> {
                    int offset = end + 1;
                    end = offset + file.text().length();
                    return new SourceFile.Part(file, nameOf(file), offset);
                })
                .offset();
    }

    private String nameOf(SourceFile file) {
        if (!byRealPath.containsValue(file)) {
            return file.fileName();
        }
        Path folder = Path.of(main.path()).toAbsolutePath().normalize().resolveSibling("");
        Path path = Path.of(file.path()).toAbsolutePath().normalize();
        return Objects.equals(folder.getRoot(), path.getRoot())
                ? folder.relativize(path).toString().replace(File.separatorChar, '/')
                : file.fileName();
    }

    /** The text that the IR's spans refer to. */
    public SourceFile whole() {
        return main.followedBy(List.copyOf(parts.values()));
    }

    /** Whether an error has been reported in one of the included files. */
    public boolean haveErrors() {
        return !byRealPath.isEmpty()
                && reports.has(problem -> problem.isError() && byRealPath.containsValue(problem.file()));
    }
}
