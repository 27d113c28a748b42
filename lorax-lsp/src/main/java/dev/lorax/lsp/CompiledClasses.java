package dev.lorax.lsp;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists the top-level classes of a package in the JDK and on a class path, for completion. */
final class CompiledClasses {
    private static final Pattern TOP_LEVEL = Pattern.compile("([^$-]+)\\.class");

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
        return classPath.stream()
                .flatMap(entry ->
                        (Files.isDirectory(entry) ? list(entry, packageName) : inJar(entry, packageName)).stream())
                .toList();
    }

    private static boolean isPublic(@Nullable Class<?> type) {
        return type != null && Modifier.isPublic(type.getModifiers());
    }

    private static List<String> inJar(Path jar, String packageName) {
        try (FileSystem entries = FileSystems.newFileSystem(jar)) {
            return list(entries.getPath("/"), packageName);
        } catch (IOException | ProviderNotFoundException noJar) {
            return List.of();
        }
    }

    private static List<String> list(Path root, String packageName) {
        try (Stream<Path> files = Files.list(root.resolve(packageName.replace('.', '/')))) {
            return files.map(file -> TOP_LEVEL.matcher(String.valueOf(file.getFileName())))
                    .filter(Matcher::matches)
                    .map(name -> name.group(1))
                    .toList();
        } catch (IOException absent) {
            return List.of();
        }
    }
}
