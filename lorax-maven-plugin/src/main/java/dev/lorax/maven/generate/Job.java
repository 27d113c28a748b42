package dev.lorax.maven.generate;

import java.io.Serializable;
import java.nio.file.Path;

/**
 * Everything that one execution of a goal reads, and where it writes. All paths are absolute and normal.
 *
 * @param jdk the one whose javac will compile the output
 * @param classesRoot where javac puts what it makes of the output
 */
public record Job(
        String pluginVersion,
        SourceFolder sources,
        Environment environment,
        Jdk jdk,
        int javaRelease,
        Path outputRoot,
        Path classesRoot)
        implements Serializable {}
