package dev.lorax.transpiler.source;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What Lorax files may refer to besides each other and the JDK. All of it is only read.
 *
 * @param finder finds Lorax files that are referred to but were not requested
 * @param javaSourceRoots folders of Java sources that will be compiled together with the generated ones
 * @param javaEncoding the encoding of those sources
 * @param classPath jars and class folders, which must not hold earlier output for the files being compiled
 * @param javaRelease the version of the JDK's API that the generated code will be compiled against
 * @param upstream what would be on the class path if it had been compiled. Like a class path, the list is complete:
 *     what is upstream of an entry is not seen unless it is an entry too
 */
public record Surroundings(
        Finder finder,
        List<Path> javaSourceRoots,
        Charset javaEncoding,
        List<Path> classPath,
        int javaRelease,
        List<Upstream> upstream) {
    public static final Surroundings NONE =
            new Surroundings((from, packageName, className) -> null, List.of(), StandardCharsets.UTF_8, List.of());

    public Surroundings {
        javaSourceRoots = List.copyOf(javaSourceRoots);
        classPath = List.copyOf(classPath);
        upstream = List.copyOf(upstream);
    }

    /** With everything upstream compiled. */
    public Surroundings(
            Finder finder, List<Path> javaSourceRoots, Charset javaEncoding, List<Path> classPath, int javaRelease) {
        this(finder, javaSourceRoots, javaEncoding, classPath, javaRelease, List.of());
    }

    /** With the API of the JDK that is running. */
    public Surroundings(Finder finder, List<Path> javaSourceRoots, Charset javaEncoding, List<Path> classPath) {
        this(finder, javaSourceRoots, javaEncoding, classPath, Runtime.version().feature());
    }

    /** The same, with the upstream Java sources after its own. */
    public Surroundings withUpstreamJava() {
        List<Path> roots = Stream.concat(Stream.of(this), upstream.stream().map(Upstream::surroundings))
                .flatMap(module -> module.javaSourceRoots.stream())
                .distinct()
                .toList();
        return new Surroundings(finder, roots, javaEncoding, classPath, javaRelease, upstream);
    }

    /** Finds a Lorax file by the name of its class. */
    @FunctionalInterface
    public interface Finder {
        /** A file that may become this class, or null. It is passed over if its package turns out to be another. */
        @Nullable
        SourceFile find(SourceFile from, String packageName, String className);

        /** Is told of each file that another includes. It may give a text that is newer than the one on disk. */
        default @Nullable SourceFile unsaved(Path included) {
            return null;
        }

        /** The dialect of a file that names none. One of another module need not have that of the request. */
        default Dialect dialectOf(SourceFile file, Dialect requested) {
            return requested;
        }
    }
}
