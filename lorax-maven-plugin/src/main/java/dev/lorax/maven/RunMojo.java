package dev.lorax.maven;

import dev.lorax.maven.generate.Jdk;
import dev.lorax.maven.project.CompilerSettings;
import dev.lorax.maven.project.ExecutionOptions;
import dev.lorax.maven.project.SourceSet;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import javax.inject.Inject;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.ToolchainManager;
import org.codehaus.plexus.util.cli.CommandLineUtils;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the project and runs one of its Lorax programs. The program gets a JVM of its own, the project's folder to
 * work in, and Maven's standard input and output. An exit status other than 0 fails the build. Of several modules,
 * only one runs a program: the last that has the named one or, with no name, the last that has any.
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

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    private MojoExecution execution;

    @Inject
    private ToolchainManager toolchains;

    @Override
    void run() throws IOException, MojoFailureException, DependencyResolutionRequiredException {
        Programs programs = Programs.in(resolve(project.getBuild().getOutputDirectory()), program != null);
        Jdk jdk = new CompilerSettings(session, project, SourceSet.MAIN).jdk(toolchains);
        Map<String, ProcessBuilder> commands = new LinkedHashMap<>();
        for (String className : namesAnotherModulesFile() ? List.<String>of() : programs.classNames()) {
            commands.put(className, command(jdk, className));
        }
        ProgramOffers.Offer offer = new ProgramOffers.Offer(Optional.ofNullable(program), commands);
        if (isSharedByModules()) {
            share(offer);
        } else if (commands.isEmpty() && session.getProjects().size() > 1) {
            getLog().info("No Lorax program in this module");
        } else {
            start(List.of(offer));
        }
    }

    @Override
    void skip() throws IOException, MojoFailureException {
        super.skip();
        if (isSharedByModules()) {
            share(ProgramOffers.Offer.NONE);
        }
    }

    /** An execution that a POM binds to a phase is that module's own. */
    private boolean isSharedByModules() {
        return session.getProjects().size() > 1 && execution.getLifecyclePhase() == null;
    }

    private boolean namesAnotherModulesFile() {
        if (program == null || !isSharedByModules()) {
            return false;
        }
        Path file =
                Path.of(session.getExecutionRootDirectory()).resolve(program).normalize();
        Predicate<MavenProject> holdsFile = module -> ExecutionOptions.runIn(session, module, SourceSet.MAIN).stream()
                .anyMatch(generation -> file.startsWith(generation.sourceRoot()));
        return !holdsFile.test(project) && session.getProjects().stream().anyMatch(holdsFile);
    }

    private void share(ProgramOffers.Offer offer) throws IOException, MojoFailureException {
        List<ProgramOffers.Offer> offers = ProgramOffers.leave(session, execution.getExecutionId(), project, offer);
        // A build in which no module has a program is at fault only if it asks for one.
        boolean isAsked = offers.stream().anyMatch(each -> each.name().isPresent());
        if (isAsked || offers.stream().anyMatch(each -> !each.commands().isEmpty())) {
            start(offers);
        }
    }

    private ProcessBuilder command(Jdk jdk, String className)
            throws MojoFailureException, DependencyResolutionRequiredException {
        List<String> command = new ArrayList<>(List.of(jdk.java()));
        command.addAll(split("jvmArgs", jvmArgs));
        command.addAll(List.of("-cp", String.join(File.pathSeparator, project.getRuntimeClasspathElements())));
        command.addAll(List.of("dev.lorax.runtime.Launcher", className));
        command.addAll(split("args", args));
        return new ProcessBuilder(command).directory(project.getBasedir()).inheritIO();
    }

    private static void start(List<ProgramOffers.Offer> offers) throws IOException, MojoFailureException {
        Map.Entry<String, ProcessBuilder> chosen = ProgramOffers.choose(offers);
        int status = await(chosen.getValue().start());
        if (status != 0) {
            throw new MojoFailureException(chosen.getKey() + " ended with exit status " + status);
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
