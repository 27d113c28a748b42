package dev.lorax.cli.source;

import dev.lorax.transpiler.source.JavaNames;
import dev.lorax.transpiler.source.SourceFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The packages that the folders on a command line give their files. */
final class SourceRoots {
    private static final List<Path> MAVEN_ROOTS = List.of(Path.of("src/main/lorax"), Path.of("src/test/lorax"));

    /** Outermost first. */
    private final List<Path> folders;

    SourceRoots(List<Path> folders) {
        this.folders = folders.stream()
                .map(SourceRoots::absolute)
                .sorted(Comparator.comparingInt(Path::getNameCount))
                .toList();
    }

    /** The package of a file's place, or null if its {@code package} line alone decides. */
    @Nullable
    String packageOf(SourceFile file) {
        Path folder = absolute(Packages.folder(file));
        Path mavenRoot = mavenRootOf(folder);
        if (mavenRoot != null) {
            return packageUnder(mavenRoot, folder);
        }
        for (Path named : folders) {
            if (folder.startsWith(named)
                    && !folder.equals(named)
                    && Packages.of(file).isEmpty()) {
                return packageUnder(named, folder);
            }
        }
        return null;
    }

    /** The Java sources that Maven would compile with a file. */
    Stream<Path> javaRootsOf(SourceFile file) {
        return Stream.ofNullable(mavenRootOf(absolute(Packages.folder(file))))
                .flatMap(root -> Stream.of(root.resolveSibling("java"), root.resolve("../../main/java")))
                .map(Path::normalize)
                .filter(Files::isDirectory);
    }

    /** The source root of Maven's layout that a folder is in, if a named folder holds that root or lies in it. */
    private @Nullable Path mavenRootOf(Path folder) {
        for (Path root = folder; root != null; root = root.getParent()) {
            if (MAVEN_ROOTS.stream().anyMatch(root::endsWith)) {
                Path found = root;
                return folders.stream().anyMatch(named -> found.startsWith(named) || named.startsWith(found))
                        ? found
                        : null;
            }
        }
        return null;
    }

    private static String packageUnder(Path root, Path folder) {
        List<String> names = new ArrayList<>();
        root.relativize(folder).forEach(name -> names.add(name.toString()));
        return JavaNames.packageName(String.join(".", names));
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
