package dev.lorax.cli.javac;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lorax.transpiler.JavaFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.Map;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Keeps what one run of javac writes. */
final class MemoryFiles extends ForwardingJavaFileManager<JavaFileManager> {
    private final Map<String, byte[]> written = new HashMap<>();

    MemoryFiles(JavaFileManager disk) {
        super(disk);
    }

    Classes classes() {
        return new Classes(Map.copyOf(written));
    }

    /** A program runs on the class path, even if a module declaration stands among the Java sources beside it. */
    @Override
    public @Nullable JavaFileObject getJavaFileForInput(Location location, String name, JavaFileObject.Kind kind)
            throws IOException {
        return location == StandardLocation.SOURCE_PATH && name.equals("module-info")
                ? null
                : super.getJavaFileForInput(location, name, kind);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
            Location location, String name, JavaFileObject.Kind kind, @Nullable FileObject sibling) {
        return new SimpleJavaFileObject(URI.create("memory:/output.class"), kind) {
            @Override
            public OutputStream openOutputStream() {
                return new ByteArrayOutputStream() {
                    @Override
                    public void close() {
                        written.put(name, toByteArray());
                    }
                };
            }
        };
    }

    /** A generated class, as javac's input. */
    static final class Generated extends SimpleJavaFileObject {
        private final JavaFile file;

        Generated(JavaFile file) {
            super(uri(file), Kind.SOURCE);
            this.file = file;
        }

        private static URI uri(JavaFile file) {
            return URI.create("memory:/" + URLEncoder.encode(file.path(), UTF_8).replace("%2F", "/"));
        }

        @Override
        public String getName() {
            return file.path();
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return file.text();
        }
    }
}
