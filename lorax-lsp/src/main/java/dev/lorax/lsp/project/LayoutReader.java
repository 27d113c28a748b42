package dev.lorax.lsp.project;

import dev.lorax.transpiler.source.Dialect;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.maven.model.Build;
import org.apache.maven.model.Model;
import org.apache.maven.model.Plugin;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Reads a module's folders and options from its effective POM, with the defaults of the plugins. */
final class LayoutReader {
    private static final String LORAX = "dev.lorax:lorax-maven-plugin";
    private static final String COMPILER = "org.apache.maven.plugins:maven-compiler-plugin";
    private static final String BUILD_HELPER = "org.codehaus.mojo:build-helper-maven-plugin";

    private final Path pom;
    private final Model model;
    private final boolean isTest;
    private final Consumer<String> warnings;

    LayoutReader(Path pom, Model model, boolean isTest, Consumer<String> warnings) {
        this.pom = pom;
        this.model = model;
        this.isTest = isTest;
        this.warnings = warnings;
    }

    Layout read() {
        Build build = model.getBuild();
        Path generated = path(build.getDirectory()).resolve(isTest ? "generated-test-sources" : "generated-sources");
        List<Xpp3Dom> executions = executions(LORAX, isTest ? "generate-test" : "generate");
        List<Root> roots = executions.isEmpty()
                ? List.of(root(configuration(LORAX)))
                : executions.stream().map(this::root).toList();

        List<Path> outputs = new ArrayList<>();
        Stream.of("lorax", "annotations", "test-annotations").forEach(name -> outputs.add(generated.resolve(name)));
        for (Xpp3Dom execution : executions) {
            value(execution, "outputDirectory", isTest ? "lorax.testOutputDirectory" : "lorax.outputDirectory")
                    .ifPresent(folder -> outputs.add(path(folder)));
        }

        List<Path> java = new ArrayList<>();
        java.add(path(isTest ? build.getTestSourceDirectory() : build.getSourceDirectory()));
        for (Xpp3Dom execution : executions(BUILD_HELPER, isTest ? "add-test-source" : "add-source")) {
            values(execution, "sources", "sources").forEach(folder -> java.add(path(folder)));
        }
        return new Layout(roots, java, encoding(configuration(COMPILER), "encoding"), generated, outputs);
    }

    private Root root(Xpp3Dom options) {
        String folder = value(
                        options, "sourceDirectory", isTest ? "lorax.testSourceDirectory" : "lorax.sourceDirectory")
                .orElse(isTest ? "src/test/lorax" : "src/main/lorax");
        String dialect = value(options, "dialect", "lorax.dialect").orElse("standard");
        return new Root(
                path(folder),
                false,
                Dialect.named(dialect).orElseGet(() -> instead(Dialect.STANDARD, "dialect", dialect)),
                encoding(options, "lorax.encoding"),
                values(options, "includes", "lorax.includes"),
                values(options, "excludes", "lorax.excludes"));
    }

    private Charset encoding(Xpp3Dom options, String property) {
        String name = value(options, "encoding", property)
                .orElse(model.getProperties().getProperty("project.build.sourceEncoding", "UTF-8"));
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            return instead(StandardCharsets.UTF_8, "encoding", name);
        }
    }

    private <T> T instead(T standard, String option, String unknown) {
        warnings.accept(pom + ": unknown " + option + " `" + unknown + "`; using " + standard);
        return standard;
    }

    private Path path(String written) {
        return pom.resolveSibling(written).normalize();
    }

    private List<Xpp3Dom> executions(String pluginKey, String goal) {
        Plugin plugin = model.getBuild().getPluginsAsMap().get(pluginKey);
        return Stream.ofNullable(plugin)
                .flatMap(found -> found.getExecutions().stream())
                .filter(execution -> execution.getGoals().contains(goal))
                .map(execution -> orEmpty(execution.getConfiguration()))
                .toList();
    }

    private Xpp3Dom configuration(String pluginKey) {
        Plugin plugin = model.getBuild().getPluginsAsMap().get(pluginKey);
        return orEmpty(plugin == null ? null : plugin.getConfiguration());
    }

    private static Xpp3Dom orEmpty(@Nullable Object configuration) {
        return configuration instanceof Xpp3Dom options ? options : new Xpp3Dom("configuration");
    }

    private Optional<String> value(Xpp3Dom options, String name, String property) {
        return Optional.ofNullable(options.getChild(name))
                .map(Xpp3Dom::getValue)
                .or(() -> Optional.ofNullable(model.getProperties().getProperty(property)))
                .filter(value -> !value.isBlank());
    }

    /** A list is written as elements, or as one text with commas. */
    private List<String> values(Xpp3Dom options, String name, String property) {
        Xpp3Dom list = options.getChild(name);
        return list != null && list.getChildCount() > 0
                ? Stream.of(list.getChildren())
                        .map(Xpp3Dom::getValue)
                        .filter(Objects::nonNull)
                        .toList()
                : value(options, name, property).stream()
                        .flatMap(text -> Stream.of(text.split("\\s*,\\s*")))
                        .toList();
    }
}
