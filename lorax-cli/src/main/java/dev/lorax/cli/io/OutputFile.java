package dev.lorax.cli.io;

import dev.lorax.formats.internal.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes what a command makes, whole or not at all, with the folders that it needs. */
public final class OutputFile {
    private OutputFile() {}

    public static void write(Path target, AtomicFile.Content content) {
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw Failure.usage("cannot write " + target + ": it is "
                    + (Files.isDirectory(target) ? "a folder" : "not a plain file"));
        }
        Path folder = target.toAbsolutePath().resolveSibling("");
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            AtomicFile.write(target, content);
        } catch (IOException e) {
            throw Failure.cannot("write", target, e);
        }
    }
}
