package dev.lorax.maven.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.apache.maven.project.MavenProject;

/** The paths that a POM names. */
public final class Folders {
    private Folders() {}

    /** The one spelling of a path by which it can be compared with others. */
    public static Path resolve(MavenProject project, String path) {
        return project.getBasedir().toPath().toAbsolutePath().resolve(path).normalize();
    }

    static List<Path> existing(MavenProject project, Collection<String> paths) {
        return paths.stream()
                .map(path -> resolve(project, path))
                .filter(Files::exists)
                .distinct()
                .toList();
    }
}
