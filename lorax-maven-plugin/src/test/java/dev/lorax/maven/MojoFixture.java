package dev.lorax.maven;

import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;

import dev.lorax.runtime.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import javax.inject.Inject;
import javax.inject.Singleton;
import org.apache.maven.api.di.Provides;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.artifact.handler.DefaultArtifactHandler;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.build.BuildContext;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives the harness an empty project in a temporary folder, with the runtime as its dependency, inside an IDE. */
abstract class MojoFixture {
    static final String FINE = "int f() { return 1; }";
    static final String WARNED = "int f() {\nif (f()) f(); }";

    final BuildContext ide = mock(BuildContext.class);
    final Log log = mock(Log.class);

    @Inject
    MavenProject project;

    @Inject
    MojoExecution execution;

    Path folder;

    @Provides
    @Singleton
    BuildContext provideIde() {
        return ide;
    }

    @Provides
    @Singleton
    Log provideLog() {
        return log;
    }

    @BeforeEach
    void layOutProject(@TempDir Path temporary) throws Exception {
        folder = temporary;
        project.setFile(folder.resolve("pom.xml").toFile());
        project.getBuild().setDirectory(folder.resolve("target").toString());
        project.getBuild().setOutputDirectory(folder.resolve("target/classes").toString());
        project.getBuild()
                .setTestOutputDirectory(folder.resolve("target/test-classes").toString());
        project.getCompileSourceRoots().clear();
        project.getTestCompileSourceRoots().clear();
        project.addCompileSourceRoot("src/main/java");
        doReturn("default").when(execution).getExecutionId();
        dependOnRuntime("0.1.0", Artifact.SCOPE_COMPILE);
    }

    void dependOnRuntime(String version, String scope) throws Exception {
        DefaultArtifactHandler handler = new DefaultArtifactHandler("jar");
        handler.setAddedToClasspath(true);
        Artifact runtime = new DefaultArtifact("dev.lorax", "lorax-runtime", version, scope, "jar", null, handler);
        runtime.setFile(runtimeHome().toFile());
        project.setArtifacts(Set.of(runtime));
    }

    static Path runtimeHome() throws Exception {
        return Path.of(
                Tree.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    Path write(String path, String text) throws IOException {
        Path file = folder.resolve(path);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    Path lorax(String name, String text) throws IOException {
        return write("src/main/lorax/" + name, text);
    }

    Path generated(String name) {
        return folder.resolve("target/generated-sources/lorax").resolve(name);
    }
}
