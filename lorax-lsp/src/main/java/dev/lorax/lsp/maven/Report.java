package dev.lorax.lsp.maven;

import java.io.File;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What Maven knows of a build. Both ends load this class from one jar, so its form is free to change.
 *
 * @param modules none if Maven failed
 * @param poms those of the modules, as far as Maven came
 * @param inputs the other files that all this rests on, absent ones too
 */
public record Report(
        List<Member> modules,
        List<File> poms,
        List<File> inputs,
        @Nullable String failure) implements Serializable {
    /** The environment variable that names the file to write a report to. */
    public static final String DESTINATION = "LORAX_MAVEN_REPORT";

    public static Report failed(String failure) {
        return new Report(List.of(), List.of(), List.of(), failure);
    }

    /** One module. */
    public record Member(File pom, Part main, Part test) implements Serializable {}

    /**
     * A module's main code, or its test code.
     *
     * @param release the compiler's, if the project names one
     * @param generated the folder in which each source generator has a folder of its own
     * @param outputs where Lorax and annotation processors write, which Lorax cannot call
     */
    public record Part(
            List<Folder> lorax,
            List<File> java,
            String javaEncoding,
            @Nullable Integer release,
            File generated,
            List<File> outputs,
            Needs needs)
            implements Serializable {}

    /** The settings of one execution of the Lorax plugin. */
    public record Folder(File folder, String dialect, String encoding, List<String> includes, List<String> excludes)
            implements Serializable {}

    /**
     * What a part compiles against.
     *
     * @param missing the coordinates of what is not in the local repository
     */
    public record Needs(List<File> jars, List<PartId> siblings, List<String> missing) implements Serializable {}

    /** Names the main or test code of a module of the build. */
    public record PartId(File pom, boolean isTest) implements Serializable {}
}
