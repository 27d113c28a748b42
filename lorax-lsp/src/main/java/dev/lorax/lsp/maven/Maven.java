package dev.lorax.lsp.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Runs Maven as its user would, but offline, and with an extension that reports and ends it before any plugin runs.
 *
 * @param environment the variables to find it by and to run it with
 * @param isAllowed whether it may run at all
 */
public record Maven(Map<String, String> environment, boolean isAllowed) {
    private static final boolean IS_WINDOWS = File.separatorChar == '\\';
    private static final String SCRIPT = IS_WINDOWS ? ".cmd" : "";
    private static final int LIMIT_MINUTES = 5;
    private static final int STICKY_BIT = 1 << 9;

    /** Maven wants something to do. No lifecycle has this phase, so nothing is built even without the extension. */
    private static final String PHASE = "report-to-lorax";

    /** What Maven's scripts and its launcher read, in a project's folder or one round it. */
    private static final List<String> CONFIGURATION = List.of(
            "mvnw" + SCRIPT,
            ".mvn/extensions.xml",
            ".mvn/jvm.config",
            ".mvn/maven.config",
            ".mvn/maven-system.properties",
            ".mvn/maven-user.properties",
            ".mvn/settings.xml",
            ".mvn/wrapper/maven-wrapper.properties");

    /** The folders round a file, nearest first, up to one such as {@code /tmp}, where anyone could plant a build. */
    public static Stream<Path> foldersAbove(Path file) {
        return Stream.iterate(file.getParent(), folder -> folder != null && !isShared(folder), Path::getParent);
    }

    private static boolean isShared(Path folder) {
        try {
            return folder.toFile().exists() && ((int) Files.getAttribute(folder, "unix:mode") & STICKY_BIT) != 0;
        } catch (IOException | UnsupportedOperationException noModes) {
            return false;
        }
    }

    /** The files that are read before the extension can take note of them. */
    public List<Path> configurationOf(Path pom) {
        Path home = Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")));
        return Stream.concat(
                        Stream.of(pom, home.resolve(".mavenrc")),
                        foldersAbove(pom)
                                .flatMap(folder -> CONFIGURATION.stream().map(folder::resolve)))
                .toList();
    }

    /** Takes seconds. A wrapper that cannot start its Maven gives way to the installed one. */
    public Report ask(Path pom) {
        if (!isAllowed) {
            return Report.failed("Maven is not asked about this project, because of --no-maven");
        }
        String failure = null;
        for (List<String> command :
                Stream.concat(wrapper(pom).stream(), installed().stream()).toList()) {
            try {
                return run(command, pom);
            } catch (IOException e) {
                failure = Objects.requireNonNullElse(failure, "Maven failed on " + pom + ": " + e.getMessage());
            }
        }
        return Report.failed(Objects.requireNonNullElse(
                failure, "Found no Maven; put mvn on the editor's PATH or set MAVEN_HOME, and restart the editor"));
    }

    /** An archive or a checkout may have lost the script's permission to run. */
    private static Optional<List<String>> wrapper(Path pom) {
        return foldersAbove(pom)
                .map(folder -> folder.resolve("mvnw" + SCRIPT))
                .filter(Files::isRegularFile)
                .findFirst()
                .map(script ->
                        Files.isExecutable(script) ? List.of(script.toString()) : List.of("sh", script.toString()));
    }

    private Optional<List<String>> installed() {
        String path = environment.getOrDefault("PATH", environment.getOrDefault("Path", ""));
        return Stream.concat(
                        Stream.of(path.split(File.pathSeparator)),
                        Stream.ofNullable(environment.get("MAVEN_HOME")).map(home -> home + "/bin"))
                .map(folder -> new File(folder, "mvn" + SCRIPT))
                .filter(script -> script.isAbsolute() && script.isFile() && script.canExecute())
                .findFirst()
                .map(script -> List.of(script.getPath()));
    }

    private Report run(List<String> command, Path pom) throws IOException {
        Path scratch = Files.createTempDirectory("lorax-maven");
        Path report = scratch.resolve("report");
        Path log = scratch.resolve("log");
        try {
            List<String> words = new ArrayList<>(command);
            words.addAll(List.of("--batch-mode", "--offline", "-Dmaven.ext.class.path=" + ownJar(), PHASE));
            ProcessBuilder builder = new ProcessBuilder(words)
                    .directory(pom.resolveSibling("").toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile());
            Map<String, String> variables = builder.environment();
            variables.clear();
            variables.putAll(environment);
            variables.put(Report.DESTINATION, report.toString());
            // The run is too short for the optimising compiler to pay.
            variables.put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 " + environment.getOrDefault("MAVEN_OPTS", ""));
            int status = finish(builder.start());
            if (!Files.exists(report)) {
                throw new IOException(
                        complaint(log).orElse(command.get(command.size() - 1) + " gave status " + status));
            }
            return read(report);
        } finally {
            Stream.of(report, log, scratch).map(Path::toFile).forEach(File::delete);
        }
    }

    private static Path ownJar() {
        return Path.of(URI.create(
                Maven.class.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    private static int finish(Process process) throws IOException {
        try {
            process.getOutputStream().close();
            if (!process.waitFor(LIMIT_MINUTES, TimeUnit.MINUTES)) {
                throw new IOException("it gave no answer in " + LIMIT_MINUTES + " minutes");
            }
            return process.exitValue();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("it was stopped", e);
        } finally {
            if (process.isAlive()) {
                List<ProcessHandle> children = process.descendants().toList();
                process.destroyForcibly();
                children.forEach(ProcessHandle::destroyForcibly);
            }
        }
    }

    private static Report read(Path report) throws IOException {
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(report))) {
            return (Report) in.readObject();
        } catch (ClassNotFoundException e) {
            throw new IOException(e);
        }
    }

    /** Maven's gravest error; failing that, the first thing that a script or the JVM said. */
    private static Optional<String> complaint(Path log) throws IOException {
        List<String> lines = new String(Files.readAllBytes(log), UTF_8)
                .replaceAll("\\e\\[[\\d;]*m", "")
                .lines()
                .filter(line -> !line.isBlank() && !line.matches("(\\[INFO]|\\[WARN|WARNING:|(NOTE: )?Picked up).*"))
                .toList();
        return Stream.of("FATAL", "[ERROR]", "")
                .flatMap(level -> lines.stream().filter(line -> line.contains(level)))
                .map(line -> line.replaceAll("\\[(FATAL|ERROR)]|\\* FATAL:", "").strip())
                .filter(line -> !line.isEmpty() && !line.startsWith("Error executing Maven"))
                .findFirst();
    }
}
