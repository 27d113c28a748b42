package dev.lorax.lsp.maven.extension;

import dev.lorax.lsp.maven.Report;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** A module's folders and options, as Maven would hand them to the plugins, which need not be installed. */
final class Settings {
    private static final String LORAX = "dev.lorax:lorax-maven-plugin";
    private static final String BUILD_HELPER = "org.codehaus.mojo:build-helper-maven-plugin";

    private final MavenProject project;
    private final PluginParameterExpressionEvaluator evaluator;

    /** The project must be the session's current one. */
    Settings(MavenSession session, MavenProject project) {
        this.project = project;
        // The evaluator insists on a goal to work for.
        MojoDescriptor goal = new MojoDescriptor();
        goal.setPluginDescriptor(new PluginDescriptor());
        this.evaluator = new PluginParameterExpressionEvaluator(session, new MojoExecution(goal));
    }

    Report.Part part(boolean isTest, Report.Needs needs) {
        String name = isTest ? "generated-test-sources" : "generated-sources";
        File generated = new File(file(project.getBuild().getDirectory()), name);
        List<Xpp3Dom> executions = executions(LORAX, isTest ? "generate-test" : "generate");
        if (executions.isEmpty()) {
            Plugin plugin = project.getPlugin(LORAX);
            executions = List.of(orEmpty(plugin == null ? null : plugin.getConfiguration()));
        }
        Xpp3Dom compiler = orEmpty(project.getGoalConfiguration(
                "org.apache.maven.plugins",
                "maven-compiler-plugin",
                isTest ? "default-testCompile" : "default-compile",
                null));

        List<File> outputs = new ArrayList<>();
        Stream.of("lorax", "annotations", "test-annotations").forEach(each -> outputs.add(new File(generated, each)));
        for (Xpp3Dom execution : executions) {
            value(execution, "outputDirectory", isTest ? "lorax.testOutputDirectory" : "lorax.outputDirectory")
                    .ifPresent(folder -> outputs.add(file(folder)));
        }

        List<String> java =
                new ArrayList<>(isTest ? project.getTestCompileSourceRoots() : project.getCompileSourceRoots());
        executions(BUILD_HELPER, isTest ? "add-test-source" : "add-source")
                .forEach(execution -> java.addAll(values(execution, "sources", "sources")));
        return new Report.Part(
                executions.stream().map(options -> folder(options, isTest)).toList(),
                java.stream().map(this::file).toList(),
                encoding(compiler, "encoding"),
                release(compiler, isTest),
                generated,
                outputs,
                needs);
    }

    private Report.Folder folder(Xpp3Dom options, boolean isTest) {
        return new Report.Folder(
                file(value(options, "sourceDirectory", isTest ? "lorax.testSourceDirectory" : "lorax.sourceDirectory")
                        .orElse(isTest ? "src/test/lorax" : "src/main/lorax")),
                value(options, "dialect", "lorax.dialect").orElse("standard"),
                encoding(options, "lorax.encoding"),
                values(options, "includes", "lorax.includes"),
                values(options, "excludes", "lorax.excludes"));
    }

    private @Nullable Integer release(Xpp3Dom compiler, boolean isTest) {
        return value(compiler, "testRelease", "maven.compiler.testRelease")
                .filter(release -> isTest)
                .or(() -> value(compiler, "release", "maven.compiler.release"))
                .filter(release -> release.matches("\\d{1,4}"))
                .map(Integer::valueOf)
                .orElse(null);
    }

    private String encoding(Xpp3Dom options, String property) {
        return value(options, "encoding", property)
                .or(() -> evaluate("${project.build.sourceEncoding}"))
                .orElse("UTF-8");
    }

    File file(String written) {
        return evaluator.alignToBaseDirectory(new File(written.replace('\\', '/')));
    }

    /** Binding an execution to the phase {@code none} is the way to switch it off. */
    private List<Xpp3Dom> executions(String pluginKey, String goal) {
        return Stream.ofNullable(project.getPlugin(pluginKey))
                .flatMap(plugin -> plugin.getExecutions().stream())
                .filter(execution -> execution.getGoals().contains(goal) && !"none".equals(execution.getPhase()))
                .map(execution -> orEmpty(execution.getConfiguration()))
                .toList();
    }

    private static Xpp3Dom orEmpty(@Nullable Object configuration) {
        return configuration instanceof Xpp3Dom options ? options : new Xpp3Dom("configuration");
    }

    private Optional<String> value(Xpp3Dom options, String name, String property) {
        return Optional.ofNullable(options.getChild(name))
                .flatMap(option -> evaluate(option.getValue()))
                .or(() -> evaluate("${" + property + "}"));
    }

    /** A list is written as elements, or as one text with commas. */
    private List<String> values(Xpp3Dom options, String name, String property) {
        Xpp3Dom list = options.getChild(name);
        return list != null && list.getChildCount() > 0
                ? Stream.of(list.getChildren())
                        .flatMap(element -> evaluate(element.getValue()).stream())
                        .toList()
                : value(options, name, property).stream()
                        .flatMap(text -> Stream.of(text.split("\\s*,\\s*")))
                        .toList();
    }

    Optional<String> evaluate(@Nullable String expression) {
        try {
            return Optional.ofNullable(evaluator.evaluate(expression))
                    .map(Object::toString)
                    .filter(value -> !value.isBlank());
        } catch (ExpressionEvaluationException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }
}
