package dev.lorax.maven;

import dev.lorax.maven.classes.GeneratedClass;
import dev.lorax.maven.classes.JdbSources;
import dev.lorax.maven.classes.SourceMaps;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Writes JSR-45 source maps into the generated classes, so that a debugger can work in the lines of their sources. */
@Mojo(name = "debug-info", defaultPhase = LifecyclePhase.PROCESS_CLASSES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class DebugInfoMojo extends AbstractLoraxMojo {
    /** The folder of compiled classes. */
    @Parameter(property = "lorax.classesDirectory", defaultValue = "${project.build.outputDirectory}")
    private File classesDirectory;

    @Override
    void run() throws IOException {
        Path scratch = buildFolder().status().resolve("scratch");
        int changed = 0;
        for (GeneratedClass generated : GeneratedClass.findAll(resolve(classesDirectory))) {
            changed += SourceMaps.install(generated, scratch);
            JdbSources.update(generated, buildFolder(), scratch);
        }
        getLog().info(
                        changed == 0
                                ? "No class file lacks its source map"
                                : "Wrote source maps into " + Report.count(changed, "class file"));
    }
}
