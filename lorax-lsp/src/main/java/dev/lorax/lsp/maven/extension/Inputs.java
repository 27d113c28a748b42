package dev.lorax.lsp.maven.extension;

import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositoryEvent;
import org.eclipse.aether.repository.LocalRepositoryManager;
import org.eclipse.aether.repository.RemoteRepository;

/** Notes the files that Maven reads or misses, so that the server can tell when to ask again. */
final class Inputs {
    private final Set<File> files = ConcurrentHashMap.newKeySet();

    List<File> files() {
        return files.stream().map(File::getAbsoluteFile).toList();
    }

    void note(Object event) {
        if (event instanceof MavenExecutionRequest request) {
            Stream.of(request.getUserSettingsFile(), request.getGlobalSettingsFile())
                    .filter(Objects::nonNull)
                    .forEach(files::add);
        } else if (event instanceof RepositoryEvent lookup) {
            noteLookup(lookup);
        }
    }

    /** A release never changes once it is there. */
    private void noteLookup(RepositoryEvent event) {
        LocalRepositoryManager local = event.getSession().getLocalRepositoryManager();
        File repository = local.getRepository().getBasedir();
        if (event.getType() == RepositoryEvent.EventType.ARTIFACT_RESOLVED) {
            if (event.getFile() == null) {
                File absent = new File(repository, local.getPathForLocalArtifact(event.getArtifact()));
                files.add(absent);
                // A file that came from another repository counts as absent until this says otherwise.
                files.add(new File(absent.getParentFile(), "_remote.repositories"));
            } else if (event.getArtifact().isSnapshot()
                    && event.getArtifact().getExtension().equals("pom")) {
                files.add(event.getFile());
            }
        } else if (event.getType() == RepositoryEvent.EventType.METADATA_RESOLVED) {
            String path = event.getRepository() instanceof RemoteRepository remote
                    ? local.getPathForRemoteMetadata(event.getMetadata(), remote, "project")
                    : local.getPathForLocalMetadata(event.getMetadata());
            files.add(new File(repository, path));
        }
    }

    /** Its parents' POMs, and the files that switch their profiles and its own. */
    void noteProject(MavenProject project, Settings settings) {
        for (MavenProject each = project; each != null; each = each.getParent()) {
            Stream.ofNullable(each.getFile()).forEach(files::add);
            each.getModel().getProfiles().stream()
                    .flatMap(profile -> Stream.ofNullable(profile.getActivation()))
                    .flatMap(activation -> Stream.ofNullable(activation.getFile()))
                    .flatMap(condition -> Stream.of(condition.getExists(), condition.getMissing()))
                    .flatMap(written -> settings.evaluate(written).stream())
                    .forEach(path -> files.add(settings.file(path)));
        }
    }
}
