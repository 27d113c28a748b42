package dev.lorax.cli.jar;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lorax.cli.io.Failure;
import dev.lorax.cli.javac.Classes;
import dev.lorax.cli.javac.FormatJars;
import dev.lorax.formats.internal.AtomicFile.Content;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Gathers a program's jar. As on a class path, the first entry of a name wins. The same input gives the same bytes. */
public final class RunnableJar {
    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(1980, 2, 1, 0, 0);
    private static final String SERVICES = "META-INF/services/";

    /** What describes or signs a jar as a whole, and would be false of the merged one. */
    private static final Pattern ABOUT_THE_JAR = Pattern.compile(
            "(?i)(.*/)?module-info\\.class|META-INF/(MANIFEST\\.MF|INDEX\\.LIST|[^/]*\\.(SF|RSA|DSA|EC)|maven/.*)");

    private final SortedMap<String, Content> entries = new TreeMap<>();

    private boolean usesFormats;

    public RunnableJar(String mainClass) {
        add(JarMain.PROGRAM, mainClass.getBytes(UTF_8));
        String starter = entryName(JarMain.class.getName());
        try (InputStream in = Objects.requireNonNull(JarMain.class.getResourceAsStream("/" + starter))) {
            add(starter, in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String entryName(String className) {
        return className.replace('.', '/') + ".class";
    }

    public void add(Classes classes) {
        classes.byName().forEach((name, bytes) -> add(entryName(name), bytes));
    }

    /** A resource is read only as the jar is written, so it may be of any size. */
    public void add(String name, Path file) {
        try {
            usesFormats |= name.endsWith(".class") && FormatJars.areUsedBy(Files.readAllBytes(file));
        } catch (IOException e) {
            throw Failure.cannot("read", file, e);
        }
        add(name, out -> Files.copy(file, out));
    }

    private void add(String name, byte[] bytes) {
        usesFormats |= name.endsWith(".class") && FormatJars.areUsedBy(bytes);
        add(name, out -> out.write(bytes));
    }

    private void add(String name, Content content) {
        if (name.startsWith(SERVICES)) {
            entries.merge(name, content, RunnableJar::joinLines);
        } else if (!ABOUT_THE_JAR.matcher(name).matches()) {
            entries.putIfAbsent(name, content);
        }
    }

    private static Content joinLines(Content first, Content second) {
        return out -> {
            first.writeTo(out);
            out.write('\n');
            second.writeTo(out);
        };
    }

    /** Whether a class that has been added needs {@link FormatJars}. */
    public boolean usesFormats() {
        return usesFormats;
    }

    public void merge(Path otherJar) {
        try (ZipFile jar = new ZipFile(otherJar.toFile())) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (!entry.isDirectory()) {
                    add(entry.getName(), jar.getInputStream(entry).readAllBytes());
                }
            }
        } catch (IOException e) {
            throw Failure.cannot("read", otherJar, e);
        }
    }

    public void writeTo(OutputStream out) throws IOException {
        String manifest =
                "Manifest-Version: 1.0\r\nMain-Class: " + JarMain.class.getName() + "\r\nMulti-Release: true\r\n\r\n";
        try (ZipOutputStream jar = new ZipOutputStream(out)) {
            write(jar, JarFile.MANIFEST_NAME, entry -> entry.write(manifest.getBytes(UTF_8)));
            for (Map.Entry<String, Content> entry : entries.entrySet()) {
                write(jar, entry.getKey(), entry.getValue());
            }
        }
    }

    private static void write(ZipOutputStream jar, String name, Content content) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(FIXED_TIME);
        jar.putNextEntry(entry);
        content.writeTo(jar);
    }
}
