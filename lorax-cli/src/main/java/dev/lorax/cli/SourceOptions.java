package dev.lorax.cli;

import dev.lorax.cli.io.Failure;
import dev.lorax.cli.javac.FormatJars;
import dev.lorax.transpiler.source.Dialect;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The options of every subcommand that reads sources. */
final class SourceOptions {
    @Option(
            names = {"-cp", "--class-path"},
            paramLabel = "PATH",
            description = "Jars and folders in which to look for imports, joined by `${sys:path.separator}`.")
    private List<File> classPaths = new ArrayList<>(); // A shell completes file names for this type.

    @Option(
            names = "--dialect",
            paramLabel = "D",
            completionCandidates = Dialects.class,
            description = "For Lorax files that name none: ${COMPLETION-CANDIDATES}. The first is the default.")
    private String dialect = Dialect.STANDARD.toString();

    @Option(names = "--encoding", paramLabel = "NAME", description = "The encoding of sources; UTF-8 by default.")
    private String encoding = StandardCharsets.UTF_8.name();

    /** For the help, and the shell's completion. */
    static final class Dialects implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Dialect.values()).map(Dialect::toString).iterator();
        }
    }

    Dialect dialect() {
        return Dialect.named(dialect)
                .orElseThrow(() -> Failure.usage(
                        "unknown dialect `" + dialect + "`; the dialects are " + Arrays.toString(Dialect.values())));
    }

    Charset encoding() {
        try {
            return Charset.forName(encoding);
        } catch (IllegalArgumentException unknown) {
            throw Failure.usage("unknown encoding `" + encoding + "`; some known ones are UTF-8 and windows-1252");
        }
    }

    /** The formats come last, so that a program's own copy of Jackson wins. */
    List<Path> classPathWithFormats() {
        return Stream.concat(classPath().stream(), FormatJars.paths().stream())
                .distinct()
                .toList();
    }

    List<Path> classPath() {
        return classPaths.stream()
                .flatMap(joined -> ClassPath.parse(joined.getPath()))
                .toList();
    }
}
