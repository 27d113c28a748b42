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
public record Place(Path path, @Nullable SourceSet sourceSet, List<Layout> around, Certainty certainty) {
    static Place outside(Path path, Certainty certainty) {
        return new Place(path, null, List.of(), certainty);
    }

    Place with(Certainty other) {
        return new Place(path, sourceSet, around, other);
    }
}
