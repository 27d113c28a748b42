package dev.lorax.lsp.project;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a file stands in its build.
 *
 * @param path the file as the build reaches it
 * @param sourceSet null if no build compiles it
 * @param around the main and test code of every module of the build
 */
public record Placement(Path path, @Nullable SourceSet sourceSet, List<Layout> around, Certainty certainty) {
    static Placement outside(Path path, Certainty certainty) {
        return new Placement(path, null, List.of(), certainty);
    }

    Placement with(Certainty other) {
        return new Placement(path, sourceSet, around, other);
    }
}
