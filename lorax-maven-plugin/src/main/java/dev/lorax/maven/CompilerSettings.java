package dev.lorax.maven;

import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** What the project tells the compiler plugin, as far as it bears on generated sources. */
record CompilerSettings(MavenSession session, MavenProject project, SourceSet sourceSet) {
    /** The encoding of Java sources, or null if that is left to the platform. */
    @Nullable
    String encoding() {
        return configured("encoding")
                .or(() -> property("encoding"))
                .or(() -> property("project.build.sourceEncoding"))
                .orElse(null);
    }

    /** Whether javac is to read a Java from before 17, which it is if the project names none. */
    boolean readsOldJava() {
        return namedRelease()
                .or(() -> configured("source"))
                .or(() -> property("maven.compiler.source"))
                .map(level -> level.matches("(1\\.)?\\d|1[0-6]"))
                .orElse(true);
    }

    /** The version of the JDK's API that javac will offer. */
    int release() {
        return namedRelease()
                .filter(release -> release.matches("\\d{1,4}"))
                .map(Integer::valueOf)
                .orElse(Runtime.version().feature());
    }

    /** The folder that annotation processors write to. */
    String processorOutput() {
        String build = project.getBuild().getDirectory();
        return sourceSet == SourceSet.MAIN
                ? configured("generatedSourcesDirectory").orElse(build + "/generated-sources/annotations")
                : configured("generatedTestSourcesDirectory")
                        .orElse(build + "/generated-test-sources/test-annotations");
    }

    private Optional<String> namedRelease() {
        return configured("release").or(() -> property("maven.compiler.release"));
    }

    private Optional<String> property(String name) {
        return Stream.of(session.getUserProperties(), session.getSystemProperties(), project.getProperties())
                .map(properties -> properties.getProperty(name))
                .filter(value -> value != null && !value.isBlank())
                .findFirst();
    }

    private Optional<String> configured(String parameter) {
        String execution = sourceSet == SourceSet.MAIN ? "default-compile" : "default-testCompile";
        Xpp3Dom configuration =
                project.getGoalConfiguration("org.apache.maven.plugins", "maven-compiler-plugin", execution, null);
        return Optional.ofNullable(configuration)
                .map(parameters -> parameters.getChild(parameter))
                .map(Xpp3Dom::getValue)
                .filter(value -> !value.isBlank() && !value.contains("${"));
    }
}
