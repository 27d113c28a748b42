package dev.lorax.maven;

import dev.lorax.maven.files.BuildFolder;
import dev.lorax.maven.project.Folders;
import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** What every goal has: a project, a way to be skipped, and plain words for trouble with files. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class AbstractLoraxMojo extends AbstractMojo {
    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    MavenProject project;

    /** Makes the goal do nothing. */
    @Parameter(property = "lorax.skip", defaultValue = "false")
    private boolean skip;

    abstract void run() throws IOException, MojoFailureException, DependencyResolutionRequiredException;

    void skip() throws IOException, MojoFailureException {
        getLog().info("Skipping Lorax");
    }

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        try {
            if (skip) {
                skip();
            } else {
                run();
            }
        } catch (AccessDeniedException e) {
            throw new MojoExecutionException("Lorax has no permission to use " + e.getFile(), e);
        } catch (NoSuchFileException e) {
            throw new MojoExecutionException("Lorax cannot find " + e.getFile(), e);
        } catch (FileAlreadyExistsException e) {
            throw new MojoExecutionException("Lorax needs a folder where there is the file " + e.getFile(), e);
        } catch (InvalidPathException e) {
            throw new MojoExecutionException(
                    "This system cannot name the file " + e.getInput() + "; for letters beyond ASCII, run Maven in a"
                            + " UTF-8 locale such as LC_ALL=C.UTF-8",
                    e);
        } catch (IOException | DependencyResolutionRequiredException e) {
            throw new MojoExecutionException("Lorax cannot go on: " + e.getMessage(), e);
        }
    }

    final BuildFolder buildFolder() {
        return new BuildFolder(resolve(project.getBuild().getDirectory()));
    }

    final Path resolve(String path) {
        return Folders.resolve(project, path);
    }

    final Path resolve(File file) {
        return resolve(file.getPath());
    }
}
