package dev.lorax.tests.maven;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Several projects in one build. Starting Maven is most of a build's cost, so each scenario is a module. */
final class Reactor {
    private final Path folder;
    private final List<String> modules = new ArrayList<>();

    Reactor(Path folder) {
        this.folder = folder;
    }

    Path folder() {
        return folder;
    }

    /** The module of this name, which is created when it is first asked for. */
    Project module(String name) {
        if (modules.contains(name)) {
            return new Project(folder.resolve(name));
        }
        modules.add(name);
        String list = modules.stream()
                .map(module -> "<module>" + module + "</module>")
                .collect(Collectors.joining());
        new Project(folder).write("pom.xml", """
                <project xmlns="http://maven.apache.org/POM/4.0.0">
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>com.acme</groupId><artifactId>all</artifactId><version>1</version>
                  <packaging>pom</packaging>
                  <modules>%s</modules>
                </project>
                """.formatted(list));
        return Project.create(folder.resolve(name));
    }

    Finished maven(String... arguments) throws IOException, InterruptedException {
        return Toolchain.maven(folder, arguments);
    }
}
