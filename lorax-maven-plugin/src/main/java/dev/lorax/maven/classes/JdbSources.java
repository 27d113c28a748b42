package dev.lorax.maven.classes;

import dev.lorax.maven.files.BuildFolder;
import dev.lorax.maven.files.Disk;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * jdb ignores the path in a source map, and looks in the package's folder. So a file in {@code my-app} gets a copy in
 * {@code my_app}, under a root that the user can add to jdb's source path.
 */
public final class JdbSources {
    private JdbSources() {}

    /** Copies a class's sources from among the copies that the generate goals keep, if jdb would not find them. */
    public static void update(GeneratedClass generated, BuildFolder buildFolder, Path scratch) throws IOException {
        for (String path : Origin.of(generated).paths().values()) {
            String sought = generated.packageFolder() + Origin.fileName(path);
            // Only what lies under a source root has been kept.
            if (!sought.equals(path) && !path.startsWith("../")) {
                Optional<Path> source = find(path, buildFolder.sourceCopies());
                if (source.isPresent()) {
                    Path copy = buildFolder.jdbSources().resolve(sought);
                    Disk.replaceIfChanged(copy, Files.readAllBytes(source.get()), scratch);
                }
            }
        }
    }

    /** Each execution has a folder. One that the POM no longer has may have left an older copy. */
    private static Optional<Path> find(String path, Path copies) throws IOException {
        if (!Files.isDirectory(copies)) {
            return Optional.empty();
        }
        try (Stream<Path> executions = Files.list(copies)) {
            return executions
                    .map(execution -> execution.resolve(path).toFile())
                    .filter(File::isFile)
                    .max(Comparator.comparingLong(File::lastModified))
                    .map(File::toPath);
        }
    }
}
