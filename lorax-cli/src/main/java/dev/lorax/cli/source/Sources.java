package dev.lorax.cli.source;

import dev.lorax.cli.io.Failure;
import dev.lorax.cli.io.FolderWalk;
import dev.lorax.transpiler.front.SourceDecoder;
import dev.lorax.transpiler.source.SourceFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads source files, each one once, however its path is spelled. */
public final class Sources {
    private final List<Path> arguments;
    private final SourceRoots roots;
    private final Charset encoding;
    private final Map<Path, SourceDecoder.Decoded> decoded = new HashMap<>();

    /** For each file that cannot name its package, what it has become in those where it was found. */
    private final Map<SourceFile, Map<String, SourceFile>> placed = new HashMap<>();

    /** The arguments are files, folders, and {@code -} for standard input. */
    public Sources(List<Path> arguments, Charset encoding) {
        this.arguments = arguments.stream().distinct().toList();
        this.roots =
                new SourceRoots(arguments.stream().filter(Sources::isFolder).toList());
        this.encoding = encoding;
    }

    public static boolean isFolder(Path argument) {
        return !SourceNames.isStandardInput(argument) && Files.isDirectory(argument);
    }

    /** The files that the arguments stand for. */
    public List<SourceDecoder.Decoded> requested() {
        return arguments.stream().flatMap(this::readAll).distinct().toList();
    }

    /** Where the Java sources are that a requested file may use. */
    public Stream<Path> javaRootsOf(SourceFile file) {
        return Stream.concat(Stream.of(Packages.root(file)), roots.javaRootsOf(file));
    }

    /** A file that has been found as a member of a package. */
    SourceFile placeIn(String packageName, SourceFile file) {
        return !Packages.isUnplaced(file) || packageName.isEmpty()
                ? file
                : placed.computeIfAbsent(file, key -> new LinkedHashMap<>())
                        .computeIfAbsent(
                                packageName,
                                key -> new SourceFile(file.path(), packageName, file.text(), file.encoding()));
    }

    /** A requested file, in the package where another has found it, if one has. */
    public SourceFile asFound(SourceFile file) {
        return placed.getOrDefault(file, Map.of()).values().stream().findFirst().orElse(file);
    }

    private Stream<SourceDecoder.Decoded> readAll(Path argument) {
        if (SourceNames.isStandardInput(argument)) {
            return Stream.of(readStandardInput());
        }
        return isFolder(argument) ? filesIn(argument).stream().map(this::read) : Stream.of(read(argument));
    }

    private static List<Path> filesIn(Path folder) {
        if (folder.toString().isEmpty()) {
            throw Failure.usage("an empty argument names no file");
        }
        List<Path> files = FolderWalk.once(folder).files().stream()
                .filter(file -> SourceNames.isTranspiled(file.toString()))
                .toList();
        if (files.isEmpty()) {
            throw Failure.usage("the folder " + folder + " holds no " + SourceNames.extensions() + " file");
        }
        return files;
    }

    private SourceDecoder.Decoded readStandardInput() {
        try {
            return decode(SourceNames.STANDARD_INPUT, null, SourceDecoder.bytes(System.in));
        } catch (IOException e) {
            throw Failure.usage("cannot read standard input: " + e.getMessage());
        }
    }

    SourceDecoder.Decoded read(Path path) {
        try {
            // The file's own name may be a link's: it names the class all the same.
            Path identity =
                    path.toAbsolutePath().resolveSibling(".").toRealPath().resolve(path.getFileName());
            SourceDecoder.Decoded source = decoded.get(identity);
            if (source == null) {
                source = decode(path);
                decoded.put(identity, source);
            }
            return source;
        } catch (IOException e) {
            throw Failure.cannot("read", path, e);
        }
    }

    private SourceDecoder.Decoded decode(Path path) throws IOException {
        byte[] bytes = SourceDecoder.bytes(path);
        SourceDecoder.Decoded alone = decode(path.toString(), null, bytes);
        String folderPackage = roots.packageOf(alone.file());
        return folderPackage == null ? alone : decode(path.toString(), folderPackage, bytes);
    }

    private SourceDecoder.Decoded decode(String name, @Nullable String folderPackage, byte[] bytes) {
        return SourceDecoder.decode(name, folderPackage, bytes, encoding);
    }
}
