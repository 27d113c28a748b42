package dev.lorax.maven.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * What maven-build-cache-extension takes for a module's input: the usual source folders, and those that the POM or its
 * own settings name. It decides before any goal runs, so a goal cannot add a folder, only ask the user to.
 */
public final class BuildCache {
    private static final String EXTENSION = "maven-build-cache-extension";

    private BuildCache() {}

    /** Whether the cache is on, and nothing suggests that it has been told of a folder. */
    public static boolean overlooks(Path folder, MavenSession session, MavenProject project) throws IOException {
        Configuration properties = new Configuration(session, project, null);
        Path settings =
                Path.of(properties.property("maven.multiModuleProjectDirectory").orElse(""), ".mvn");
        boolean isPresent = mentions(settings.resolve("extensions.xml"), EXTENSION)
                || project.getBuildExtensions().stream().anyMatch(added -> EXTENSION.equals(added.getArtifactId()));
        if (!isPresent || properties.property("maven.build.cache.enabled").equals(Optional.of("false"))) {
            return false;
        }
        Path ownSettings = properties
                .property("maven.build.cache.configPath")
                .map(Path::of)
                .orElse(settings.resolve("maven-build-cache-config.xml"));
        return !mentions(ownSettings, "<include")
                && Folders.existing(project, namedFolders(project)).stream().noneMatch(folder::startsWith);
    }

    private static List<String> namedFolders(MavenProject project) {
        List<String> folders = new ArrayList<>();
        folders.add(project.getBuild().getSourceDirectory());
        folders.add(project.getBuild().getTestSourceDirectory());
        project.getResources().forEach(resource -> folders.add(resource.getDirectory()));
        project.getTestResources().forEach(resource -> folders.add(resource.getDirectory()));
        for (String name : project.getProperties().stringPropertyNames()) {
            if (name.startsWith("maven.build.cache.input") && !name.endsWith(".glob")) {
                folders.add(project.getProperties().getProperty(name));
            }
        }
        for (SourceSet sourceSet : SourceSet.values()) {
            for (PluginExecution execution : ExecutionOptions.declaredIn(project, sourceSet)) {
                if (execution.getConfiguration() instanceof Xpp3Dom parameters
                        && parameters.getChild("sourceDirectory") != null) {
                    folders.add(parameters.getChild("sourceDirectory").getValue());
                }
            }
        }
        folders.removeIf(Objects::isNull);
        return folders;
    }

    private static boolean mentions(Path file, String text) throws IOException {
        return Files.isRegularFile(file) && Files.readString(file, ISO_8859_1).contains(text);
    }
}
