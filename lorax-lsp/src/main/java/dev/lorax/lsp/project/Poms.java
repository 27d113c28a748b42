package dev.lorax.lsp.project;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Model;
import org.apache.maven.model.building.DefaultModelBuilderFactory;
import org.apache.maven.model.building.DefaultModelBuildingRequest;
import org.apache.maven.model.building.FileModelSource;
import org.apache.maven.model.building.ModelBuilder;
import org.apache.maven.model.building.ModelBuildingException;
import org.apache.maven.model.building.ModelBuildingRequest;
import org.apache.maven.model.building.ModelCache;
import org.apache.maven.model.building.ModelProblem;
import org.jspecify.annotations.Nullable;

/** Builds effective POMs with Maven's own builder: parents, profiles, properties and imported BOMs all apply. */
final class Poms {
    private final ModelBuilder builder = new DefaultModelBuilderFactory().newInstance();
    private final ModelCache cache = new Cache();
    private final Map<Path, Model> libraries = new HashMap<>();
    private final Properties options;
    private final Properties system = new Properties();
    private final Function<Dependency, @Nullable Path> finder;
    private final Stamps stamps;

    Poms(Properties options, Function<Dependency, @Nullable Path> finder, Stamps stamps) {
        this.options = options;
        this.finder = finder;
        this.stamps = stamps;
        system.putAll(System.getProperties());
        System.getenv().forEach((name, value) -> system.setProperty("env." + name, value));
    }

    /** A POM that cannot be read at all gives Maven's defaults. */
    Model ofProject(Path pom, Consumer<String> warnings) {
        ModelBuildingRequest request = request(missing -> warnings.accept(Dependencies.notDownloaded(pom, missing)))
                .setPomFile(pom.toFile())
                .setProcessPlugins(true);
        Model model = build(request, problem -> warnings.accept(pom + ": " + problem));
        if (model == null) {
            request.setModelSource(new EmptyPom("unknown", "unknown", "0")).setRawModel(null);
            model = Objects.requireNonNull(build(request, problem -> {}));
        }
        model.getProperties().putAll(options);
        if (model.getParent() != null) {
            stamps.watchPom(pom.resolveSibling(model.getParent().getRelativePath()));
        }
        return model;
    }

    Model ofLibrary(Path pom) {
        return libraries.computeIfAbsent(pom, key -> {
            ModelBuildingRequest request = request(missing -> {}).setModelSource(new FileModelSource(pom.toFile()));
            return Objects.requireNonNullElseGet(build(request, problem -> {}), Model::new);
        });
    }

    private ModelBuildingRequest request(Consumer<Dependency> missing) {
        return new DefaultModelBuildingRequest()
                .setValidationLevel(ModelBuildingRequest.VALIDATION_LEVEL_MINIMAL)
                .setSystemProperties(system)
                .setUserProperties(options)
                .setModelCache(cache)
                .setModelResolver(new OfflineResolver(finder, missing));
    }

    private @Nullable Model build(ModelBuildingRequest request, Consumer<String> problems) {
        try {
            return builder.build(request).getEffectiveModel();
        } catch (ModelBuildingException faulty) {
            faulty.getProblems().stream()
                    .filter(problem -> problem.getSeverity() != ModelProblem.Severity.WARNING)
                    .limit(1)
                    .forEach(problem -> problems.accept(problem.getMessage()));
            return faulty.getResult() == null ? null : faulty.getResult().getEffectiveModel();
        }
    }

    private static final class Cache implements ModelCache {
        private final Map<List<String>, Object> entries = new HashMap<>();

        @Override
        public void put(String group, String artifact, String version, String tag, Object data) {
            entries.put(Arrays.asList(group, artifact, version, tag), data);
        }

        @Override
        public @Nullable Object get(String group, String artifact, String version, String tag) {
            return entries.get(Arrays.asList(group, artifact, version, tag));
        }
    }
}
