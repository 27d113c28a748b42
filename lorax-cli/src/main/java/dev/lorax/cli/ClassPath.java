package dev.lorax.cli;

import dev.lorax.cli.io.Failure;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Reads the entries of {@code --class-path}. Unlike {@code java}, it refuses one that could give nothing. */
final class ClassPath {
    private ClassPath() {}

    static Stream<Path> parse(String joined) {
        return Stream.of(joined.split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty())
                .flatMap(entry -> expand(entry).stream());
    }

    /** The folder or jar that an entry names; for {@code lib/*}, the jars in {@code lib}. */
    private static List<Path> expand(String entry) {
        boolean isWildcard = entry.equals("*") || entry.endsWith("/*") || entry.endsWith(File.separator + "*");
        List<Path> paths =
                isWildcard ? jarsIn(Path.of(entry.substring(0, entry.length() - 1))) : List.of(Path.of(entry));
        paths.forEach(ClassPath::requireUsable);
        return paths;
    }

    private static List<Path> jarsIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw Failure.cannot("read the class path folder", folder, e);
        }
    }

    private static void requireUsable(Path entry) {
        if (Files.isDirectory(entry)) {
            return;
        }
        try {
            new ZipFile(entry.toFile()).close();
        } catch (ZipException e) {
            throw Failure.usage("the class path entry " + entry + " is neither a folder nor a jar");
        } catch (IOException e) {
            throw Failure.cannot("read the class path entry", entry, e);
        }
    }
}
