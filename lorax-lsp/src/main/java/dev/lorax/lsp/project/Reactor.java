package dev.lorax.lsp.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Model;
import org.apache.maven.model.Parent;
import org.apache.maven.model.io.DefaultModelReader;
import org.apache.maven.model.io.ModelReader;
import org.jspecify.annotations.Nullable;

/** The modules that are built together. Each is read in full only when it is needed. */
final class Reactor {
    final LocalRepository repository;
    final Poms poms;
    final Consumer<String> warnings;

    private final Stamps stamps = new Stamps();
    private final Map<Path, Model> written;
    private final Map<Path, MavenModule> modules = new HashMap<>();

    /** The largest build that has this POM among its modules. */
    Reactor(Path pom, Consumer<String> warnings) {
        Path top = pom;
        Map<Path, Model> members = Map.of();
        for (Path candidate : pomsAbove(pom)) {
            Map<Path, Model> found = new LinkedHashMap<>();
            collect(candidate, found);
            if (found.containsKey(pom)) {
                top = candidate;
                members = found;
            }
        }
        Set<String> said = new HashSet<>();
        this.warnings = warning -> {
            if (said.add(warning)) {
                warnings.accept(warning);
            }
        };
        this.written = members;
        Properties options = MavenOptions.read(top, stamps);
        this.repository = new LocalRepository(MavenOptions.localRepository(top, options), stamps);
        this.poms = new Poms(options, this::findPom, stamps);
    }

    /** The POMs in a file's folder and those round it, nearest first. */
    static List<Path> pomsAbove(Path file) {
        return Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent)
                .map(folder -> folder.resolve("pom.xml"))
                .filter(Files::isRegularFile)
                .toList();
    }

    private void collect(Path pom, Map<Path, Model> found) {
        if (found.containsKey(pom)) {
            return;
        }
        Model model = readAsWritten(stamps.watch(pom));
        found.put(pom, model);
        List<String> names = new ArrayList<>(model.getModules());
        model.getProfiles().forEach(profile -> names.addAll(profile.getModules()));
        for (String name : names) {
            Path module = stamps.watchPom(pom.resolveSibling(name).normalize());
            if (Files.exists(module)) {
                collect(module, found);
            }
        }
    }

    private static Model readAsWritten(Path pom) {
        try {
            return new DefaultModelReader().read(pom.toFile(), Map.of(ModelReader.IS_STRICT, false));
        } catch (IOException reportedWhenReadInFull) {
            return new Model();
        }
    }

    boolean isStale() {
        return stamps.haveChanged();
    }

    boolean has(Path pom) {
        return written.containsKey(pom);
    }

    MavenModule module(Path pom) {
        return modules.computeIfAbsent(pom, key -> new MavenModule(this, pom, poms.ofProject(pom, warnings)));
    }

    List<MavenModule> modules() {
        return written.keySet().stream().map(this::module).toList();
    }

    /** The POM of the module with these coordinates, or null. */
    @Nullable
    Path sibling(String group, String artifact, @Nullable String version) {
        for (Map.Entry<Path, Model> entry : written.entrySet()) {
            Model model = entry.getValue();
            Parent parent = Objects.requireNonNullElseGet(model.getParent(), Parent::new);
            if (artifact.equals(model.getArtifactId())
                    && mayBe(group, model.getGroupId() != null ? model.getGroupId() : parent.getGroupId())
                    && mayBe(version, model.getVersion() != null ? model.getVersion() : parent.getVersion())) {
                return entry.getKey();
            }
        }
        return null;
    }

    private static boolean mayBe(@Nullable String wanted, @Nullable String actual) {
        return wanted == null || actual == null || wanted.equals(actual) || (wanted + actual).matches(".*[$,].*");
    }

    private @Nullable Path findPom(Dependency coordinates) {
        Path sibling = sibling(coordinates.getGroupId(), coordinates.getArtifactId(), coordinates.getVersion());
        return sibling != null ? sibling : repository.pom(coordinates);
    }
}
