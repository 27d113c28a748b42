package dev.lorax.maven.generate;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The main or the test code of a module, which is read from its sources.
 *
 * @param folders those of its executions, in the order in which they run
 * @param classes a folder or a jar with what an earlier build made of its Java as it is now, or null
 */
public record UpstreamModule(
        List<SourceFolder> folders,
        Environment environment,
        @Nullable Path classes) implements Serializable {}
