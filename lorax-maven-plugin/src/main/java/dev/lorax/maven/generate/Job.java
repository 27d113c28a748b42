package dev.lorax.maven.generate;

import dev.lorax.transpiler.source.Dialect;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that one execution of a goal reads, and where it writes. All paths are absolute and normal.
 *
 * @param sourceNames the Lorax files, as paths under {@code sourceRoot} with forward slashes, sorted
 * @param javaEncoding the encoding that javac will read, or null if the project leaves that to the platform
 * @param classesRoot where javac puts what it makes of the output
 */
public record Job(
        String pluginVersion,
        Path sourceRoot,
        List<String> sourceNames,
        Charset encoding,
        Dialect dialect,
        List<Path> javaSourceRoots,
        @Nullable Charset javaEncoding,
        List<Path> classPath,
        int javaRelease,
        Path outputRoot,
        Path classesRoot) {}
