package dev.lorax.cli;

import dev.lorax.cli.io.Failure;
import dev.lorax.cli.io.OutputFile;
import dev.lorax.cli.jar.Resources;
import dev.lorax.cli.jar.RunnableJar;
import dev.lorax.cli.javac.FormatJars;
import dev.lorax.cli.source.SourceNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "jar", description = "Pack a program and all that it needs into a jar for `java -jar`.")
final class JarCommand implements Runnable {
    @Mixin
    private SourceOptions options = new SourceOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "JAR",
            description = "The jar to write; by default NAME.jar in the current folder, for NAME.lrx.")
    private @Nullable Path output;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "The program, then any others, or folders, to include.")
    private List<Path> files = new ArrayList<>();

    @Override
    public void run() {
        Compilation.Program program = Compilation.program(options, files);
        Path target = output != null ? output : Path.of(SourceNames.withoutExtension(program.fileName()) + ".jar");
        if (SourceNames.isSource(target.toString())) {
            throw Failure.usage("--output names the jar to write, but " + target + " is a source file's name");
        }
        if (program.classPath().stream().anyMatch(entry -> absolute(entry).equals(absolute(target)))) {
            throw Failure.usage(target + " is on the class path; choose another name with --output");
        }
        Resources resources = new Resources(
                Stream.concat(Stream.of(target), program.classPath().stream()).toList());
        OutputFile.write(target, pack(program, resources)::writeTo);
        resources.leftOut().forEach(reason -> System.err.println("lorax: warning: left out of the jar: " + reason));
    }

    private RunnableJar pack(Compilation.Program program, Resources resources) {
        RunnableJar jar = new RunnableJar(program.mainClass());
        jar.add(program.classes());
        // These end the class path, so by then it is known whether anything uses them.
        List<Path> optional = new ArrayList<>(FormatJars.paths());
        optional.removeAll(options.classPath());
        for (Path entry : program.classPath()) {
            if (optional.contains(entry) && !jar.usesFormats()) {
                break;
            } else if (Files.isDirectory(entry)) {
                resources.in(entry).forEach(jar::add);
            } else {
                jar.merge(entry);
            }
        }
        return jar;
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
