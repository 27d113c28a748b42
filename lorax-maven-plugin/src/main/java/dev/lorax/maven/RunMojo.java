package dev.lorax.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.codehaus.plexus.util.cli.CommandLineUtils;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the project and runs one of its Lorax programs. The program gets a JVM of its own, the project's folder to
 * work in, and Maven's standard input and output. An exit status other than 0 fails the build.
 */
@Mojo(name = "run", requiresDependencyResolution = ResolutionScope.RUNTIME, threadSafe = true)
@Execute(phase = LifecyclePhase.PROCESS_CLASSES)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class RunMojo extends AbstractLoraxMojo {
    /**
     * The program, if the project has several: by class (com.acme.OrgChart or OrgChart) or by file (org_chart.lrx, with
     * or without its folders).
     */
    @Parameter(property = "lorax.program")
    private @Nullable String program;

    /** The program's arguments, split at spaces that are not between quotes. */
    @Parameter(property = "lorax.args")
    private @Nullable String args;

    /** Options for the program's JVM, split in the same way. */
    @Parameter(property = "lorax.jvmArgs")
    private @Nullable String jvmArgs;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    private MavenSession session;

    @Override
    void run() throws IOException, MojoFailureException, DependencyResolutionRequiredException {
        Programs programs = Programs.in(resolve(project.getBuild().getOutputDirectory()));
        if (programs.classNames().isEmpty() && session.getProjects().size() > 1) {
            getLog().info("No Lorax program in this module");
            return;
        }
        String className = programs.choose(program);
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(split("jvmArgs", jvmArgs));
        command.addAll(List.of("-cp", String.join(File.pathSeparator, project.getRuntimeClasspathElements())));
        command.addAll(List.of("dev.lorax.runtime.Launcher", className));
        command.addAll(split("args", args));
        int status = await(new ProcessBuilder(command)
                .directory(project.getBasedir())
                .inheritIO()
                .start());
        if (status != 0) {
            throw new MojoFailureException(className + " ended with exit status " + status);
        }
    }

    private static List<String> split(String parameter, @Nullable String line) throws MojoFailureException {
        try {
            return List.of(CommandLineUtils.translateCommandline(line));
        } catch (Exception e) {
            throw new MojoFailureException("A quote is not closed in lorax." + parameter + ": " + line, e);
        }
    }

    private static int await(Process process) throws MojoFailureException {
        // The program must not outlive a Maven that is told to stop.
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        try {
            return process.waitFor();
        } catch (InterruptedException e) {
            process.destroy();
            Thread.currentThread().interrupt();
            throw new MojoFailureException("The program was interrupted", e);
        }
    }
}
