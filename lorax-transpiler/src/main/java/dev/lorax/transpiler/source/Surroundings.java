package dev.lorax.transpiler.source;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What Lorax files may refer to besides each other and the JDK. All of it is only read.
 *
 * @param finder finds Lorax files that are referred to but were not requested
 * @param javaSourceRoots folders of Java sources that will be compiled together with the generated ones
 * @param javaEncoding the encoding of those sources
 * @param classPath jars and class folders, which must not hold earlier output for the files being compiled
 * @param javaRelease the version of the JDK's API that the generated code will be compiled against
 */
public record Surroundings(
        Finder finder, List<Path> javaSourceRoots, Charset javaEncoding, List<Path> classPath, int javaRelease) {
    public static final Surroundings NONE =
            new Surroundings((from, packageName, className) -> null, List.of(), StandardCharsets.UTF_8, List.of());

    public Surroundings {
        javaSourceRoots = List.copyOf(javaSourceRoots);
        classPath = List.copyOf(classPath);
    }

    /** With the API of the JDK that is running. */
    public Surroundings(Finder finder, List<Path> javaSourceRoots, Charset javaEncoding, List<Path> classPath) {
        this(finder, javaSourceRoots, javaEncoding, classPath, Runtime.version().feature());
    }

    /** Finds a Lorax file by the name of its class. */
    @FunctionalInterface
    public interface Finder {
        /** A file that may become this class, or null. It is passed over if its package turns out to be another. */
        @Nullable
        SourceFile find(SourceFile from, String packageName, String className);
    }
}
