package dev.lorax.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes a file whole or not at all. */
final class Output {
    private Output() {}

    @FunctionalInterface
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    static void write(Path target, Content content) {
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw Failure.usage("cannot write " + target + ": it is "
                    + (Files.isDirectory(target) ? "a folder" : "not a plain file"));
        }
        Path folder = target.toAbsolutePath().resolveSibling("");
        Path draft = folder.resolve(".lorax-" + ProcessHandle.current().pid() + ".tmp");
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            try {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
                    content.writeTo(out);
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw Failure.cannot("write", target, e);
        }
    }
}
