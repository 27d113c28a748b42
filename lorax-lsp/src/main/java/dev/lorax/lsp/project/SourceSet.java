package dev.lorax.lsp.project;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The files of one root, and all that they can refer to.
 *
 * @param loraxRoots the root itself, then the others that it sees
 * @param javaRelease the version of the JDK's API to offer
 */
public record SourceSet(
        List<Root> loraxRoots, List<Path> javaRoots, Charset javaEncoding, List<Path> classPath, int javaRelease) {
    /** With a jar that comes before the rest of the class path. */
    public SourceSet preferring(Path jar) {
        List<Path> all = Stream.concat(Stream.of(jar), classPath.stream()).toList();
        return new SourceSet(loraxRoots, javaRoots, javaEncoding, all, javaRelease);
    }

    public Root own() {
        return loraxRoots.get(0);
    }
}
