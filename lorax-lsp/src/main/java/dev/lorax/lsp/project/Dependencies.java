package dev.lorax.lsp.project;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Exclusion;
import org.apache.maven.model.Model;

/** What a module compiles against, by Maven's rules: breadth first, and the nearest version wins. */
final class Dependencies {
    private static final String RUNTIME = "dev.lorax:lorax-runtime:jar";

    final List<Path> jars = new ArrayList<>();

    /** Modules of the same build are read as sources, so they need not have been built. */
    final List<Layout> siblings = new ArrayList<>();

    private final Reactor reactor;
    private final Map<String, Dependency> managed = new HashMap<>();
    private final Deque<Dependency> pending = new ArrayDeque<>();
    private final Set<String> seen = new HashSet<>(Set.of(RUNTIME));
    private final List<Dependency> missing = new ArrayList<>();
    private final boolean isTest;

    Dependencies(Reactor reactor, MavenModule module, boolean isTest) {
        this.reactor = reactor;
        this.isTest = isTest;
        Model model = module.model();
        if (model.getDependencyManagement() != null) {
            model.getDependencyManagement()
                    .getDependencies()
                    .forEach(rule -> managed.put(rule.getManagementKey(), rule));
        }
        for (Dependency direct : model.getDependencies()) {
            if (seen.add(direct.getManagementKey())
                    && (isTest || !Set.of("test", "runtime").contains(scope(direct)))) {
                pending.add(direct);
            }
        }
        while (!pending.isEmpty()) {
            Dependency dependency = pending.remove();
            resolve(dependency).forEach(next -> follow(next, dependency.getExclusions()));
        }
        if (!missing.isEmpty()) {
            reactor.warnings.accept(notDownloaded(module.pom(), missing.get(0)));
        }
    }

    static String notDownloaded(Path pom, Dependency needed) {
        return pom + " needs " + needed.getGroupId() + ":" + needed.getArtifactId() + ":" + needed.getVersion()
                + ", which is not in the local Maven repository; run `mvn test-compile` to fetch it";
    }

    /** Adds a dependency, and gives its own. */
    private List<Dependency> resolve(Dependency dependency) {
        if (dependency.getGroupId() == null || dependency.getArtifactId() == null) {
            return List.of();
        } else if (dependency.getSystemPath() != null) {
            jars.add(Path.of(dependency.getSystemPath()));
            return List.of();
        }
        Path siblingPom = reactor.sibling(dependency.getGroupId(), dependency.getArtifactId(), dependency.getVersion());
        if (siblingPom != null) {
            MavenModule sibling = reactor.module(siblingPom);
            siblings.add(sibling.layout(
                    dependency.getType().equals("test-jar") || "tests".equals(dependency.getClassifier())));
            return sibling.model().getDependencies();
        }
        Path pom = reactor.repository.pom(dependency);
        Path jar = reactor.repository.jar(dependency);
        if (jar != null) {
            jars.add(jar);
        } else if (dependency.getType().endsWith("jar") || pom == null) {
            missing.add(dependency);
        }
        return pom == null ? List.of() : reactor.poms.ofLibrary(pom).getDependencies();
    }

    private void follow(Dependency written, List<Exclusion> inherited) {
        boolean isPassedOn =
                scope(written).equals("compile") || (isTest && scope(written).equals("runtime"));
        if (!isPassedOn
                || written.isOptional()
                || inherited.stream().anyMatch(exclusion -> excludes(exclusion, written))
                || !seen.add(written.getManagementKey())) {
            return;
        }
        Dependency dependency = written.clone();
        Dependency rule = managed.get(written.getManagementKey());
        if (rule != null) {
            dependency.setVersion(rule.getVersion() != null ? rule.getVersion() : written.getVersion());
            rule.getExclusions().forEach(dependency::addExclusion);
        }
        inherited.forEach(dependency::addExclusion);
        pending.add(dependency);
    }

    private static String scope(Dependency dependency) {
        return Objects.requireNonNullElse(dependency.getScope(), "compile");
    }

    private static boolean excludes(Exclusion exclusion, Dependency dependency) {
        return Arrays.asList("*", dependency.getGroupId()).contains(exclusion.getGroupId())
                && Arrays.asList("*", dependency.getArtifactId()).contains(exclusion.getArtifactId());
    }
}
