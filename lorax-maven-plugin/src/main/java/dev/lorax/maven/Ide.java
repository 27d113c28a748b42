package dev.lorax.maven;

import dev.lorax.maven.generate.Generation;
import dev.lorax.maven.generate.Job;
import dev.lorax.maven.generate.Message;
import dev.lorax.maven.generate.SourceFolder;
import dev.lorax.maven.generate.UpstreamModule;
import dev.lorax.transpiler.front.Language;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.plugin.logging.Log;
import org.codehaus.plexus.build.BuildContext;
import org.codehaus.plexus.build.DefaultBuildContext;

/** The IDE that runs the build, if one does. */
record Ide(BuildContext context, boolean isEclipse) {
    /** Whether the IDE knows that the job is as it was. Jars are not asked about: other jars mean a full build. */
    boolean sawNoChangeTo(Job job) {
        List<Path> folders = new ArrayList<>(List.of(job.sources().root(), job.outputRoot()));
        folders.addAll(job.environment().javaSourceRoots());
        job.environment().classPath().stream().filter(Files::isDirectory).forEach(folders::add);
        for (UpstreamModule module : job.environment().upstream()) {
            module.folders().forEach(folder -> folders.add(folder.root()));
            folders.addAll(module.environment().javaSourceRoots());
        }
        return sawNoChangeTo(job.sources(), folders.stream());
    }

    /** What a leftwrite file includes may be in any folder. */
    private boolean sawNoChangeTo(SourceFolder sources, Stream<Path> folders) {
        return context.isIncremental()
                && sources.names().stream().noneMatch(name -> Language.ofFile(name) == Language.LEFTWRITE)
                && folders.map(Path::toFile).noneMatch(context::hasDelta);
    }

    /** Has the goals run again in a project whenever the sources of one that it depends on change. */
    void linkProjects(File project, SourceFolder sources, List<Path> javaRoots, Log log) {
        if (!isEclipse) {
            return;
        }
        try {
            EclipseWorkspace workspace = new EclipseWorkspace();
            if (!sources.names().isEmpty()) {
                workspace.watchDependenciesOf(project);
            }
            if (!sawNoChangeTo(sources, Stream.concat(Stream.of(sources.root()), javaRoots.stream()))) {
                workspace.touchDependentsOf(project);
            }
        } catch (ReflectiveOperationException e) {
            log.warn("In this Eclipse, Lorax sees changes to other projects only when a file is saved here: " + e);
        }
    }

    /** Only what changed is refreshed, since each refresh starts another build. */
    void show(Job job, Generation.Outcome outcome, File pom, boolean failOnWarning) {
        outcome.deleted().forEach(file -> context.refresh(file.toFile()));
        outcome.written().forEach(file -> context.refresh(file.toFile()));
        // On the command line the default context would print each message again, in a form of its own.
        if (!isEclipse && context instanceof DefaultBuildContext) {
            return;
        }
        Set<Path> sources = job.sources().names().stream()
                .map(job.sources().root()::resolve)
                .collect(Collectors.toSet());
        sources.forEach(file -> context.removeMessages(file.toFile()));
        context.removeMessages(pom);
        for (Message message : outcome.messages()) {
            int severity =
                    message.isError() || failOnWarning ? BuildContext.SEVERITY_ERROR : BuildContext.SEVERITY_WARNING;
            if (sources.contains(message.file())) {
                context.addMessage(
                        message.file().toFile(), message.line(), message.column(), message.summary(), severity, null);
            } else {
                // No later build would know to remove a marker from that file.
                context.addMessage(pom, 1, 1, message.place() + " " + message.summary(), severity, null);
            }
        }
    }
}
