package dev.lorax.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
            description = "The Lorax file with the main function, then any others to include.")
    private List<Path> files = new ArrayList<>();

    @Override
    public void run() {
        Compilation.Program program = new Compilation(options, files).program();
        Path target = output != null
                ? output
                : Path.of(String.valueOf(files.get(0).getFileName()).replaceFirst("\\.lrx$", "") + ".jar");
        if (target.toString().endsWith(".lrx") || target.toString().endsWith(".java")) {
            throw Failure.usage("--output names the jar to write, but " + target + " is a source file's name");
        }
        if (program.classPath().stream().anyMatch(entry -> absolute(entry).equals(absolute(target)))) {
            throw Failure.usage(target + " is on the class path; choose another name with --output");
        }
        RunnableJar jar = new RunnableJar(program.mainClass());
        jar.add(program.classes());
        program.classPath().forEach(jar::merge);
        Output.write(target, jar::writeTo);
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
