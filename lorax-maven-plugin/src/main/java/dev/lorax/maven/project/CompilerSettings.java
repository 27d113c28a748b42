package dev.lorax.maven.project;

import dev.lorax.maven.generate.Jdk;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** What the project tells the compiler plugin, as far as it bears on generated sources. */
public final class CompilerSettings {
    private final Configuration configuration;
    private final SourceSet sourceSet;

    public CompilerSettings(MavenSession session, MavenProject project, SourceSet sourceSet) {
        String execution = sourceSet == SourceSet.MAIN ? "default-compile" : "default-testCompile";
        Xpp3Dom parameters =
                project.getGoalConfiguration("org.apache.maven.plugins", "maven-compiler-plugin", execution, null);
        this.configuration = new Configuration(session, project, parameters);
        this.sourceSet = sourceSet;
    }

    /** Whether these are tests that will not be compiled. */
    public boolean skipsTests() {
        return sourceSet == SourceSet.TEST && configuration.isSet("skip", "maven.test.skip");
    }

    /** The encoding of Java sources, or null if that is left to the platform. */
    @Nullable
    Charset encoding() throws MojoFailureException {
        Optional<String> name = configuration
                .value("encoding", "encoding")
                .or(() -> configuration.property("project.build.sourceEncoding"));
        return name.isEmpty() ? null : ExecutionOptions.charset(name.get());
    }

    /** Whether javac is to read a Java from before 17, which it is if the project names none. */
    public boolean readsOldJava() {
        return namedRelease()
                .or(() -> level("source", "testSource"))
                .map(level -> level.matches("(1\\.)?\\d|1[0-6]"))
                .orElse(true);
    }

    /** The version of its API that a JDK's javac will offer. */
    public int release(Jdk jdk) {
        return namedRelease()
                .filter(release -> release.matches("\\d{1,4}"))
                .map(Integer::valueOf)
                .orElse(jdk.feature());
    }

    /** The JDK that compiles, chosen as the compiler plugin chooses it. */
    public Jdk jdk(ToolchainManager toolchains) throws IOException {
        MavenSession session = configuration.session();
        Map<String, String> wanted = new HashMap<>();
        configuration.children("jdkToolchain").forEach(child -> wanted.put(child.getName(), child.getValue()));
        List<Toolchain> matching = wanted.isEmpty() ? List.of() : toolchains.getToolchains(session, "jdk", wanted);
        Toolchain toolchain =
                matching.isEmpty() ? toolchains.getToolchainFromBuildContext("jdk", session) : matching.get(0);
        Optional<String> javac = configuration
                .value("executable", "maven.compiler.executable")
                .filter(executable -> toolchain != null || configuration.isSet("fork", "maven.compiler.fork"))
                .or(() -> Optional.ofNullable(toolchain).map(chosen -> chosen.findTool("javac")));
        return javac.isEmpty()
                ? Jdk.RUNNING
                : Jdk.of(Folders.resolve(configuration.project(), javac.get())).orElse(Jdk.RUNNING);
    }

    /** The folder that annotation processors write to. */
    String processorOutput() {
        String generated = sourceSet.generatedFolder(configuration.project());
        return sourceSet == SourceSet.MAIN
                ? configuration.value("generatedSourcesDirectory").orElse(generated + "/annotations")
                : configuration.value("generatedTestSourcesDirectory").orElse(generated + "/test-annotations");
    }

    private Optional<String> namedRelease() {
        return level("release", "testRelease");
    }

    private Optional<String> level(String parameter, String testParameter) {
        return configuration
                .value(testParameter, "maven.compiler." + testParameter)
                .filter(level -> sourceSet == SourceSet.TEST)
                .or(() -> configuration.value(parameter, "maven.compiler." + parameter));
    }
}
