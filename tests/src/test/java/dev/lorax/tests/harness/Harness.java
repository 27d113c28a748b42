package dev.lorax.tests.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lorax.cli.javac.Classes;
import dev.lorax.cli.javac.FormatJars;
import dev.lorax.cli.javac.Javac;
import dev.lorax.cli.javac.Rejection;
import dev.lorax.cli.javac.RuntimeJar;
import dev.lorax.runtime.Launcher;
import dev.lorax.transpiler.JavaFile;
import dev.lorax.transpiler.Request;
import dev.lorax.transpiler.Result;
import dev.lorax.transpiler.Transpiler;
import dev.lorax.transpiler.diagnostic.DiagnosticRenderer;
import dev.lorax.transpiler.source.Surroundings;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Transpiles, compiles and runs Lorax in this JVM. Any complaint of {@code javac -Xlint:all} is an
 * {@link AssertionError}. For many programs, give them different names, {@link #compile} them in one call, and
 * {@link #launch} each.
 */
public final class Harness {
    /** Nothing but the runtime and the formats, as under the command. */
    public static final Surroundings PLAIN = withJavaSources(List.of());

    private static final List<String> STRICT = List.of("-Xlint:all", "-Werror");
    private static final Javac PLAIN_JAVAC = new Javac(PLAIN, STRICT);

    private Harness() {}

    public static Surroundings withJavaSources(List<Path> roots) {
        return new Surroundings(
                Surroundings.NONE.finder(),
                roots,
                UTF_8,
                Stream.concat(Stream.of(RuntimeJar.path()), FormatJars.paths().stream())
                        .toList());
    }

    /** Runs the text as {@code main.lrx}, with no arguments and no input. */
    public static Outcome run(String source) {
        return run(Case.of("main.lrx", source).request());
    }

    /** Runs the first file with no arguments and no input. */
    public static Outcome run(Request request) {
        return run(request, List.of(), "");
    }

    /** Does what {@code lorax run} does, starting the first file. A library is only compiled, and gives status 0. */
    public static Outcome run(Request request, List<String> args, String input) {
        Result result = Transpiler.transpile(request);
        if (result.hasErrors()) {
            return new Outcome(1, "", diagnostics(result));
        }
        Classes classes = compile(result.files(), request.surroundings());
        JavaFile main = result.files().get(0);
        Outcome ran = main.canBeRun()
                ? launch(classes.loader(request.surroundings().classPath()), main.className(), args, input)
                : new Outcome(0, "", "");
        return new Outcome(ran.status(), ran.out(), diagnostics(result) + ran.err());
    }

    /** The Java for a request that must have no errors. */
    public static List<JavaFile> transpile(Request request) {
        Result result = Transpiler.transpile(request);
        if (result.hasErrors()) {
            throw new AssertionError("Lorax refused the program:\n" + diagnostics(result));
        }
        return result.files();
    }

    /** The errors and warnings as the command prints them. */
    public static String diagnostics(Result result) {
        return result.diagnostics().stream()
                .map(diagnostic -> DiagnosticRenderer.terminal(diagnostic, false) + "\n")
                .collect(Collectors.joining());
    }

    /** Compiles against the runtime alone. */
    public static Classes compile(List<JavaFile> files) {
        synchronized (PLAIN_JAVAC) {
            return compileWith(PLAIN_JAVAC, files);
        }
    }

    public static Classes compile(List<JavaFile> files, Surroundings surroundings) {
        if (surroundings.equals(PLAIN) || surroundings.equals(Surroundings.NONE)) {
            return compile(files);
        }
        try (Javac javac = new Javac(surroundings, STRICT)) {
            return compileWith(javac, files);
        }
    }

    private static Classes compileWith(Javac javac, List<JavaFile> files) {
        try {
            return javac.compile(files);
        } catch (Rejection rejection) {
            String reasons = rejection.getMessage();
            String culprits = files.stream()
                    .filter(file -> reasons.contains(file.path() + ":"))
                    .map(file -> "\n--- " + file.path() + "\n" + numbered(file.text()))
                    .collect(Collectors.joining());
            throw new AssertionError("javac refused the program:\n" + reasons + culprits, rejection);
        }
    }

    private static String numbered(String java) {
        List<String> lines = java.lines().limit(400).toList();
        StringBuilder listing = new StringBuilder();
        for (int i = 0; i < lines.size(); i++) {
            listing.append(String.format("%4d  %.200s%n", i + 1, lines.get(i)));
        }
        return listing.toString();
    }

    /** Runs a compiled file with no arguments and no input. */
    public static Outcome launch(ClassLoader loader, JavaFile file) {
        return launch(loader, file.className(), List.of(), "");
    }

    /** Runs a compiled program on streams of its own. The loader comes from {@link Classes#loader}. */
    public static Outcome launch(ClassLoader loader, String className, List<String> args, String input) {
        InputStream realIn = System.in;
        PrintStream realOut = System.out;
        PrintStream realErr = System.err;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        try {
            System.setIn(new ByteArrayInputStream(input.getBytes(UTF_8)));
            System.setOut(new PrintStream(out, true, UTF_8));
            System.setErr(new PrintStream(err, true, UTF_8));
            int status = Launcher.run(loader, className, args);
            return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
        } finally {
            System.setIn(realIn);
            System.setOut(realOut);
            System.setErr(realErr);
        }
    }
}
