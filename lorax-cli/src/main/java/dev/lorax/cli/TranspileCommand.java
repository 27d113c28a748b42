package dev.lorax.cli;

import dev.lorax.cli.io.Failure;
import dev.lorax.cli.io.OutputFile;
import dev.lorax.transpiler.JavaFile;
import dev.lorax.transpiler.source.JavaNames;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "transpile", description = "Write the Java for some files and the sources that they use.")
final class TranspileCommand implements Runnable {
    @Mixin
    private SourceOptions options = new SourceOptions();

    @Option(
            names = {"-d", "--directory"},
            required = true,
            paramLabel = "DIR",
            description = "The source root to write to.")
    private Path directory = Path.of("");

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Sources, compiled together; a folder for all those under it; - for standard input.")
    private List<Path> files = new ArrayList<>();

    @Override
    public void run() {
        Charset encoding = options.encoding();
        if (!encoding.canEncode()) {
            throw Failure.usage("Java can read " + encoding + " but not write it; convert the sources to UTF-8");
        }
        List<JavaFile> classes = new Compilation(options, files).transpile();
        for (JavaFile java : classes) {
            refuseToReplaceHandWritten(directory.resolve(java.path()), encoding);
        }
        for (JavaFile java : classes) {
            OutputFile.write(directory.resolve(java.path()), out -> out.write(java.bytes(encoding)));
        }
    }

    private static void refuseToReplaceHandWritten(Path target, Charset encoding) {
        try {
            if (Files.isRegularFile(target)
                    && !new String(Files.readAllBytes(target), encoding).contains("interface " + JavaNames.ORIGIN)) {
                throw Failure.usage(target + " was not written by Lorax; move it away, or choose another folder");
            }
        } catch (IOException e) {
            throw Failure.cannot("read", target, e);
        }
    }
}
