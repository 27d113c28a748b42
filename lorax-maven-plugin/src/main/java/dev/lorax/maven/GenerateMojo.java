package dev.lorax.maven;

import dev.lorax.maven.project.SourceSet;
import java.io.File;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.codehaus.plexus.build.BuildContext;

/** Turns the project's Lorax files into Java, and adds the result to its sources. */
@Mojo(
        name = "generate",
        defaultPhase = LifecyclePhase.GENERATE_SOURCES,
        requiresDependencyCollection = ResolutionScope.COMPILE,
        threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class GenerateMojo extends AbstractGenerateMojo {
    /** The folder of Lorax files. The folders below it are packages. */
    @Parameter(property = "lorax.sourceDirectory", defaultValue = "${project.basedir}/src/main/lorax")
    private File sourceDirectory;

    /** The folder for the Java files. */
    @Parameter(property = "lorax.outputDirectory", defaultValue = "${project.build.directory}/generated-sources/lorax")
    private File outputDirectory;

    @Inject
    GenerateMojo(BuildContext context) {
        super(SourceSet.MAIN, context);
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
