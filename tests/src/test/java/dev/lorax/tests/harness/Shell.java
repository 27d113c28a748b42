package dev.lorax.tests.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Runs shell commands in a folder, with this checkout's {@code lorax} and this JVM's tools on the path. */
public record Shell(Path folder) {
    /** Long enough for the first use, which builds the command. */
    private static final int PATIENCE_SECONDS = 300;

    public void write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }

    public Outcome run(String commands) throws IOException, InterruptedException {
        Path out = Files.createTempFile(folder, ".out", "");
        Path err = Files.createTempFile(folder, ".err", "");
        Process process = prepare(commands)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            process.getOutputStream().close();
            if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                throw new AssertionError("still running: " + commands);
            }
        } finally {
            stop(process);
        }
        return new Outcome(process.exitValue(), read(out), read(err));
    }

    /** The commands go through a file, so that their characters do not depend on this JVM's locale. */
    public ProcessBuilder prepare(String commands) throws IOException {
        Path script = Files.writeString(Files.createTempFile(folder, ".script", ""), commands);
        ProcessBuilder shell = new ProcessBuilder("sh", script.toString()).directory(folder.toFile());
        Map<String, String> environment = shell.environment();
        String jdk = System.getProperty("java.home");
        environment.put("JAVA_HOME", jdk);
        environment.put("PATH", Folders.CHECKOUT + ":" + jdk + "/bin:" + environment.get("PATH"));
        // The JVM announces the first three on standard error.
        environment.keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "NO_COLOR"));
        return shell;
    }

    public static void stop(Process process) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
    }

    private static String read(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }
}
