package dev.lorax.maven;

import dev.lorax.maven.generate.Environment;
import dev.lorax.maven.generate.Generation;
import dev.lorax.maven.generate.Jdk;
import dev.lorax.maven.generate.Job;
import dev.lorax.maven.generate.Ledger;
import dev.lorax.maven.generate.SourceCopies;
import dev.lorax.maven.generate.SourceFolder;
import dev.lorax.maven.project.BuildCache;
import dev.lorax.maven.project.CompilerSettings;
import dev.lorax.maven.project.EnvironmentResolver;
import dev.lorax.maven.project.ExecutionOptions;
import dev.lorax.maven.project.RuntimeDependency;
import dev.lorax.maven.project.SourceSet;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.ProjectBuilder;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.apache.maven.toolchain.ToolchainManager;
import org.codehaus.plexus.build.BuildContext;
import org.jspecify.annotations.Nullable;

/** The goals {@code generate} and {@code generate-test}, which differ only in their folders. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class AbstractGenerateMojo extends AbstractLoraxMojo {
    /**
     * Ant-style patterns for the files to transpile, relative to the source folder. The default is every file whose
     * extension is that of Lorax or of one of its relatives.
     */
    @Parameter(property = "lorax.includes")
    private List<String> includes = List.of();

    /** Ant-style patterns for the files to leave out, relative to the source folder. */
    @Parameter(property = "lorax.excludes")
    private List<String> excludes = List.of();

    /**
     * The encoding of the source files: the project's, or UTF-8 if it sets none. The Java files are always written in
     * the encoding that the compiler reads.
     */
    @Parameter(property = "lorax.encoding", defaultValue = "${project.build.sourceEncoding}")
    private @Nullable String encoding;

    /** The variety of the Lorax files that name none on their first line: standard, strict, classic or proposal. */
    @Parameter(property = "lorax.dialect", defaultValue = "standard")
    private String dialect;

    /** Makes a Lorax warning fail the build. */
    @Parameter(property = "lorax.failOnWarning", defaultValue = "false")
    private boolean failOnWarning;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    private MojoExecution execution;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    private MavenSession session;

    @Inject
    private ProjectDependenciesResolver resolver;

    @Inject
    private ProjectBuilder projectBuilder;

    @Inject
    private ToolchainManager toolchains;

    private final SourceSet sourceSet;
    private final BuildContext context;

    AbstractGenerateMojo(SourceSet sourceSet, BuildContext context) {
        this.sourceSet = sourceSet;
        this.context = context;
    }

    abstract File sourceDirectory();

    abstract File outputDirectory();

    @Override
    final void run() throws IOException, MojoFailureException {
        CompilerSettings compiler = new CompilerSettings(session, project, sourceSet);
        if (compiler.skipsTests()) {
            getLog().info("Skipping Lorax, since the tests are not compiled");
            return;
        }
        Ide ide = new Ide(context, session.getUserProperties().containsKey("m2e.version"));
        Path outputRoot = resolve(outputDirectory());
        // Even with no sources yet, since an IDE asks for the roots only when it imports the project.
        sourceSet.addSourceRoot(project, outputRoot);
        SourceFolder sources =
                new ExecutionOptions(resolve(sourceDirectory()), includes, excludes, encoding, dialect).scan();
        EnvironmentResolver environments = new EnvironmentResolver(session, resolver, projectBuilder, ide.isEclipse());
        List<Path> javaRoots = asFirstSeen(environments.javaRoots(project, sourceSet, outputRoot));
        Environment environment = Environment.EMPTY;
        if (!sources.names().isEmpty()) {
            checkPom(sources, compiler);
            environment = environments.environment(project, sourceSet, javaRoots);
        }
        Jdk jdk = compiler.jdk(toolchains);
        Job job = new Job(
                String.valueOf(execution.getVersion()),
                sources,
                environment,
                jdk,
                compiler.release(jdk),
                outputRoot,
                resolve(sourceSet.classesFolder(project)));
        ide.linkProjects(project.getBasedir(), sources, javaRoots, getLog());
        if (!ide.sawNoChangeTo(job)) {
            generate(job, ide);
        }
    }

    private void generate(Job job, Ide ide) throws IOException, MojoFailureException {
        Ledger ledger = ledger();
        Generation.Outcome outcome = Generation.run(job, ledger);
        ide.show(job, outcome, project.getFile(), failOnWarning);
        Report.log(job, outcome, getLog());
        // Eclipse makes no sources jar, and would add a marker with a stack trace to those that say it all.
        if (!ide.isEclipse()) {
            Report.failIfDue(outcome.messages(), failOnWarning);
            Path copies = SourceCopies.update(job.sources(), ledger);
            if (!job.sources().names().isEmpty()) {
                sourceSet.addSourceRoot(project, copies);
            }
        }
    }

    private void checkPom(SourceFolder sources, CompilerSettings compiler) throws IOException, MojoFailureException {
        RuntimeDependency.require(project, sourceSet, execution.getVersion());
        if (compiler.readsOldJava()) {
            getLog().warn("Lorax writes Java 17, and the project does not ask for it. Put"
                    + " <maven.compiler.release>17</maven.compiler.release> in the <properties> of the POM.");
        }
        if (BuildCache.overlooks(sources.root(), session, project)) {
            getLog().warn("The build cache does not watch the Lorax files, and will restore an old jar after an edit."
                    + " Put <sourceDirectory>" + resolve("").relativize(sources.root()) + "</sourceDirectory> in the"
                    + " <configuration> of an execution that has lorax:" + sourceSet.goal + " to itself.");
        }
    }

    /** A forked lifecycle runs an execution again, which must not then see the output of those that came after it. */
    @SuppressWarnings("unchecked") // The context is a raw map, which lasts for one build of one project.
    private List<Path> asFirstSeen(List<Path> javaRoots) {
        Map<String, List<Path>> seen = getPluginContext();
        return seen == null || execution.getLifecyclePhase() == null
                ? javaRoots
                : seen.computeIfAbsent(sourceSet.goal + "@" + execution.getExecutionId(), key -> javaRoots);
    }

    private Ledger ledger() {
        Set<String> declared = ExecutionOptions.declaredIn(project, sourceSet).stream()
                .map(PluginExecution::getId)
                .collect(Collectors.toSet());
        return new Ledger(resolve(""), buildFolder(), sourceSet.goal, execution.getExecutionId(), declared);
    }
}
