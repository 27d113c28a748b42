package dev.lorax.maven.project;

import java.nio.file.Path;
import java.util.List;
import org.apache.maven.project.MavenProject;

/** The main or the test code of a project. */
record ModuleCode(MavenProject project, SourceSet sourceSet) {
    /** Those that exist. */
    List<Path> javaRoots() {
        return Folders.existing(project, sourceSet.javaRoots(project));
    }

    Path classesFolder() {
        return Folders.resolve(project, sourceSet.classesFolder(project));
    }
}
