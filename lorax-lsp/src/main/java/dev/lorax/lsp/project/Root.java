package dev.lorax.lsp.project;

import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.JavaNames;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.codehaus.plexus.util.MatchPatterns;
import org.jspecify.annotations.Nullable;

/**
 * A folder of Lorax files, and how to read them.
 *
 * @param isLoose whether it lies outside any build, so that a file's package is the one that it declares
 */
public record Root(
        Path folder, boolean isLoose, Dialect dialect, Charset encoding, List<String> includes, List<String> excludes) {
    /** Whether a file is one of this root's sources. */
    public boolean holds(Path file) {
        if (!file.startsWith(folder) || !LoraxFiles.includes(file)) {
            return false;
        }
        String relative = folder.relativize(file).toString();
        return (includes.isEmpty() || matches(includes, relative)) && !matches(excludes, relative);
    }

    private static boolean matches(List<String> patterns, String relative) {
        List<String> local = patterns.stream()
                .map(pattern -> pattern.replace('\\', '/').replaceFirst("/$", "/**"))
                .map(pattern -> pattern.replace('/', File.separatorChar))
                .toList();
        return MatchPatterns.from(local).matches(relative, true);
    }

    /** The package that a file's folder gives it, or null if the folder has no say. */
    public @Nullable String packageOf(Path file) {
        return isLoose ? null : dottedFolder(file);
    }

    /** The package in which an import finds a file. */
    public String packageAt(Path file) {
        return JavaNames.packageName(dottedFolder(file));
    }

    private String dottedFolder(Path file) {
        return folder.relativize(file).resolveSibling("").toString().replace(File.separatorChar, '.');
    }

    /** Another folder, to be read in the same way. */
    public Root at(Path other) {
        return new Root(other, isLoose, dialect, encoding, List.of(), List.of());
    }
}
