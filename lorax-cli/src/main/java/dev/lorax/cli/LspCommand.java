package dev.lorax.cli;

import dev.lorax.cli.javac.RuntimeJar;
import dev.lorax.cli.source.Packages;
import dev.lorax.lsp.Server;
import dev.lorax.lsp.maven.Maven;
import dev.lorax.lsp.project.LooseFiles;
import java.io.PrintStream;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "lsp",
        description = {
            "Serve an editor over standard input and output, by the Language Server Protocol.",
            "The options for sources apply to files outside Maven projects."
        })
final class LspCommand implements Callable<Integer> {
    @Mixin
    private SourceOptions options = new SourceOptions();

    @Option(names = "--no-maven", description = "Never run Maven, as for a project that you do not trust.")
    boolean noMaven;

    /** Some clients add it unasked. */
    @Option(names = "--stdio", hidden = true)
    boolean stdio;

    @Override
    public Integer call() {
        LooseFiles loose =
                new LooseFiles(options.dialect(), options.encoding(), options.classPathWithFormats(), Packages::root);
        PrintStream protocol = System.out;
        // A stray line from any library would break the connection.
        System.setOut(System.err);
        try {
            return Server.serve(System.in, protocol, loose, RuntimeJar.path(), new Maven(System.getenv(), !noMaven));
        } finally {
            System.setOut(protocol);
        }
    }
}
