package dev.lorax.transpiler.jvm;

import com.sun.source.util.JavacTask;
import dev.lorax.transpiler.source.Surroundings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * A {@code javac} that compiles nothing and is only asked about classes. It reads Java sources as far as their
 * signatures, and sees a stub in place of each Lorax class, so that the two languages can refer to each other.
 */
final class Javac implements AutoCloseable {
    private static final int OLDEST_RELEASE = 17;

    private final StandardJavaFileManager files;
    private final Elements elements;
    private final DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();

    /** The stubs of a package are Java texts, by the simple name of their class. */
    Javac(JavaCompiler compiler, Surroundings surroundings, Function<String, Map<String, String>> stubs) {
        files = compiler.getStandardFileManager(diagnostic -> {}, Locale.ROOT, surroundings.javaEncoding());
        try {
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, existing(surroundings.classPath()));
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, existing(surroundings.javaSourceRoots()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<String> options =
                new ArrayList<>(List.of("-proc:none", "-Xprefer:source", "-Xlint:none", "-Xmaxerrs", "100000"));
        // A release that the generated code cannot have, or that this JDK does not know, is left for javac to refuse.
        int release = surroundings.javaRelease();
        if (release >= OLDEST_RELEASE && release < Runtime.version().feature()) {
            options.addAll(List.of("--release", Integer.toString(release)));
        }
        JavacTask task = (JavacTask)
                compiler.getTask(Writer.nullWriter(), new WithStubs(files, stubs), found, options, null, null);
        elements = task.getElements();
    }

    private static List<Path> existing(List<Path> paths) {
        return paths.stream().filter(Files::exists).toList();
    }

    Elements elements() {
        return elements;
    }

    /** A class that code on the class path can see, or null. */
    @Nullable
    TypeElement find(String canonicalName) {
        return elements.getTypeElement(elements.getModuleElement(""), canonicalName);
    }

    /** The errors met so far in a source. They matter only where they hide something that Lorax needs. */
    List<SourceError> errorsIn(Path source) {
        URI wanted = files.getJavaFileObjects(source).iterator().next().toUri();
        return found.getDiagnostics().stream()
                .filter(error -> error.getKind() == Diagnostic.Kind.ERROR)
                .filter(error ->
                        error.getSource() != null && error.getSource().toUri().equals(wanted))
                .map(SourceError::of)
                .filter(Objects::nonNull)
                .toList();
    }

    @Override
    public void close() {
        try {
            files.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class WithStubs extends ForwardingJavaFileManager<StandardJavaFileManager> {
        private final Function<String, Map<String, String>> stubs;

        WithStubs(StandardJavaFileManager files, Function<String, Map<String, String>> stubs) {
            super(files);
            this.stubs = stubs;
        }

        @Override
        public Iterable<JavaFileObject> list(
                Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
                throws IOException {
            Iterable<JavaFileObject> real = super.list(location, packageName, kinds, recurse);
            if (location != StandardLocation.SOURCE_PATH || !kinds.contains(JavaFileObject.Kind.SOURCE)) {
                return real;
            }
            // Of two sources for one class, javac takes the first.
            List<JavaFileObject> all = new ArrayList<>();
            String prefix = packageName.isEmpty() ? "" : packageName + ".";
            stubs.apply(packageName).forEach((name, text) -> all.add(new Stub(prefix + name, text)));
            real.forEach(all::add);
            return all;
        }

        @Override
        public String inferBinaryName(Location location, JavaFileObject file) {
            return file instanceof Stub stub ? stub.className : super.inferBinaryName(location, file);
        }

        @Override
        public @Nullable JavaFileObject getJavaFileForInput(Location location, String name, JavaFileObject.Kind kind)
                throws IOException {
            boolean isUsersModule = name.equals("module-info")
                    && (location == StandardLocation.SOURCE_PATH || location == StandardLocation.CLASS_OUTPUT);
            return isUsersModule ? null : super.getJavaFileForInput(location, name, kind);
        }
    }

    private static final class Stub extends SimpleJavaFileObject {
        private final String className;
        private final String text;

        Stub(String className, String text) {
            super(URI.create("stub:/Stub.java"), Kind.SOURCE);
            this.className = className;
            this.text = text;
        }

        @Override
        public boolean isNameCompatible(String simpleName, Kind otherKind) {
            return otherKind == Kind.SOURCE && ("." + className).endsWith("." + simpleName);
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }
    }
}
