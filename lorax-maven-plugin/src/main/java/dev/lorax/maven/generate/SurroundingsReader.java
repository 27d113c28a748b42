package dev.lorax.maven.generate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Surroundings;
import dev.lorax.transpiler.source.Upstream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Puts an environment in the transpiler's terms, and reads each upstream module once for that. */
final class SurroundingsReader {
    private final int javaRelease;
    private final boolean prefersClasses;
    private final IdentityHashMap<UpstreamModule, List<Upstream>> modules = new IdentityHashMap<>();

    /** @param prefersClasses whether upstream Java is to be read from its classes where it has them */
    SurroundingsReader(int javaRelease, boolean prefersClasses) {
        this.javaRelease = javaRelease;
        this.prefersClasses = prefersClasses;
    }

    Surroundings read(Environment environment) throws IOException {
        return read(environment, null, List.of());
    }

    private Surroundings read(Environment environment, @Nullable Path ownClasses, List<Upstream> earlierExecutions)
            throws IOException {
        List<Upstream> upstream = new ArrayList<>(earlierExecutions);
        List<Path> classPath = new ArrayList<>(ownClasses == null ? List.of() : List.of(ownClasses));
        for (UpstreamModule module : environment.upstream()) {
            upstream.addAll(executionsOf(module));
            Optional.ofNullable(classesOf(module)).ifPresent(classPath::add);
        }
        classPath.addAll(environment.classPath());
        return new Surroundings(
                Surroundings.NONE.finder(),
                ownClasses == null ? environment.javaSourceRoots() : List.of(),
                requireNonNullElse(environment.javaEncoding(), UTF_8),
                classPath,
                javaRelease,
                upstream);
    }

    private List<Upstream> executionsOf(UpstreamModule module) throws IOException {
        List<Upstream> executions = modules.get(module);
        if (executions != null) {
            return executions;
        }
        executions = new ArrayList<>();
        Path classes = classesOf(module);
        for (SourceFolder folder : module.folders()) {
            List<SourceFile> files = Source.readAll(folder).stream()
                    .map(source -> source.decode(folder.encoding()).file())
                    .toList();
            executions.add(new Upstream(files, folder.dialect(), read(module.environment(), classes, executions)));
        }
        if (executions.isEmpty()) {
            executions.add(new Upstream(List.of(), Dialect.STANDARD, read(module.environment(), classes, List.of())));
        }
        modules.put(module, executions);
        return executions;
    }

    private @Nullable Path classesOf(UpstreamModule module) {
        return prefersClasses ? module.classes() : null;
    }
}
