package dev.lorax.maven.generate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lorax.transpiler.source.JavaNames;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A Java file that an execution writes.
 *
 * @param name the path under {@code root}, with forward slashes
 * @param fingerprint the fingerprint of its content
 */
record GeneratedFile(Path source, Path root, String name, String fingerprint) implements Serializable {
    Path file() {
        return root.resolve(name);
    }

    String className() {
        return name.substring(0, name.length() - ".java".length()).replace('/', '.');
    }

    boolean isIntact() throws IOException {
        return Files.isRegularFile(file())
                && Fingerprint.of(Files.readAllBytes(file())).equals(fingerprint);
    }

    /** Whether the file holds what some run of the transpiler wrote, and not a person's work. */
    boolean isGenerated() throws IOException {
        if (!Files.isRegularFile(file())) {
            return false;
        }
        // Without its zero bytes, ASCII reads the same in UTF-16 and UTF-32 too.
        String text = Files.readString(file(), ISO_8859_1).replace("\0", "");
        return text.contains("private interface " + JavaNames.ORIGIN);
    }
}
