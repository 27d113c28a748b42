package dev.lorax.maven;

import java.nio.file.Path;
import java.util.List;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.project.MavenProject;

/** The two halves of a Maven project. */
enum SourceSet {
    MAIN("generate"),
    TEST("generate-test");

    final String goal;

    SourceSet(String goal) {
        this.goal = goal;
    }

    List<String> javaRoots(MavenProject project) {
        return this == MAIN ? project.getCompileSourceRoots() : project.getTestCompileSourceRoots();
    }

    List<String> classPath(MavenProject project) throws DependencyResolutionRequiredException {
        return this == MAIN ? project.getCompileClasspathElements() : project.getTestClasspathElements();
    }

    String classesFolder(MavenProject project) {
        return this == MAIN
                ? project.getBuild().getOutputDirectory()
                : project.getBuild().getTestOutputDirectory();
    }

    void addSourceRoot(MavenProject project, Path root) {
        if (this == MAIN) {
            project.addCompileSourceRoot(root.toString());
        } else {
            project.addTestCompileSourceRoot(root.toString());
        }
    }
}
