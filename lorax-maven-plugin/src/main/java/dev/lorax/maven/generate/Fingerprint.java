package dev.lorax.maven.generate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lorax.maven.files.Disk;
import dev.lorax.transpiler.Transpiler;
import dev.lorax.transpiler.front.SourceDecoder;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A digest of content, never of dates: two jobs with one fingerprint give the same output. */
final class Fingerprint {
    private final MessageDigest digest;
    private final Map<Path, Integer> classPathEntries = new HashMap<>();
    private final IdentityHashMap<UpstreamModule, Integer> modules = new IdentityHashMap<>();

    private Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    static String of(byte[] content) {
        return new Fingerprint().add(content).finish();
    }

    /** What is no file has the empty fingerprint. */
    static Map<Path, String> ofEach(Collection<Path> files) throws IOException {
        Map<Path, String> prints = new TreeMap<>();
        for (Path file : files) {
            prints.put(file.normalize(), Files.isRegularFile(file) ? of(SourceDecoder.bytes(file)) : "");
        }
        return prints;
    }

    static String of(Job job, List<Source> sources) throws IOException {
        Fingerprint print = new Fingerprint();
        print.add(job.pluginVersion()).add(Runtime.version().toString()).add(job.javaRelease());
        // A snapshot changes under one version number.
        print.addClasses(homeOf(Fingerprint.class));
        print.addClasses(homeOf(Transpiler.class));
        print.add(job.jdk().version()).add(job.outputRoot().toString());
        print.addLorax(job.sources(), sources);
        print.addEnvironment(job.environment(), job.outputRoot());
        return print.finish();
    }

    private void addLorax(SourceFolder folder, List<Source> sources) {
        add(folder.root().toString())
                .add(folder.dialect().name())
                .add(folder.encoding().name());
        for (Source source : sources) {
            add(source.name()).add(source.bytes());
        }
    }

    private void addEnvironment(Environment environment, Path outputRoot) throws IOException {
        add(String.valueOf(environment.javaEncoding()));
        for (Path root : environment.javaSourceRoots()) {
            SortedSet<Path> files = Disk.filesIn(root, ".java");
            files.removeIf(file -> file.startsWith(outputRoot));
            addFiles(root, files);
        }
        for (Path entry : environment.classPath()) {
            addClasses(entry);
        }
        for (UpstreamModule module : environment.upstream()) {
            if (isNew(modules, module)) {
                for (SourceFolder folder : module.folders()) {
                    addLorax(folder, Source.readAll(folder));
                }
                addEnvironment(module.environment(), outputRoot);
                if (module.classes() != null) {
                    addClasses(module.classes());
                }
            }
        }
    }

    /** Many modules may depend on one thing, which is read once and from then on stands as a number. */
    private <T> boolean isNew(Map<T, Integer> numbers, T thing) {
        Integer number = numbers.putIfAbsent(thing, numbers.size());
        add(number == null ? -1 : number);
        return number == null;
    }

    private void addClasses(Path jarOrFolder) throws IOException {
        if (!isNew(classPathEntries, jarOrFolder)) {
            return;
        }
        if (!Files.isRegularFile(jarOrFolder)) {
            addFiles(jarOrFolder, Disk.filesIn(jarOrFolder, ".class"));
            return;
        }
        // A jar's directory holds a checksum of each entry, so nothing need be unpacked.
        try (ZipFile jar = new ZipFile(jarOrFolder.toFile())) {
            add(jar.size());
            jar.stream()
                    .forEach(entry -> add(entry.getName()).add(entry.getCrc()).add(entry.getSize()));
        } catch (ZipException notAJar) {
            add(Files.readAllBytes(jarOrFolder));
        }
    }

    private void addFiles(Path root, SortedSet<Path> files) throws IOException {
        for (Path file : files) {
            add(root.relativize(file).toString()).add(Files.readAllBytes(file));
        }
    }

    private static Path homeOf(Class<?> type) throws IOException {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IOException("cannot find the jar of " + type.getName(), e);
        }
    }

    private Fingerprint add(String text) {
        return add(text.getBytes(UTF_8));
    }

    private Fingerprint add(byte[] bytes) {
        add(bytes.length).digest.update(bytes);
        return this;
    }

    private Fingerprint add(long number) {
        digest.update(ByteBuffer.allocate(Long.BYTES).putLong(number).array());
        return this;
    }

    private String finish() {
        return HexFormat.of().formatHex(digest.digest());
    }
}
