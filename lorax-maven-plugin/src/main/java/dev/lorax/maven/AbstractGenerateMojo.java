package dev.lorax.maven;

import dev.lorax.maven.generate.Generation;
import dev.lorax.maven.generate.Job;
import dev.lorax.maven.generate.Ledger;
import dev.lorax.transpiler.source.Dialect;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.build.BuildContext;
import org.codehaus.plexus.util.DirectoryScanner;
import org.jspecify.annotations.Nullable;

/** The goals {@code generate} and {@code generate-test}, which differ only in their folders. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class AbstractGenerateMojo extends AbstractLoraxMojo {
    /** Ant-style patterns for the files to transpile, relative to the source folder. The default is every .lrx file. */
    @Parameter(property = "lorax.includes")
    private List<String> includes = List.of();

    /** Ant-style patterns for the files to leave out, relative to the source folder. */
    @Parameter(property = "lorax.excludes")
    private List<String> excludes = List.of();

    /**
     * The encoding of the Lorax files: the project's, or UTF-8 if it sets none. The Java files are always written in
     * the encoding that the compiler reads.
     */
    @Parameter(property = "lorax.encoding", defaultValue = "${project.build.sourceEncoding}")
    private @Nullable String encoding;

    /** The variety of Lorax that the files are written in: standard, strict or classic. */
    @Parameter(property = "lorax.dialect", defaultValue = "standard")
    private String dialect;

    /** Makes a Lorax warning fail the build. */
    @Parameter(property = "lorax.failOnWarning", defaultValue = "false")
    private boolean failOnWarning;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    private MojoExecution execution;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    private MavenSession session;

    private final SourceSet sourceSet;
    private final BuildContext context;

    AbstractGenerateMojo(SourceSet sourceSet, BuildContext context) {
        this.sourceSet = sourceSet;
        this.context = context;
    }

    abstract File sourceDirectory();

    abstract File outputDirectory();

    @Override
    final void run() throws IOException, MojoFailureException, DependencyResolutionRequiredException {
        CompilerSettings compiler = new CompilerSettings(session, project, sourceSet);
        Job job = job(compiler);
        if (!job.sourceNames().isEmpty()) {
            RuntimeDependency.require(project, sourceSet, execution.getVersion());
            if (compiler.readsOldJava()) {
                getLog().warn("Lorax writes Java 17, and the project does not ask for it. Put"
                        + " <maven.compiler.release>17</maven.compiler.release> in the <properties> of the POM.");
            }
            sourceSet.addSourceRoot(project, job.outputRoot());
        }
        Ide ide = new Ide(context, session.getUserProperties().containsKey("m2e.version"));
        if (ide.sawNoChangeTo(job)) {
            return;
        }
        Generation.Outcome outcome = Generation.run(job, ledger());
        ide.show(job, outcome);
        Report.log(job, outcome, getLog());
        Report.failIfDue(outcome.messages(), failOnWarning);
    }

    private Job job(CompilerSettings compiler) throws MojoFailureException, DependencyResolutionRequiredException {
        Path sourceRoot = resolve(sourceDirectory());
        Path outputRoot = resolve(outputDirectory());
        Path classesRoot = resolve(sourceSet.classesFolder(project));
        // What an earlier build made of these sources must not take part in this one.
        Set<Path> derived = Set.copyOf(List.of(outputRoot, classesRoot, resolve(compiler.processorOutput())));
        String javaEncoding = compiler.encoding();
        return new Job(
                String.valueOf(execution.getVersion()),
                sourceRoot,
                sourceNames(sourceRoot),
                charset(encoding == null ? "UTF-8" : encoding),
                Dialect.named(dialect).orElseThrow(this::unknownDialect),
                existing(sourceSet.javaRoots(project), derived),
                javaEncoding == null ? null : charset(javaEncoding),
                existing(sourceSet.classPath(project), derived),
                compiler.release(),
                outputRoot,
                classesRoot);
    }

    private static Charset charset(String name) throws MojoFailureException {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new MojoFailureException("There is no encoding `" + name + "`; use a name such as UTF-8", e);
        }
    }

    private MojoFailureException unknownDialect() {
        return new MojoFailureException(
                "There is no Lorax dialect `" + dialect + "`; choose one of " + Arrays.toString(Dialect.values()));
    }

    private List<Path> existing(List<String> paths, Set<Path> except) {
        return paths.stream()
                .map(this::resolve)
                .filter(path -> !except.contains(path) && Files.exists(path))
                .distinct()
                .toList();
    }

    private List<String> sourceNames(Path sourceRoot) throws MojoFailureException {
        if (!Files.exists(sourceRoot)) {
            return List.of();
        }
        if (!Files.isDirectory(sourceRoot)) {
            throw new MojoFailureException("The Lorax sourceDirectory " + sourceRoot + " is a file, not a folder");
        }
        DirectoryScanner scanner = new DirectoryScanner();
        scanner.setBasedir(sourceRoot.toFile());
        scanner.setIncludes(includes.isEmpty() ? new String[] {"**"} : includes.toArray(String[]::new));
        scanner.setExcludes(excludes.toArray(String[]::new));
        scanner.addDefaultExcludes();
        scanner.scan();
        return Arrays.stream(scanner.getIncludedFiles())
                .filter(name -> name.endsWith(".lrx"))
                .map(name -> name.replace(File.separatorChar, '/'))
                .sorted()
                .toList();
    }

    private Ledger ledger() {
        Plugin plugin = project.getPlugin("dev.lorax:lorax-maven-plugin");
        List<PluginExecution> executions = plugin == null ? List.of() : plugin.getExecutions();
        Set<String> declared = executions.stream()
                .filter(candidate -> candidate.getGoals().contains(sourceSet.goal))
                .map(PluginExecution::getId)
                .collect(Collectors.toSet());
        Path buildFolder = resolve(project.getBuild().getDirectory());
        return new Ledger(resolve(""), buildFolder, sourceSet.goal, execution.getExecutionId(), declared);
    }
}
