package dev.lorax.lsp.text;

import dev.lorax.lsp.project.Links;
import dev.lorax.lsp.project.Root;
import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.front.SourceDecoder;
import dev.lorax.transpiler.source.SourceFile;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files as the user sees them: open buffers first, then the disk. Nothing is cached, so nothing goes stale.
 *
 * @param trials texts that stand in for files while an edit is tried out, by their real paths
 */
public record Texts(Buffers buffers, Map<Path, String> trials) {
    /** Stops the search round a loose file that lies in, say, a home folder. */
    private static final int MAX_FOLDERS = 20_000;

    /** The same, for a search that the user has not asked for. */
    private static final int NEARBY_FOLDERS = 300;

    /** Whether a file is a real one, and not the declarations of a compiled library. */
    public static boolean isSource(SourceFile file) {
        return new File(file.path()).isAbsolute();
    }

    /** With more texts in place of their files. */
    public Texts trying(Map<Path, String> more) {
        Map<Path, String> all = new HashMap<>(trials);
        more.forEach((path, text) -> all.put(Links.real(path), text));
        return new Texts(buffers, all);
    }

    /** Empty if the file cannot be read. */
    public Optional<SourceFile> read(Path path, @Nullable String folderPackage, Charset encoding) {
        return decode(path, folderPackage, encoding).map(SourceDecoder.Decoded::file);
    }

    public Optional<SourceFile> read(Path path, Root root) {
        return read(path, root.packageOf(path), root.encoding());
    }

    /** Those of some files that are the root's, and can be read. */
    public List<SourceFile> readAll(List<Path> paths, Root root) {
        return paths.stream()
                .filter(root::holds)
                .flatMap(path -> read(path, root).stream())
                .toList();
    }

    /** Why a saved file is not the text that {@link #read} gives, as when it is in another encoding. */
    public List<Diagnostic> decodingErrors(Path path, Root root) {
        return decode(path, null, root.encoding())
                .map(SourceDecoder.Decoded::problems)
                .orElse(List.of());
    }

    private Optional<SourceDecoder.Decoded> decode(Path path, @Nullable String folderPackage, Charset encoding) {
        String text = unsavedText(path);
        if (text != null) {
            SourceFile file = new SourceFile(path.toString(), folderPackage, text, encoding);
            return Optional.of(new SourceDecoder.Decoded(file, List.of()));
        }
        try {
            return Files.isRegularFile(path)
                    ? Optional.of(
                            SourceDecoder.decode(path.toString(), folderPackage, SourceDecoder.bytes(path), encoding))
                    : Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    public @Nullable SourceFile unsaved(Path path) {
        String text = unsavedText(path);
        return text == null ? null : new SourceFile(path.normalize().toString(), null, text);
    }

    private @Nullable String unsavedText(Path path) {
        return Optional.ofNullable(trials.get(Links.real(path)))
                .or(() -> buffers.of(path).map(Buffers.Buffer::text))
                .orElse(null);
    }

    /** Whether a document differs from its file, if that is in UTF-8. One in another encoding may seem to. */
    public boolean isUnsaved(Buffers.Buffer buffer) {
        try {
            String saved = Files.readString(buffer.path()).replaceFirst("\\A\uFEFF", "");
            return !saved.equals(buffer.text().substring(buffer.hasByteOrderMark() ? 1 : 0));
        } catch (IOException unreadable) {
            return true;
        }
    }

    /** What a folder holds, or will once its buffers are saved, without what is hidden. */
    public List<Path> list(Path folder) {
        Stream<String> saved =
                Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]));
        Path real = Links.real(folder);
        Stream<String> unsaved = buffers.all().stream()
                .map(Buffers.Buffer::real)
                .filter(path -> path.startsWith(real) && !path.equals(real))
                .map(path -> real.relativize(path).getName(0).toString());
        return Stream.concat(saved, unsaved)
                .filter(name -> !name.startsWith("."))
                .distinct()
                .sorted()
                .map(folder::resolve)
                .toList();
    }

    /** The wanted files under a folder, nearest first. Each comes once, and by a link only if there is no other way. */
    public List<Path> walk(Path top, Predicate<Path> isWanted) {
        return walk(top, isWanted, folder -> true, MAX_FOLDERS);
    }

    /** The same, without what Maven has built. */
    public List<Path> walkWritten(Path top, Predicate<Path> isWanted) {
        return walk(
                top,
                isWanted,
                folder -> !(folder.endsWith("target") && Files.exists(folder.resolveSibling("pom.xml"))),
                MAX_FOLDERS);
    }

    /** The same, quickly: outside a build, only the nearest folders, and none that is a build. */
    public List<Path> walkNearby(Root root, Predicate<Path> isWanted) {
        return root.isLoose()
                ? walk(root.folder(), isWanted, folder -> !Files.exists(folder.resolve("pom.xml")), NEARBY_FOLDERS)
                : walk(root.folder(), isWanted);
    }

    private List<Path> walk(Path top, Predicate<Path> isWanted, Predicate<Path> isEntered, int maxFolders) {
        Map<Path, Path> found = new LinkedHashMap<>();
        Set<Path> folders = new HashSet<>();
        Deque<Path> direct = new ArrayDeque<>(List.of(top));
        Deque<Path> links = new ArrayDeque<>();
        while (!direct.isEmpty() || !links.isEmpty()) {
            Path next = direct.isEmpty() ? links.remove() : direct.remove();
            if (isWanted.test(next)) {
                found.putIfAbsent(Links.real(next), next);
            } else if (folders.size() < maxFolders
                    && !Files.isRegularFile(next)
                    && !next.endsWith("node_modules")
                    && (next.equals(top) || isEntered.test(next))
                    && folders.add(Links.real(next))) {
                list(next).forEach(entry -> (Files.isSymbolicLink(entry) ? links : direct).add(entry));
            }
        }
        return List.copyOf(found.values());
    }
}
