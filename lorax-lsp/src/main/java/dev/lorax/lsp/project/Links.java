package dev.lorax.lsp.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Sees through symbolic links. A file's path gives it its class and package, but its real path says which it is. */
public final class Links {
    private Links() {}

    /** Also for a file that is not saved yet. */
    public static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException absent) {
            Path folder = path.getParent();
            return folder == null
                    ? path
                    : real(folder).resolve(path.getFileName()).normalize();
        }
    }

    /** The paths of a file that come of following its links one by one; the real one is the first. */
    static List<Path> spellings(Path file) {
        return real(file).equals(file)
                ? List.of(file)
                : upFrom(file)
                        .map(start -> real(start).resolve(start.relativize(file)))
                        .distinct()
                        .toList();
    }

    /** A real path, spelled through the links by which another file was reached. */
    public static Path spelledLike(Path other, Path path) {
        return upFrom(other)
                .skip(1)
                .filter(folder -> path.startsWith(real(folder)))
                .findFirst()
                .map(folder -> folder.resolve(real(folder).relativize(path)))
                .orElse(path);
    }

    private static Stream<Path> upFrom(Path path) {
        return Stream.iterate(path, Objects::nonNull, Path::getParent);
    }
}
