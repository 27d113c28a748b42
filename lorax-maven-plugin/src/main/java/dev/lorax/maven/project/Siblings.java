package dev.lorax.maven.project;

import dev.lorax.maven.files.Disk;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.building.ModelBuildingRequest;
import org.apache.maven.project.DefaultProjectBuildingRequest;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuilder;
import org.apache.maven.project.ProjectBuildingException;
import org.apache.maven.project.ProjectBuildingRequest;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.LocalArtifactRequest;
import org.eclipse.aether.repository.WorkspaceReader;
import org.jspecify.annotations.Nullable;

/** The dependencies that are modules of the same build or Eclipse workspace, and how far they have been built. */
final class Siblings {
    private final MavenSession session;
    private final ProjectBuilder builder;
    private final boolean isEclipse;
    private final Map<File, MavenProject> read = new HashMap<>();

    Siblings(MavenSession session, ProjectBuilder builder, boolean isEclipse) {
        this.session = session;
        this.builder = builder;
        this.isEclipse = isEclipse;
    }

    /** Eclipse compiles when it sees fit, so there the classes may always be missing or behind. */
    boolean isCompiled(ModuleCode code) {
        return !isEclipse && code.sourceSet().isCompiled(code.project());
    }

    /** The code that will become an artifact, if it is at hand and has not been compiled. */
    Optional<ModuleCode> uncompiled(Artifact artifact) {
        boolean isTests = "tests".equals(artifact.getClassifier());
        if (artifact.hasClassifier() && !isTests) {
            return Optional.empty();
        }
        return (isEclipse ? inWorkspace(artifact) : inReactor(artifact))
                .map(project -> new ModuleCode(project, isTests ? SourceSet.TEST : SourceSet.MAIN))
                .filter(code -> !isCompiled(code));
    }

    /** The classes of an earlier build, in the module or installed, unless a source has been saved since. */
    @Nullable
    Path currentClasses(ModuleCode code, @Nullable Artifact artifact) throws IOException {
        MavenProject project = code.project();
        Path folder = code.classesFolder();
        if (isEclipse) {
            // Its compiler has just run, and leaves the date of a class that comes out the same.
            return folder;
        }
        long saved = 0;
        for (Path root : code.javaRoots()) {
            if (!root.startsWith(Folders.resolve(project, project.getBuild().getDirectory()))) {
                saved = Math.max(saved, newest(Disk.filesIn(root, ".java")));
            }
        }
        if (newest(Disk.filesIn(folder, ".class")) > saved) {
            return folder;
        }
        File installed = artifact == null ? null : installed(artifact, project);
        return installed != null && installed.lastModified() > saved ? installed.toPath() : null;
    }

    private @Nullable File installed(Artifact artifact, MavenProject project) {
        RepositorySystemSession repositories = session.getRepositorySession();
        LocalArtifactRequest request = new LocalArtifactRequest(
                RepositoryUtils.toArtifact(artifact), project.getRemoteProjectRepositories(), null);
        return repositories
                .getLocalRepositoryManager()
                .find(repositories, request)
                .getFile();
    }

    private static long newest(Collection<Path> files) {
        return files.stream()
                .mapToLong(file -> file.toFile().lastModified())
                .max()
                .orElse(0);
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
