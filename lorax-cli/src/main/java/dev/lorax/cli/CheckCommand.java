package dev.lorax.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Report errors and warnings, and write nothing.")
final class CheckCommand implements Runnable {
    @Mixin
    private SourceOptions options = new SourceOptions();

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Sources, compiled together; a folder for all those under it; - for standard input.")
    private List<Path> files = new ArrayList<>();

    @Override
    public void run() {
        // Some errors, such as a function too large for the JVM, show only once the Java is made.
        new Compilation(options, files).transpile();
    }
}
