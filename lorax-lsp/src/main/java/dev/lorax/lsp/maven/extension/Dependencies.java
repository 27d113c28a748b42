package dev.lorax.lsp.maven.extension;

import dev.lorax.lsp.maven.Report;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.DependencyResolutionResult;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.resolution.VersionRangeResolutionException;
import org.jspecify.annotations.Nullable;

/** Has Maven resolve class paths. Modules of the build are named instead, so they need not have been built. */
final class Dependencies {
    private final MavenSession session;
    private final ProjectDependenciesResolver resolver;
    private final Map<String, File> modules = new HashMap<>();

    Dependencies(MavenSession session, ProjectDependenciesResolver resolver) {
        this.session = session;
        this.resolver = resolver;
        session.getAllProjects()
                .forEach(
                        module -> modules.put(key(RepositoryUtils.toArtifact(module.getArtifact())), module.getFile()));
    }

    Resolved of(MavenProject project) {
        DefaultDependencyResolutionRequest request =
                new DefaultDependencyResolutionRequest(project, session.getRepositorySession());
        request.setResolutionFilter((node, parents) -> node.getArtifact() == null || pomOf(node.getArtifact()) == null);
        try {
            return new Resolved(resolver.resolve(request));
        } catch (DependencyResolutionException incomplete) {
            return new Resolved(incomplete.getResult());
        }
    }

    private @Nullable File pomOf(Artifact artifact) {
        return modules.get(key(artifact));
    }

    private static String key(Artifact artifact) {
        return artifact.getGroupId() + ":" + artifact.getArtifactId() + ":" + artifact.getBaseVersion();
    }

    /** One module's dependencies, of all scopes. */
    final class Resolved {
        private final Set<DependencyNode> nodes = new LinkedHashSet<>();
        private final List<String> uncollected = new ArrayList<>();

        private Resolved(DependencyResolutionResult result) {
            if (result.getDependencyGraph() != null) {
                addChildren(result.getDependencyGraph());
            }
            result.getCollectionErrors().forEach(error -> uncollected.add(name(error)));
        }

        private void addChildren(DependencyNode parent) {
            for (DependencyNode child : parent.getChildren()) {
                if (nodes.add(child)) {
                    addChildren(child);
                }
            }
        }

        private static String name(Exception error) {
            return error instanceof VersionRangeResolutionException range && range.getResult() != null
                    ? key(range.getResult().getRequest().getArtifact())
                    : String.valueOf(error.getMessage());
        }

        Report.Needs needs(boolean isTest) {
            List<File> jars = new ArrayList<>();
            List<Report.PartId> siblings = new ArrayList<>();
            List<String> missing = new ArrayList<>(uncollected);
            for (DependencyNode node : nodes) {
                Artifact artifact = node.getArtifact();
                String scope = node.getDependency().getScope();
                if (!isTest && (scope.equals("runtime") || scope.startsWith("test"))) {
                    continue;
                }
                File sibling = pomOf(artifact);
                if (sibling == null && artifact.getFile() == null) {
                    missing.add(key(artifact));
                } else if (RepositoryUtils.toArtifact(artifact)
                        .getArtifactHandler()
                        .isAddedToClasspath()) {
                    if (sibling == null) {
                        jars.add(artifact.getFile());
                    } else {
                        siblings.add(new Report.PartId(
                                sibling, artifact.getClassifier().equals("tests")));
                    }
                }
            }
            // The server has a runtime of its own.
            missing.removeIf(name -> name.startsWith("dev.lorax:lorax-runtime:"));
            return new Report.Needs(jars, siblings, missing);
        }
    }
}
