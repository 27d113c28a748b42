package dev.lorax.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lorax.formats.internal.AtomicFile;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;

/** Writes files whole or not at all, and words what the file system refuses. */
final class Disk {
    private Disk() {}

    static Path path(String file) {
        try {
            return Path.of(file);
        } catch (InvalidPathException invalid) {
            throw new FormatException(
                    file + ": this system and locale do not allow the name (" + invalid.getReason() + ")");
        }
    }

    /** Writes UTF-8. A failure leaves the file as it was. */
    static void write(Path file, String text) {
        try {
            if (!Files.exists(file)) {
                replace(file, text);
            } else if (!Files.isRegularFile(file)) {
                // A terminal or a pipe is written to, not replaced.
                System.out.flush();
                Files.writeString(file, text);
            } else if (Files.isWritable(file)) {
                replace(file.toRealPath(), text);
            } else {
                throw new AccessDeniedException(file.toString());
            }
        } catch (IOException failure) {
            String cause = failure instanceof NoSuchFileException ? "its folder does not exist" : cause(failure);
            throw new FormatException(file + ": cannot be written: " + cause);
        }
    }

    private static void replace(Path file, String text) throws IOException {
        AtomicFile.write(file, out -> {
            // Given only the charset, a writer would put ? for what it cannot encode.
            try (Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8.newEncoder()))) {
                writer.write(text);
            }
        });
    }

    static FormatException cannotRead(String name, IOException failure) {
        return new FormatException(name + ": cannot be read: " + cause(failure));
    }

    static String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file";
        } else if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        } else if (failure instanceof NotDirectoryException) {
            return "it is not a folder";
        } else if (failure instanceof CharacterCodingException) {
            return "the text holds half of a surrogate pair, which UTF-8 cannot express";
        }
        return String.valueOf(
                failure instanceof FileSystemException system ? system.getReason() : failure.getMessage());
    }
}
