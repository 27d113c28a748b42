package dev.lorax.maven;

import dev.lorax.maven.project.SourceSet;
import java.io.File;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.codehaus.plexus.build.BuildContext;

/**
 * Turns the Lorax files of the project's tests into Java, and adds the result to its test sources. It does nothing under
 * maven.test.skip.
 */
@Mojo(
        name = "generate-test",
        defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES,
        requiresDependencyCollection = ResolutionScope.TEST,
        threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class GenerateTestMojo extends AbstractGenerateMojo {
    /** The folder of Lorax files. The folders below it are packages. */
    @Parameter(property = "lorax.testSourceDirectory", defaultValue = "${project.basedir}/src/test/lorax")
    private File sourceDirectory;

    /** The folder for the Java files. */
    @Parameter(
            property = "lorax.testOutputDirectory",
            defaultValue = "${project.build.directory}/generated-test-sources/lorax")
    private File outputDirectory;

    @Inject
    GenerateTestMojo(BuildContext context) {
        super(SourceSet.TEST, context);
    }

    @Override
    File sourceDirectory() {
        return sourceDirectory;
    }

    @Override
    File outputDirectory() {
        return outputDirectory;
    }
}
