package dev.lorax.maven.project;

import dev.lorax.maven.files.Disk;
import dev.lorax.maven.generate.Environment;
import dev.lorax.maven.generate.SourceFolder;
import dev.lorax.maven.generate.UpstreamModule;
import dev.lorax.maven.project.Siblings.Half;
import java.io.File;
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
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.repository.LocalArtifactRequest;
import org.jspecify.annotations.Nullable;

/**
 * Works out what Lorax files may call. Maven would refuse to resolve a module that has not been compiled, so the goals
 * have it only collect their dependencies: those that have classes are resolved here, and the rest are read as sources.
 */
public final class Modules {
    private final MavenSession session;
    private final ProjectDependenciesResolver resolver;
    private final Siblings siblings;
    private final boolean isEclipse;
    private final Map<Half, UpstreamModule> described = new HashMap<>();

    public Modules(
            MavenSession session, ProjectDependenciesResolver resolver, ProjectBuilder builder, boolean isEclipse) {
        this.session = session;
        this.resolver = resolver;
        this.siblings = new Siblings(session, builder, isEclipse);
        this.isEclipse = isEclipse;
    }

    /** The folders of Java sources that a project has so far, but for what an earlier build derived from its Lorax. */
    public List<Path> javaRoots(MavenProject project, SourceSet sourceSet, Path outputRoot) {
        List<Path> roots = new ArrayList<>(Folders.existing(project, sourceSet.javaRoots(project)));
        roots.removeAll(List.of(outputRoot, processorOutput(new Half(project, sourceSet))));
        return roots;
    }

    /** That of the project whose goal is running. */
    public Environment environment(MavenProject project, SourceSet sourceSet, List<Path> javaRoots)
            throws IOException, MojoFailureException {
        Half half = new Half(project, sourceSet);
        List<Artifact> collected = onClassPath(project.getArtifacts(), sourceSet);
        boolean isResolved = collected.stream().allMatch(artifact -> artifact.getFile() != null);
        return environment(half, javaRoots, isResolved ? collected : resolve(half));
    }

    private Environment environment(Half half, List<Path> javaRoots, List<Artifact> dependencies)
            throws IOException, MojoFailureException {
        MavenProject project = half.project();
        List<String> classPath = new ArrayList<>();
        List<UpstreamModule> upstream = new ArrayList<>();
        if (half.sourceSet() == SourceSet.TEST) {
            Half main = new Half(project, SourceSet.MAIN);
            if (siblings.isCompiled(main)) {
                classPath.add(SourceSet.MAIN.classesFolder(project));
            } else {
                upstream.add(describe(main, null));
            }
        }
        for (Artifact artifact : dependencies) {
            Optional<Half> sibling = siblings.uncompiled(artifact);
            if (sibling.isPresent()) {
                upstream.add(describe(sibling.get(), artifact));
            } else if (artifact.getFile() != null) {
                classPath.add(artifact.getFile().getPath());
            }
        }
        Charset encoding = new CompilerSettings(session, project, half.sourceSet()).encoding();
        return new Environment(javaRoots, encoding, Folders.existing(project, classPath), upstream);
    }

    private UpstreamModule describe(Half half, @Nullable Artifact artifact) throws IOException, MojoFailureException {
        UpstreamModule module = described.get(half);
        if (module == null) {
            List<SourceFolder> folders = new ArrayList<>();
            for (Execution execution : Execution.runIn(session, half.project(), half.sourceSet())) {
                folders.add(execution.scan());
            }
            folders.removeIf(folder -> folder.names().isEmpty());
            List<Path> javaRoots = upstreamJavaRoots(half);
            // Java sources are read together with the code that calls them, and need no class path of their own.
            Environment environment = folders.isEmpty()
                    ? new Environment(javaRoots, null, List.of(), List.of())
                    : environment(half, javaRoots, resolve(half));
            module = new UpstreamModule(folders, environment, currentClasses(half, artifact));
            described.put(half, module);
        }
        return module;
    }

    private List<Path> upstreamJavaRoots(Half half) throws IOException {
        MavenProject project = half.project();
        List<String> roots = new ArrayList<>(half.sourceSet().javaRoots(project));
        // A forked lifecycle tells its roots to a copy of the project, and m2e forgets them after each build.
        roots.addAll(half.sourceSet().javaRoots(project.getExecutionProject()));
        Path generated = Folders.resolve(project, half.sourceSet().generatedFolder(project));
        if (isEclipse && Files.isDirectory(generated)) {
            try (Stream<Path> folders = Files.list(generated)) {
                folders.filter(Files::isDirectory).sorted().forEach(folder -> roots.add(folder.toString()));
            }
        }
        return Folders.existing(project, roots);
    }

    /** The classes of an earlier build, in the module or installed, unless a source has been saved since. */
    private @Nullable Path currentClasses(Half half, @Nullable Artifact artifact) throws IOException {
        MavenProject project = half.project();
        Path folder = Folders.resolve(project, half.sourceSet().classesFolder(project));
        if (isEclipse) {
            // Its compiler has just run, and leaves the date of a class that comes out the same.
            return folder;
        }
        long saved = 0;
        for (Path root : Folders.existing(project, half.sourceSet().javaRoots(project))) {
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

    /** The dependencies, with files for all but the siblings that have not been compiled. */
    private List<Artifact> resolve(Half half) throws MojoFailureException {
        DefaultDependencyResolutionRequest request =
                new DefaultDependencyResolutionRequest(half.project(), session.getRepositorySession());
        request.setResolutionFilter((node, parents) -> needsFile(node, half.sourceSet()));
        try {
            List<Artifact> artifacts = new ArrayList<>();
            List<DependencyNode> direct =
                    resolver.resolve(request).getDependencyGraph().getChildren();
            RepositoryUtils.toArtifacts(
                    artifacts, direct, List.of(half.project().getId()), null);
            return onClassPath(artifacts, half.sourceSet());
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

    private Path processorOutput(Half half) {
        return Folders.resolve(
                half.project(), new CompilerSettings(session, half.project(), half.sourceSet()).processorOutput());
    }
}
