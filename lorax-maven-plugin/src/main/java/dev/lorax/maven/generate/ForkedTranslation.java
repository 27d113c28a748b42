package dev.lorax.maven.generate;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Translates in the JVM of a toolchain that is newer than Maven's, whose javac cannot read that JDK's classes. */
final class ForkedTranslation {
    private record Question(Job job, List<Source> sources) implements Serializable {}

    private record PathText(String text) implements Serializable {}

    private record CharsetName(String text) implements Serializable {}

    private ForkedTranslation() {}

    static Translation translate(Job job, List<Source> sources) throws IOException {
        // Files rather than pipes, since a JVM may be set to print things of its own.
        Path exchange = Files.createTempFile("lorax", ".exchange");
        try {
            write(exchange, new Question(job, sources));
            Process process = new ProcessBuilder(
                            job.jdk().java(),
                            "-cp",
                            ownClassPath(),
                            ForkedTranslation.class.getName(),
                            exchange.toString())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
            if (process.onExit().join().exitValue() != 0) {
                throw new IOException(
                        "the transpiler failed on the JDK in " + job.jdk().home() + ": " + output);
            }
            return (Translation) read(exchange);
        } finally {
            Files.delete(exchange);
        }
    }

    public static void main(String[] arguments) throws IOException {
        Path exchange = Path.of(arguments[0]);
        Question question = (Question) read(exchange);
        write(exchange, Translation.of(question.job, question.sources));
    }

    /** Maven gives each plugin a loader with the plugin's jars. */
    private static String ownClassPath() {
        return Arrays.stream(((URLClassLoader) ForkedTranslation.class.getClassLoader()).getURLs())
                .map(jar -> Path.of(URI.create(jar.toString())).toString())
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static void write(Path file, Serializable value) throws IOException {
        try (ObjectOutputStream out = new Writer(Files.newOutputStream(file))) {
            out.writeObject(value);
        }
    }

    private static Object read(Path file) throws IOException {
        try (ObjectInputStream in = new Reader(Files.newInputStream(file))) {
            return in.readObject();
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("both JVMs have the same classes", e);
        }
    }

    /** Paths and charsets cannot be serialised, so their names go instead. */
    private static final class Writer extends ObjectOutputStream {
        Writer(OutputStream out) throws IOException {
            super(out);
            enableReplaceObject(true);
        }

        @Override
        protected Object replaceObject(Object value) {
            if (value instanceof Path path) {
                return new PathText(path.toString());
            }
            return value instanceof Charset charset ? new CharsetName(charset.name()) : value;
        }
    }

    private static final class Reader extends ObjectInputStream {
        Reader(InputStream in) throws IOException {
            super(in);
            enableResolveObject(true);
        }

        @Override
        protected Object resolveObject(Object value) {
            if (value instanceof PathText path) {
                return Path.of(path.text);
            }
            return value instanceof CharsetName name ? Charset.forName(name.text) : value;
        }
    }
}
