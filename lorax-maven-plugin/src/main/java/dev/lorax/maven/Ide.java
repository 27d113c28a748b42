package dev.lorax.maven;

import dev.lorax.maven.generate.Generation;
import dev.lorax.maven.generate.Job;
import dev.lorax.maven.generate.Message;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.codehaus.plexus.build.BuildContext;
import org.codehaus.plexus.build.DefaultBuildContext;

/** The IDE that runs the build, if one does. */
record Ide(BuildContext context, boolean isEclipse) {
    /** Whether the IDE knows that the job is as it was. Jars are not asked about: other jars mean a full build. */
    boolean sawNoChangeTo(Job job) {
        return context.isIncremental()
                && Stream.of(
                                Stream.of(job.sourceRoot(), job.outputRoot()),
                                job.javaSourceRoots().stream(),
                                job.classPath().stream().filter(Files::isDirectory))
                        .flatMap(folders -> folders)
                        .map(Path::toFile)
                        .noneMatch(context::hasDelta);
    }

    /** Only what changed is refreshed, since each refresh starts another build. */
    void show(Job job, Generation.Outcome outcome) {
        outcome.deleted().forEach(file -> context.refresh(file.toFile()));
        outcome.written().forEach(file -> context.refresh(file.toFile()));
        // On the command line the default context would print each message again, in a form of its own.
        if (isEclipse || !(context instanceof DefaultBuildContext)) {
            job.sourceNames()
                    .forEach(name -> context.removeMessages(
                            job.sourceRoot().resolve(name).toFile()));
            outcome.messages().forEach(this::mark);
        }
    }

    private void mark(Message message) {
        int severity = message.isError() ? BuildContext.SEVERITY_ERROR : BuildContext.SEVERITY_WARNING;
        context.addMessage(
                message.file().toFile(), message.line(), message.column(), message.summary(), severity, null);
    }
}
