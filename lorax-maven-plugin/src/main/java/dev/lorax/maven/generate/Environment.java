package dev.lorax.maven.generate;

import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the Lorax files of a module may call, besides each other and the JDK.
 *
 * @param javaEncoding the encoding that javac will read, or null if the project leaves that to the platform
 * @param upstream what would be on the class path if this build had compiled it
 */
public record Environment(
        List<Path> javaSourceRoots, @Nullable Charset javaEncoding, List<Path> classPath, List<UpstreamModule> upstream)
        implements Serializable {
    public static final Environment EMPTY = new Environment(List.of(), null, List.of(), List.of());
}
