package dev.lorax.maven.project;

import java.io.File;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.building.ModelBuildingRequest;
import org.apache.maven.project.DefaultProjectBuildingRequest;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuilder;
import org.apache.maven.project.ProjectBuildingException;
import org.apache.maven.project.ProjectBuildingRequest;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.WorkspaceReader;
import org.jspecify.annotations.Nullable;

/** Finds the dependencies that are modules of the same build, or projects of the same Eclipse workspace. */
final class Siblings {
    private final MavenSession session;
    private final ProjectBuilder builder;
    private final boolean isEclipse;
    private final Map<File, MavenProject> read = new HashMap<>();

    /** The main or the test code of a project. */
    record Half(MavenProject project, SourceSet sourceSet) {}

    Siblings(MavenSession session, ProjectBuilder builder, boolean isEclipse) {
        this.session = session;
        this.builder = builder;
        this.isEclipse = isEclipse;
    }

    /** Eclipse compiles when it sees fit, so there the classes may always be missing or behind. */
    boolean isCompiled(Half half) {
        return !isEclipse && half.sourceSet.isCompiled(half.project);
    }

    /** The code that will become an artifact, if it is at hand and has not been compiled. */
    Optional<Half> uncompiled(Artifact artifact) {
        boolean isTests = "tests".equals(artifact.getClassifier());
        if (artifact.hasClassifier() && !isTests) {
            return Optional.empty();
        }
        return (isEclipse ? inWorkspace(artifact) : inReactor(artifact))
                .map(project -> new Half(project, isTests ? SourceSet.TEST : SourceSet.MAIN))
                .filter(half -> !isCompiled(half));
    }

    private Optional<MavenProject> inReactor(Artifact artifact) {
        return session.getProjects().stream()
                .filter(project -> project.getGroupId().equals(artifact.getGroupId())
                        && project.getArtifactId().equals(artifact.getArtifactId())
                        && project.getVersion().equals(artifact.getBaseVersion()))
                .findFirst();
    }

    /** A session of m2e holds only the project that is being built. */
    private Optional<MavenProject> inWorkspace(Artifact artifact) {
        WorkspaceReader workspace = session.getRepositorySession().getWorkspaceReader();
        DefaultArtifact pom =
                new DefaultArtifact(artifact.getGroupId(), artifact.getArtifactId(), "pom", artifact.getBaseVersion());
        return Optional.ofNullable(workspace)
                .map(reader -> reader.findArtifact(pom))
                .map(file -> read.computeIfAbsent(file, this::readPom));
    }

    private @Nullable MavenProject readPom(File file) {
        ProjectBuildingRequest request = new DefaultProjectBuildingRequest(session.getProjectBuildingRequest())
                .setRepositorySession(session.getRepositorySession())
                .setValidationLevel(ModelBuildingRequest.VALIDATION_LEVEL_MINIMAL)
                .setResolveDependencies(false);
        request.setProject(null);
        try {
            return builder.build(file, request).getProject();
        } catch (ProjectBuildingException markedOnThatPom) {
            return null;
        }
    }
}
