package dev.lorax.cli.javac;

import dev.lorax.transpiler.JavaFile;
import dev.lorax.transpiler.source.Surroundings;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * Compiles generated classes, and the Java sources that they use, in memory. Later runs of one instance are quicker,
 * since its jars stay open. Not thread-safe.
 */
public final class Javac implements AutoCloseable {
    /** javac recurses once for each term of a sum and each {@code else if}. Untouched stack costs no memory. */
    private static final long STACK_BYTES = 1L << 30;

    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final StandardJavaFileManager disk;
    private final List<String> options;

    /** The class path of the surroundings must hold the runtime. */
    public Javac(Surroundings surroundings, List<String> moreOptions) {
        options = Stream.concat(Stream.of("-proc:none", "-g", "-Xprefer:source"), moreOptions.stream())
                .toList();
        disk = compiler.getStandardFileManager(null, Locale.ROOT, surroundings.javaEncoding());
        try {
            disk.setLocationFromPaths(StandardLocation.CLASS_PATH, surroundings.classPath());
            disk.setLocationFromPaths(StandardLocation.SOURCE_PATH, surroundings.javaSourceRoots());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Classes compile(List<JavaFile> files) throws Rejection {
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        StringWriter crashLog = new StringWriter();
        MemoryFiles memory = new MemoryFiles(disk);
        List<MemoryFiles.Generated> units =
                files.stream().map(MemoryFiles.Generated::new).toList();
        JavaCompiler.CompilationTask task = compiler.getTask(crashLog, memory, diagnostics, options, null, units);
        boolean succeeded = CompletableFuture.supplyAsync(
                        task::call, job -> new Thread(null, job, "javac", STACK_BYTES).start())
                .join();
        if (!succeeded) {
            throw Rejection.of(diagnostics.getDiagnostics(), crashLog.toString());
        }
        return memory.classes();
    }

    @Override
    public void close() {
        try {
            disk.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
