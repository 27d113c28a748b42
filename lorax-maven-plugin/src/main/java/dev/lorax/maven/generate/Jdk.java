package dev.lorax.maven.generate;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A JDK on this machine. */
public record Jdk(Path home, String version) implements Serializable {
    public static final Jdk RUNNING =
            new Jdk(Path.of(System.getProperty("java.home")), Runtime.version().toString());

    private static final Pattern VERSION = Pattern.compile("(?m)^JAVA_VERSION=\"(?:1\\.)?(\\d[^\"]*)");

    /** The JDK that has a tool such as {@code javac}, or none if the tool is a script that stands elsewhere. */
    public static Optional<Jdk> of(Path tool) throws IOException {
        if (!Files.isRegularFile(tool)) {
            return Optional.empty();
        }
        Path home = tool.toRealPath().resolveSibling("..").normalize();
        Path release = home.resolve("release");
        Matcher version = VERSION.matcher(Files.isRegularFile(release) ? Files.readString(release) : "");
        return version.find() ? Optional.of(new Jdk(home, version.group(1))) : Optional.empty();
    }

    public int feature() {
        return Integer.parseInt(version.replaceFirst("\\D.*", ""));
    }

    public String java() {
        return home.resolve("bin/java").toString();
    }
}
