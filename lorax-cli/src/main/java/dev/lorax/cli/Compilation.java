package dev.lorax.cli;

import dev.lorax.cli.io.Failure;
import dev.lorax.cli.javac.Classes;
import dev.lorax.cli.javac.Javac;
import dev.lorax.cli.javac.Rejection;
import dev.lorax.cli.javac.RuntimeJar;
import dev.lorax.cli.source.ImportFinder;
import dev.lorax.cli.source.Sources;
import dev.lorax.transpiler.JavaFile;
import dev.lorax.transpiler.Request;
import dev.lorax.transpiler.Result;
import dev.lorax.transpiler.Transpiler;
import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.diagnostic.DiagnosticRenderer;
import dev.lorax.transpiler.front.Language;
import dev.lorax.transpiler.front.SourceDecoder;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Surroundings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Takes the files of a command line as far as a subcommand needs. Prints diagnostics, and fails on an error. */
final class Compilation {
    private final Sources sources;
    private final ImportFinder finder;
    private final Request request;

    /** A compiled program. Its class path starts with the runtime, and ends with the formats. */
    record Program(String fileName, String mainClass, Classes classes, List<Path> classPath) {}

    Compilation(SourceOptions options, List<Path> files) {
        requireJdk();
        List<Path> classPath = Stream.concat(Stream.of(RuntimeJar.path()), options.classPathWithFormats().stream())
                .toList();
        sources = new Sources(files, options.encoding());
        List<SourceDecoder.Decoded> decoded = sources.requested();
        report(decoded.stream().flatMap(source -> source.problems().stream()).toList());

        List<SourceFile> requested =
                decoded.stream().map(SourceDecoder.Decoded::file).toList();
        List<Path> javaRoots = Stream.concat(
                        requested.stream().flatMap(sources::javaRootsOf),
                        classPath.stream().filter(Files::isDirectory))
                .map(root -> root.toString().isEmpty() ? Path.of(".") : root)
                .distinct()
                .toList();
        finder = new ImportFinder(sources, classPath);
        request = new Request(
                requested, options.dialect(), new Surroundings(finder, javaRoots, options.encoding(), classPath));
    }

    /** Compiles all the way, with the first file as the one to start. */
    static Program program(SourceOptions options, List<Path> files) {
        if (Sources.isFolder(files.get(0))) {
            String folder = files.get(0).toString();
            throw Failure.usage((folder.isEmpty() ? "." : folder) + " is a folder; name the file with `main` in it");
        }
        return new Compilation(options, files).program();
    }

    private static void requireJdk() {
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            throw Failure.usage("the Java in " + System.getProperty("java.home")
                    + " has no compiler; install a JDK, 17 or newer, and point JAVA_HOME at it");
        }
    }

    List<JavaFile> transpile() {
        Result result = Transpiler.transpile(request);
        List<SourceFile> found =
                request.sources().stream().map(sources::asFound).toList();
        if (!found.equals(request.sources())) {
            // A file that is both named and imported must not become two classes.
            result = Transpiler.transpile(new Request(found, request.dialect(), request.surroundings()));
        }
        if (result.hasErrors()) {
            report(finder.problems());
        }
        report(result.diagnostics());
        return result.files();
    }

    private Program program() {
        List<JavaFile> files = transpile();
        SourceFile first = request.sources().get(0);
        if (Language.isFragment(first.fileName())) {
            throw Failure.usage(first + " starts with `_`, so it is only for including; run a file that includes it");
        }
        JavaFile main = files.get(0);
        if (!main.canBeRun()) {
            String lack = Language.of(main.source()) == Language.LORAX
                    ? " has no `main` function, so it is a library; add one to run it, or use `lorax check`"
                    : " has nothing to run, so it is a library; use `lorax check`";
            throw Failure.usage(main.source() + lack);
        }
        Surroundings surroundings = request.surroundings();
        try (Javac javac = new Javac(surroundings, List.of("-nowarn"))) {
            return new Program(
                    main.source().fileName(), main.className(), javac.compile(files), surroundings.classPath());
        } catch (Rejection rejection) {
            if (!rejection.blamesUser()) {
                throw Failure.bug("javac refused the generated code: " + rejection.getMessage());
            }
            System.err.println(rejection.getMessage());
            throw Failure.compileErrors();
        }
    }

    private static void report(List<Diagnostic> diagnostics) {
        boolean colour = wantsColour();
        diagnostics.forEach(diagnostic -> System.err.println(DiagnosticRenderer.terminal(diagnostic, colour)));
        if (diagnostics.stream().anyMatch(Diagnostic::isError)) {
            throw Failure.compileErrors();
        }
    }

    /** Java cannot ask whether standard error is a terminal, so the {@code lorax} script tells it. */
    private static boolean wantsColour() {
        String noColour = System.getenv("NO_COLOR");
        return Boolean.getBoolean("lorax.terminal")
                && (noColour == null || noColour.isEmpty())
                && !"dumb".equals(System.getenv("TERM"));
    }
}
