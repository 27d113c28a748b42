package dev.lorax.lsp.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.model.Model;
import org.jspecify.annotations.Nullable;

/** One Maven project, with its main and its test code. */
final class MavenModule {
    private final Reactor reactor;
    private final Path pom;
    private final Model model;
    private final Layout main;
    private final Layout test;
    private final Map<Boolean, Dependencies> dependencies = new HashMap<>();

    MavenModule(Reactor reactor, Path pom, Model model) {
        this.reactor = reactor;
        this.pom = pom;
        this.model = model;
        this.main = new LayoutReader(pom, model, false, reactor.warnings).read();
        this.test = new LayoutReader(pom, model, true, reactor.warnings).read();
    }

    Path pom() {
        return pom;
    }

    Model model() {
        return model;
    }

    Layout layout(boolean isTest) {
        return isTest ? test : main;
    }

    List<Layout> layouts() {
        return List.of(main, test);
    }

    @Nullable
    Root rootOf(Path file) {
        return Stream.concat(main.loraxRoots().stream(), test.loraxRoots().stream())
                .filter(root -> root.holds(file))
                .findFirst()
                .orElse(null);
    }

    SourceSet sourceSetOf(Path file) {
        Root own = Objects.requireNonNull(rootOf(file));
        boolean isTest = !main.loraxRoots().contains(own);
        Dependencies needed = dependencies.computeIfAbsent(isTest, key -> new Dependencies(reactor, this, isTest));
        List<Layout> seen = new ArrayList<>(isTest ? List.of(test, main) : List.of(main));
        seen.addAll(needed.siblings);
        return new SourceSet(
                Stream.concat(Stream.of(own), seen.stream().flatMap(layout -> layout.loraxRoots().stream()))
                        .distinct()
                        .toList(),
                seen.stream().flatMap(layout -> layout.javaRoots().stream()).toList(),
                layout(isTest).javaEncoding(),
                needed.jars);
    }
}
