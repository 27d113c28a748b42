package dev.lorax.maven.project;

import java.util.Optional;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;

/** Checks for the library that generated code calls, before javac can complain of it in code that nobody wrote. */
public final class RuntimeDependency {
    /** The first version that has all that the transpiler calls. */
    private static final String OLDEST = "0.1.0";

    private RuntimeDependency() {}

    public static void require(MavenProject project, SourceSet sourceSet, String pluginVersion)
            throws MojoFailureException {
        Optional<String> version = project.getArtifacts().stream()
                .filter(artifact -> artifact.getGroupId().equals("dev.lorax")
                        && artifact.getArtifactId().equals("lorax-runtime")
                        && sourceSet.sees(artifact.getScope()))
                .map(Artifact::getBaseVersion)
                .findFirst();
        if (version.isEmpty()) {
            throw failure(
                    "Lorax code needs lorax-runtime, which is not on the class path that compiles it", pluginVersion);
        }
        String release = version.get().replace("-SNAPSHOT", "");
        if (new ComparableVersion(release).compareTo(new ComparableVersion(OLDEST)) < 0) {
            throw failure(
                    "This plugin needs lorax-runtime " + OLDEST + " or newer, and the project has " + version.get(),
                    pluginVersion);
        }
    }

    private static MojoFailureException failure(String problem, String version) {
        return new MojoFailureException("""
                %s. Put this in the <dependencies> of the POM:

                    <dependency>
                      <groupId>dev.lorax</groupId>
                      <artifactId>lorax-runtime</artifactId>
                      <version>%s</version>
                    </dependency>
                """.formatted(problem, version));
    }
}
