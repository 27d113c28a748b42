package dev.lorax.maven.project;

import java.nio.file.Path;
import java.util.List;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** A Maven project's main code, or its tests. */
public enum SourceSet {
    MAIN("generate", "compile"),
    TEST("generate-test", "test-compile");

    public final String goal;
    private final String compilePhase;

    SourceSet(String goal, String compilePhase) {
        this.goal = goal;
        this.compilePhase = compilePhase;
    }

    List<String> javaRoots(MavenProject project) {
        return this == MAIN ? project.getCompileSourceRoots() : project.getTestCompileSourceRoots();
    }

    /** Whether this code is compiled against the dependencies of a scope. */
    boolean sees(@Nullable String scope) {
        return this == TEST || !(Artifact.SCOPE_TEST.equals(scope) || Artifact.SCOPE_RUNTIME.equals(scope));
    }

    /** Whether this build has compiled this code. A module that is restored from a cache goes straight to packaging. */
    boolean isCompiled(MavenProject project) {
        return project.hasLifecyclePhase(compilePhase) || project.hasLifecyclePhase("package");
    }

    public String classesFolder(MavenProject project) {
        return this == MAIN
                ? project.getBuild().getOutputDirectory()
                : project.getBuild().getTestOutputDirectory();
    }

    /** The folder below which generators write, by convention. */
    String generatedFolder(MavenProject project) {
        return project.getBuild().getDirectory() + (this == MAIN ? "/generated-sources" : "/generated-test-sources");
    }

    public void addSourceRoot(MavenProject project, Path root) {
        if (this == MAIN) {
            project.addCompileSourceRoot(root.toString());
        } else {
            project.addTestCompileSourceRoot(root.toString());
        }
    }
}
