package dev.lorax.maven.project;

import dev.lorax.maven.generate.SourceFolder;
import dev.lorax.transpiler.source.Dialect;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** The options that say which Lorax files an execution of {@code generate} or {@code generate-test} reads, and how. */
public record ExecutionOptions(
        Path sourceRoot,
        List<String> includes,
        List<String> excludes,
        @Nullable String encoding,
        String dialect) {
    private static final List<String> PHASES = List.of(
            "validate",
            "initialize",
            "generate-sources",
            "process-sources",
            "generate-resources",
            "process-resources",
            "compile",
            "process-classes",
            "generate-test-sources",
            "process-test-sources",
            "generate-test-resources",
            "process-test-resources",
            "test-compile");

    /** The executions of a goal as the POM has them. */
    public static List<PluginExecution> declaredIn(MavenProject project, SourceSet sourceSet) {
        Plugin plugin = project.getPlugin("dev.lorax:lorax-maven-plugin");
        return plugin == null
                ? List.of()
                : plugin.getExecutions().stream()
                        .filter(execution -> execution.getGoals().contains(sourceSet.goal))
                        .toList();
    }

    /**
     * The executions that a build of a module runs before it compiles, in that order. Maven configures only the goal that
     * is running, so this repeats the defaults of the mojos.
     */
    public static List<ExecutionOptions> runIn(MavenSession session, MavenProject project, SourceSet sourceSet) {
        return declaredIn(project, sourceSet).stream()
                .filter(execution -> phase(execution, sourceSet) >= 0)
                .sorted(Comparator.comparingInt(execution -> phase(execution, sourceSet)))
                .map(execution -> new Configuration(session, project, (Xpp3Dom) execution.getConfiguration()))
                .filter(configuration -> !configuration.isSet("skip", "lorax.skip"))
                .map(configuration -> of(configuration, sourceSet))
                .toList();
    }

    private static int phase(PluginExecution execution, SourceSet sourceSet) {
        return PHASES.indexOf(Objects.requireNonNullElse(execution.getPhase(), sourceSet.goal + "-sources"));
    }

    private static ExecutionOptions of(Configuration configuration, SourceSet sourceSet) {
        boolean isMain = sourceSet == SourceSet.MAIN;
        String folder = configuration
                .value("sourceDirectory", isMain ? "lorax.sourceDirectory" : "lorax.testSourceDirectory")
                .orElse(isMain ? "src/main/lorax" : "src/test/lorax");
        return new ExecutionOptions(
                Folders.resolve(configuration.project(), folder),
                configuration.values("includes", "lorax.includes"),
                configuration.values("excludes", "lorax.excludes"),
                configuration
                        .value("encoding", "lorax.encoding")
                        .or(() -> configuration.property("project.build.sourceEncoding"))
                        .orElse(null),
                configuration.value("dialect", "lorax.dialect").orElse(Dialect.STANDARD.toString()));
    }

    public SourceFolder scan() throws IOException, MojoFailureException {
        if (Files.isRegularFile(sourceRoot)) {
            throw new MojoFailureException("The Lorax sourceDirectory " + sourceRoot + " is a file, not a folder");
        }
        return SourceFolder.scan(
                sourceRoot,
                includes,
                excludes,
                charset(encoding == null ? "UTF-8" : encoding),
                Dialect.named(dialect).orElseThrow(this::unknownDialect));
    }

    private MojoFailureException unknownDialect() {
        return new MojoFailureException(
                "There is no Lorax dialect `" + dialect + "`; choose one of " + Arrays.toString(Dialect.values()));
    }

    static Charset charset(String name) throws MojoFailureException {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new MojoFailureException("There is no encoding `" + name + "`; use a name such as UTF-8", e);
        }
    }
}
