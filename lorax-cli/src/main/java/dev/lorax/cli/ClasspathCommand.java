package dev.lorax.cli;

import dev.lorax.cli.javac.FormatJars;
import dev.lorax.cli.javac.RuntimeJar;
import java.io.File;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "classpath", description = "Print the path of the runtime jar, which generated Java needs.")
final class ClasspathCommand implements Runnable {
    @Option(names = "--formats", description = "Add lorax-formats and its libraries.")
    boolean formats;

    @Override
    public void run() {
        System.out.println(
                Stream.concat(Stream.of(RuntimeJar.path()), formats ? FormatJars.paths().stream() : Stream.empty())
                        .map(Path::toString)
                        .collect(Collectors.joining(File.pathSeparator)));
    }
}
