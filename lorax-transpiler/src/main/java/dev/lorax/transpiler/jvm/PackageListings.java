package dev.lorax.transpiler.jvm;

import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.source.JavaNames;
import dev.lorax.transpiler.source.Surroundings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Which Java sources and compiled classes each package has, from the names of files alone. */
public final class PackageListings {
    private final Surroundings surroundings;
    private final Map<String, Map<String, Path>> sources = new HashMap<>();
    private final Map<String, Map<String, Path>> classFiles = new HashMap<>();
    private @Nullable Map<String, Path> jarsByEntry;

    public PackageListings(Surroundings surroundings) {
        this.surroundings = surroundings;
    }

    /** The Java sources of a package, by the simple name of their class. */
    public Map<String, Path> sources(String packageName) {
        return sources.computeIfAbsent(packageName, name -> list(surroundings.javaSourceRoots(), name, ".java"));
    }

    /** The Java source that holds a class, or null. */
    public @Nullable Path source(ClassName name) {
        return sources(name.packageName()).get(name.outermost().nestedName());
    }

    /** The source of a class, else its class file, else its jar; or null. */
    public @Nullable Path file(String packageName, String simpleName) {
        Path file = sources(packageName).get(simpleName);
        if (file == null) {
            file = classFiles
                    .computeIfAbsent(packageName, name -> list(surroundings.classPath(), name, ".class"))
                    .get(simpleName);
        }
        return file != null
                ? file
                : jars().get(JavaNames.qualified(packageName, simpleName).replace('.', '/') + ".class");
    }

    private Map<String, Path> jars() {
        if (jarsByEntry == null) {
            Map<String, Path> found = new HashMap<>();
            for (Path jar : surroundings.classPath()) {
                try (ZipFile zip = new ZipFile(jar.toFile())) {
                    zip.stream().forEach(entry -> found.putIfAbsent(entry.getName(), jar));
                } catch (IOException notAJar) {
                    // A folder is listed when it is asked for, and damage is left for javac to report.
                }
            }
            jarsByEntry = found;
        }
        return jarsByEntry;
    }

    private static Map<String, Path> list(List<Path> roots, String packageName, String extension) {
        Map<String, Path> files = new TreeMap<>();
        for (Path root : roots) {
            if (!Files.isDirectory(root)) {
                continue;
            }
            try (Stream<Path> entries = Files.list(root.resolve(packageName.replace('.', '/')))) {
                entries.forEach(file -> {
                    String name = String.valueOf(file.getFileName());
                    if (name.endsWith(extension)) {
                        files.putIfAbsent(name.substring(0, name.length() - extension.length()), file);
                    }
                });
            } catch (IOException | UncheckedIOException | InvalidPathException absent) {
                // A root that has no such folder adds nothing to the package.
            }
        }
        return files;
    }
}
