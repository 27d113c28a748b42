package dev.lorax.maven.project;

import dev.lorax.maven.generate.Environment;
import dev.lorax.maven.generate.SourceFolder;
import dev.lorax.maven.generate.UpstreamModule;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuilder;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.graph.DependencyNode;
import org.jspecify.annotations.Nullable;

/**
 * Works out what Lorax files may call. Maven would refuse to resolve a module that has not been compiled, so the goals
 * have it only collect their dependencies: those that have classes are resolved here, and the rest are read as sources.
 */
public final class EnvironmentResolver {
    private final MavenSession session;
    private final ProjectDependenciesResolver resolver;
    private final Siblings siblings;
    private final boolean isEclipse;
    private final Map<ModuleCode, UpstreamModule> described = new HashMap<>();

    public EnvironmentResolver(
            MavenSession session, ProjectDependenciesResolver resolver, ProjectBuilder builder, boolean isEclipse) {
        this.session = session;
        this.resolver = resolver;
        this.siblings = new Siblings(session, builder, isEclipse);
        this.isEclipse = isEclipse;
    }

    /** The folders of Java sources that a project has so far, but for what an earlier build derived from its Lorax. */
    public List<Path> javaRoots(MavenProject project, SourceSet sourceSet, Path outputRoot) {
        String processorOutput = new CompilerSettings(session, project, sourceSet).processorOutput();
        List<Path> roots = new ArrayList<>(new ModuleCode(project, sourceSet).javaRoots());
        roots.removeAll(List.of(outputRoot, Folders.resolve(project, processorOutput)));
        return roots;
    }

    /** The environment of the project whose goal is running. */
    public Environment environment(MavenProject project, SourceSet sourceSet, List<Path> javaRoots)
            throws IOException, MojoFailureException {
        ModuleCode code = new ModuleCode(project, sourceSet);
        List<Artifact> collected = onClassPath(project.getArtifacts(), sourceSet);
        boolean isResolved = collected.stream().allMatch(artifact -> artifact.getFile() != null);
        return environment(code, javaRoots, isResolved ? collected : resolve(code));
    }

    private Environment environment(ModuleCode code, List<Path> javaRoots, List<Artifact> dependencies)
            throws IOException, MojoFailureException {
        MavenProject project = code.project();
        List<String> classPath = new ArrayList<>();
        List<UpstreamModule> upstream = new ArrayList<>();
        if (code.sourceSet() == SourceSet.TEST) {
            ModuleCode main = new ModuleCode(project, SourceSet.MAIN);
            if (siblings.isCompiled(main)) {
                classPath.add(SourceSet.MAIN.classesFolder(project));
            } else {
                upstream.add(describe(main, null));
            }
        }
        for (Artifact artifact : dependencies) {
            Optional<ModuleCode> sibling = siblings.uncompiled(artifact);
            if (sibling.isPresent()) {
                upstream.add(describe(sibling.get(), artifact));
            } else if (artifact.getFile() != null) {
                classPath.add(artifact.getFile().getPath());
            }
        }
        Charset encoding = new CompilerSettings(session, project, code.sourceSet()).encoding();
        return new Environment(javaRoots, encoding, Folders.existing(project, classPath), upstream);
    }

    private UpstreamModule describe(ModuleCode code, @Nullable Artifact artifact)
            throws IOException, MojoFailureException {
        UpstreamModule module = described.get(code);
        if (module == null) {
            List<SourceFolder> folders = new ArrayList<>();
            for (ExecutionOptions execution : ExecutionOptions.runIn(session, code.project(), code.sourceSet())) {
                folders.add(execution.scan());
            }
            folders.removeIf(folder -> folder.names().isEmpty());
            List<Path> javaRoots = upstreamJavaRoots(code);
            // Java sources are read together with the code that calls them, and need no class path of their own.
            Environment environment = folders.isEmpty()
                    ? new Environment(javaRoots, null, List.of(), List.of())
                    : environment(code, javaRoots, resolve(code));
            module = new UpstreamModule(folders, environment, siblings.currentClasses(code, artifact));
            described.put(code, module);
        }
        return module;
    }

    private List<Path> upstreamJavaRoots(ModuleCode code) throws IOException {
        MavenProject project = code.project();
        List<String> roots = new ArrayList<>(code.sourceSet().javaRoots(project));
        // A forked lifecycle tells its roots to a copy of the project, and m2e forgets them after each build.
        roots.addAll(code.sourceSet().javaRoots(project.getExecutionProject()));
        Path generated = Folders.resolve(project, code.sourceSet().generatedFolder(project));
        if (isEclipse && Files.isDirectory(generated)) {
            try (Stream<Path> folders = Files.list(generated)) {
                folders.filter(Files::isDirectory).sorted().forEach(folder -> roots.add(folder.toString()));
            }
        }
        return Folders.existing(project, roots);
    }

    /** The dependencies, with files for all but the siblings that have not been compiled. */
    private List<Artifact> resolve(ModuleCode code) throws MojoFailureException {
        DefaultDependencyResolutionRequest request =
                new DefaultDependencyResolutionRequest(code.project(), session.getRepositorySession());
        request.setResolutionFilter((node, parents) -> needsFile(node, code.sourceSet()));
        try {
            List<Artifact> artifacts = new ArrayList<>();
            List<DependencyNode> direct =
                    resolver.resolve(request).getDependencyGraph().getChildren();
            RepositoryUtils.toArtifacts(
                    artifacts, direct, List.of(code.project().getId()), null);
            return onClassPath(artifacts, code.sourceSet());
        } catch (DependencyResolutionException e) {
            throw new MojoFailureException(e.getMessage(), e);
        }
    }

    private boolean needsFile(DependencyNode node, SourceSet sourceSet) {
        if (node.getDependency() == null || !sourceSet.sees(node.getDependency().getScope())) {
            return false;
        }
        Artifact artifact = RepositoryUtils.toArtifact(node.getArtifact());
        return artifact.getArtifactHandler().isAddedToClasspath()
                && siblings.uncompiled(artifact).isEmpty();
    }

    private static List<Artifact> onClassPath(Collection<Artifact> artifacts, SourceSet sourceSet) {
        return artifacts.stream()
                .filter(artifact -> sourceSet.sees(artifact.getScope())
                        && artifact.getArtifactHandler().isAddedToClasspath())
                .toList();
    }
}
