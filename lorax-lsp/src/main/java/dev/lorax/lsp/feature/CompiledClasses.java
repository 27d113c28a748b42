package dev.lorax.lsp.feature;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Finds top-level classes in the JDK and on a class path. */
final class CompiledClasses {
    private static final Pattern TOP_LEVEL = Pattern.compile("([^$/-]+)\\.class");

    private CompiledClasses() {}

    /** Only the JDK's are known to be public, since a user's class is never loaded. */
    static List<String> in(String packageName, List<Path> classPath) {
        for (Module module : ModuleLayer.boot().modules()) {
            if (module.isExported(packageName)) {
                return list(
                                FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules", module.getName()),
                                packageName)
                        .stream()
                        .filter(name -> isPublic(Class.forName(module, packageName + "." + name)))
                        .toList();
            }
        }
        String folder = packageName.replace('.', '/') + "/";
        return classPath.stream()
                .flatMap(entry -> (Files.isDirectory(entry)
                                ? list(entry, packageName)
                                : topLevel(filesIn(entry).stream()
                                        .filter(path -> path.startsWith(folder))
                                        .map(path -> path.substring(folder.length()))))
                        .stream())
                .toList();
    }

    /** The qualified names of those with a simple name: the class path's, then the JDK's, shortest first. */
    static List<String> named(String name, List<Path> classPath) {
        String file = "/" + name + ".class";
        Stream<String> ofClassPath = classPath.stream()
                .flatMap(entry -> filesIn(entry).stream())
                .filter(path -> path.endsWith(file) && !path.startsWith("META-INF"))
                .map(path -> path.replaceFirst("\\.class$", "").replace('/', '.'));
        Stream<String> ofJdk = ModuleLayer.boot().modules().stream()
                .flatMap(module -> module.getPackages().stream()
                        .filter(module::isExported)
                        .map(packageName -> packageName + "." + name)
                        .filter(qualified -> isPublic(Class.forName(module, qualified))))
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
        return Stream.concat(ofClassPath, ofJdk).toList();
    }

    /** With forward slashes. What cannot be read holds nothing. */
    private static List<String> filesIn(Path entry) {
        try {
            if (Files.isDirectory(entry)) {
                try (Stream<Path> files = Files.walk(entry)) {
                    return files.map(file -> entry.relativize(file).toString().replace(File.separatorChar, '/'))
                            .toList();
                }
            }
            try (ZipFile jar = new ZipFile(entry.toFile())) {
                return jar.stream().map(ZipEntry::getName).toList();
            }
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }

    private static boolean isPublic(@Nullable Class<?> type) {
        return type != null && Modifier.isPublic(type.getModifiers());
    }

    private static List<String> topLevel(Stream<String> fileNames) {
        return fileNames
                .map(TOP_LEVEL::matcher)
                .filter(Matcher::matches)
                .map(name -> name.group(1))
                .toList();
    }

    private static List<String> list(Path root, String packageName) {
        try (Stream<Path> files = Files.list(root.resolve(packageName.replace('.', '/')))) {
            return topLevel(files.map(file -> String.valueOf(file.getFileName())));
        } catch (IOException absent) {
            return List.of();
        }
    }
}
