package dev.lorax.tests.interop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.cli.javac.RuntimeJar;
import dev.lorax.tests.harness.Case;
import dev.lorax.tests.harness.Harness;
import dev.lorax.transpiler.JavaFile;
import dev.lorax.transpiler.Request;
import dev.lorax.transpiler.Transpiler;
import dev.lorax.transpiler.front.Language;
import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Surroundings;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** A module in a folder of its own: Lorax files under a source root, Java sources, and what they depend on. */
final class Project {
    private final Path sources;
    private final Path classes;
    private final List<SourceFile> loraxFiles = new ArrayList<>();
    private final List<Path> classPath = new ArrayList<>(List.of(RuntimeJar.path()));

    Project(Path parent, Path... dependencies) throws IOException {
        Path home = Files.createTempDirectory(parent, "project");
        sources = Files.createDirectory(home.resolve("sources"));
        classes = Files.createDirectory(home.resolve("classes"));
        classPath.addAll(List.of(dependencies));
    }

    /** Adds a file at a path under the source root. The first Lorax file is the program. */
    Project with(String path, String text) throws IOException {
        if (Language.ofFile(path) != null) {
            String folder = path.substring(0, Math.max(0, path.lastIndexOf('/')));
            loraxFiles.add(new SourceFile(path, folder.replace('/', '.'), text));
        } else {
            Files.createDirectories(sources.resolve(path).getParent());
            Files.writeString(sources.resolve(path), text);
        }
        return this;
    }

    private Surroundings surroundings() {
        return new Surroundings(Surroundings.NONE.finder(), List.of(sources), UTF_8, classPath);
    }

    private Request request() {
        return new Request(loraxFiles, Dialect.STANDARD, surroundings());
    }

    String diagnostics() {
        return Harness.diagnostics(Transpiler.transpile(request()));
    }

    List<JavaFile> transpile() {
        return Harness.transpile(request());
    }

    /** Holds the program to its comments. */
    void verify() {
        new Case(loraxFiles, surroundings()).verify();
    }

    /** Compiles everything as a build would, and gives the folder of classes. */
    Path build() throws IOException {
        for (JavaFile file : transpile()) {
            with(file.path(), file.text());
        }
        List<String> arguments = new ArrayList<>(List.of("-Xlint:all", "-Werror", "-proc:none", "-encoding", "UTF-8"));
        List<String> entries = classPath.stream().map(Path::toString).toList();
        String option = Files.exists(sources.resolve("module-info.java")) ? "--module-path" : "--class-path";
        // Without a class path of its own, javac would take this JVM's.
        arguments.addAll(option.equals("--module-path") ? List.of("--class-path", sources.toString()) : List.of());
        arguments.addAll(List.of("-d", classes.toString(), option, String.join(File.pathSeparator, entries)));
        try (Stream<Path> files = Files.walk(sources)) {
            files.filter(Files::isRegularFile).map(Path::toString).forEach(arguments::add);
        }
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        if (ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments.toArray(String[]::new)) != 0) {
            throw new AssertionError("javac refused the project:\n" + log.toString(UTF_8));
        }
        return classes;
    }

    Path jar() throws IOException {
        Path jar = build().resolveSibling("library.jar");
        int status = java.util.spi.ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), ".");
        assertThat(status).as("the status of jar").isZero();
        return jar;
    }
}
