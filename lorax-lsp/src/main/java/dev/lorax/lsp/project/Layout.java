package dev.lorax.lsp.project;

import dev.lorax.lsp.maven.Report;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Where a module keeps its main code, or its test code.
 *
 * @param writtenJava the Java roots that the POM names
 * @param generated the folder in which each source generator has a folder of its own
 * @param outputs where Lorax and annotation processors write, which Lorax cannot call
 */
public record Layout(
        List<Root> loraxRoots,
        List<Path> writtenJava,
        Charset javaEncoding,
        int javaRelease,
        Path generated,
        List<Path> outputs,
        Report.Needs needs) {
    /** With what other generators have written so far. */
    List<Path> javaRoots() {
        Stream<Path> ofGenerators = Stream.of(
                        Objects.requireNonNullElse(generated.toFile().listFiles(File::isDirectory), new File[0]))
                .map(File::toPath)
                .filter(folder -> outputs.stream().noneMatch(output -> output.startsWith(folder)))
                .sorted();
        return Stream.concat(writtenJava.stream(), ofGenerators).toList();
    }
}
