package dev.lorax.lsp.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the Maven build that a file belongs to, and reads it again when a file that it was read from has changed. */
public final class Projects {
    private final Consumer<String> warnings;
    private final List<Reactor> reactors = new ArrayList<>();

    public Projects(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** Forgets the builds that have changed, and tells whether there were any. */
    public boolean refresh() {
        return reactors.removeIf(Reactor::isStale);
    }

    /** Null for a file that no build compiles. */
    public @Nullable SourceSet sourceSetOf(Path file) {
        MavenModule module = moduleOf(file);
        return module == null ? null : module.sourceSetOf(file);
    }

    /** The main and test code of every module in the build of a file; none if no build compiles it. */
    public List<Layout> layoutsAround(Path file) {
        MavenModule module = moduleOf(file);
        return module == null
                ? List.of()
                : reactorOf(module.pom()).modules().stream()
                        .flatMap(each -> each.layouts().stream())
                        .toList();
    }

    private @Nullable MavenModule moduleOf(Path file) {
        for (Path pom : Reactor.pomsAbove(file)) {
            MavenModule module = reactorOf(pom).module(pom);
            if (module.rootOf(file) != null) {
                return module;
            }
        }
        return null;
    }

    private Reactor reactorOf(Path pom) {
        for (Reactor reactor : reactors) {
            if (reactor.has(pom)) {
                return reactor;
            }
        }
        Reactor reactor = new Reactor(pom, warnings);
        reactors.add(reactor);
        return reactor;
    }
}
