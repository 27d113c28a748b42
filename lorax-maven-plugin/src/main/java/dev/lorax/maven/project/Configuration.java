package dev.lorax.maven.project;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** The parameters that a POM gives to one execution of a plugin, and the properties that stand in for them. */
record Configuration(
        MavenSession session,
        MavenProject project,
        @Nullable Xpp3Dom parameters) {
    Optional<String> value(String parameter, String property) {
        return value(parameter).or(() -> property(property));
    }

    Optional<String> value(String parameter) {
        return element(parameter).map(Xpp3Dom::getValue).filter(value -> !value.isBlank() && !value.contains("${"));
    }

    /** A list, which may be written with elements or with commas. */
    List<String> values(String parameter, String property) {
        List<String> elements = children(parameter).stream()
                .map(Xpp3Dom::getValue)
                .filter(Objects::nonNull)
                .toList();
        return !elements.isEmpty()
                ? elements
                : value(parameter, property)
                        .map(text -> List.of(text.split(",", -1)))
                        .orElse(List.of());
    }

    boolean isSet(String parameter, String property) {
        return value(parameter, property).map(Boolean::valueOf).orElse(false);
    }

    List<Xpp3Dom> children(String parameter) {
        return element(parameter).map(element -> List.of(element.getChildren())).orElse(List.of());
    }

    Optional<String> property(String name) {
        return Stream.of(session.getUserProperties(), session.getSystemProperties(), project.getProperties())
                .map(properties -> properties.getProperty(name))
                .filter(value -> value != null && !value.isBlank())
                .findFirst();
    }

    private Optional<Xpp3Dom> element(String parameter) {
        return Optional.ofNullable(parameters).map(all -> all.getChild(parameter));
    }
}
