package dev.lorax.lsp.project;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Parent;
import org.apache.maven.model.Repository;
import org.apache.maven.model.building.FileModelSource;
import org.apache.maven.model.building.ModelSource2;
import org.apache.maven.model.resolution.ModelResolver;
import org.jspecify.annotations.Nullable;

/** Finds parents and BOMs on disk. An empty POM stands in for a missing one, so that the rest can still be read. */
final class OfflineResolver implements ModelResolver {
    private final Function<Dependency, @Nullable Path> finder;
    private final Consumer<Dependency> missing;

    OfflineResolver(Function<Dependency, @Nullable Path> finder, Consumer<Dependency> missing) {
        this.finder = finder;
        this.missing = missing;
    }

    @Override
    public ModelSource2 resolveModel(Dependency wanted) {
        Path pom = finder.apply(wanted);
        if (pom != null) {
            return new FileModelSource(pom.toFile());
        }
        missing.accept(wanted);
        return new EmptyPom(wanted.getGroupId(), wanted.getArtifactId(), wanted.getVersion());
    }

    @Override
    public ModelSource2 resolveModel(String group, String artifact, String version) {
        Dependency wanted = new Dependency();
        wanted.setGroupId(group);
        wanted.setArtifactId(artifact);
        wanted.setVersion(version);
        return resolveModel(wanted);
    }

    @Override
    public ModelSource2 resolveModel(Parent parent) {
        return resolveModel(parent.getGroupId(), parent.getArtifactId(), parent.getVersion());
    }

    @Override
    public void addRepository(Repository remote) {}

    @Override
    public void addRepository(Repository remote, boolean replace) {}

    @Override
    public ModelResolver newCopy() {
        return this;
    }
}
