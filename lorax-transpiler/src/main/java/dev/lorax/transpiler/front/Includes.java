package dev.lorax.transpiler.front;

import dev.lorax.transpiler.front.SourceDecoder.Decoded;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.SourceFile.Inclusion;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files that one file includes, at any depth. In the IR their texts follow its own, each at an offset. */
public final class Includes {
    private record Included(Reporter report, List<Inclusion> route) {}

    private final Reporter main;
    private final Surroundings.Finder finder;
    private final Consumer<Path> onRead;
    private final Map<Path, SourceFile> byRealPath = new HashMap<>();
    private final Map<SourceFile, Included> included = new HashMap<>();
    private final Map<SourceFile, SourceFile.Part> parts = new LinkedHashMap<>();
    private int end;

    /** Each path that is tried is handed to {@code onRead}, since a build is stale if that file changes or appears. */
    public Includes(Reporter main, Surroundings.Finder finder, Consumer<Path> onRead) {
        this.main = main;
        this.finder = finder;
        this.onRead = onRead;
        this.end = main.file().text().length();
    }

    /**
     * The file that a statement names by a path from its own folder, or null if none can be read there. One file is one
     * object. If its bytes are no text, that is reported, and it counts as empty.
     */
    public @Nullable SourceFile read(Inclusion statement, String path) {
        try {
            if (byRealPath.isEmpty()) {
                byRealPath.put(real(Path.of(main.file().path())), main.file());
            }
            Path file = Path.of(statement.file().path()).resolveSibling(path);
            onRead.accept(file.toAbsolutePath());
            SourceFile unsaved = finder.unsaved(file);
            Path real = real(file);
            if (!byRealPath.containsKey(real) && (unsaved != null || Files.isRegularFile(file))) {
                byRealPath.put(
                        real, admit(unsaved != null ? new Decoded(unsaved, List.of()) : decode(file), statement));
            }
            return byRealPath.get(real);
        } catch (IOException | InvalidPathException unreadable) {
            return null;
        }
    }

    private static Path real(Path file) throws IOException {
        return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath().normalize();
    }

    private Decoded decode(Path file) throws IOException {
        Path plain = real(file.normalize()).equals(real(file)) ? file.normalize() : file;
        return SourceDecoder.decode(
                plain.toString(), null, SourceDecoder.bytes(file), main.file().encoding());
    }

    private SourceFile admit(Decoded decoded, Inclusion statement) {
        SourceFile file = decoded.problems().isEmpty()
                ? decoded.file()
                : new SourceFile(decoded.file().path(), null, "");
        List<Inclusion> route = Stream.concat(Stream.of(statement), routeTo(statement.file()).stream())
                .toList();
        Reporter report = main.all().on(file);
        report.revise(problem -> problem.includedBy(route));
        decoded.problems().forEach(report::add);
        included.put(file, new Included(report, route));
        return file;
    }

    private List<Inclusion> routeTo(SourceFile file) {
        Included known = included.get(file);
        return known == null ? List.of() : known.route;
    }

    /** Where the errors go of the file itself, or of one that has been read here. */
    public Reporter reporterOf(SourceFile file) {
        Included known = included.get(file);
        return known == null ? main : known.report;
    }

    /** What to add to a span in a file, to make it one of the IR. */
    public int offsetOf(SourceFile file) {
        if (file == main.file()) {
            return 0;
        }
        return parts.computeIfAbsent(file, key -> {
                    int offset = end + 1;
                    end = offset + file.text().length();
                    return new SourceFile.Part(file, nameOf(file), offset, routeTo(file));
                })
                .offset();
    }

    private String nameOf(SourceFile file) {
        Path folder = Path.of(main.file().path()).toAbsolutePath().normalize().resolveSibling("");
        Path path = Path.of(file.path()).toAbsolutePath().normalize();
        return Objects.equals(folder.getRoot(), path.getRoot())
                ? folder.relativize(path).toString().replace(File.separatorChar, '/')
                : file.fileName();
    }

    /** The text that the IR's spans refer to. */
    public SourceFile whole() {
        return main.file().followedBy(List.copyOf(parts.values()));
    }

    /** Whether an error has been reported in one of the included files. */
    public boolean haveErrors() {
        return included.values().stream().anyMatch(file -> file.report.hasErrorsSince(0));
    }
}
