package dev.lorax.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** {@code readfile} and {@code writefile}. */
final class TextFiles {
    private TextFiles() {}

    static String read(String path) {
        try (InputStream in = Files.newInputStream(Path.of(path))) {
            return new LineInput(in).readAll("readfile: " + quoted(path));
        } catch (IOException | InvalidPathException failure) {
            String cause = failure instanceof NoSuchFileException ? "there is no such file" : cause(failure);
            throw new LoraxException("readfile: cannot read " + quoted(path) + ": " + cause, failure);
        }
    }

    static void write(String path, String text) {
        // The path may be the terminal's.
        System.out.flush();
        try {
            Files.writeString(Path.of(path), text);
        } catch (IOException | InvalidPathException failure) {
            String cause = failure instanceof NoSuchFileException ? "its folder does not exist" : cause(failure);
            throw new LoraxException("writefile: cannot write " + quoted(path) + ": " + cause, failure);
        }
    }

    private static String quoted(String path) {
        return '"' + Escapes.visible(path) + '"';
    }

    private static String cause(Exception failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (failure instanceof CharacterCodingException) {
            return "the text holds half of a surrogate pair, which UTF-8 cannot express";
        }
        if (failure instanceof InvalidPathException invalid) {
            return "this system and locale do not allow the name (" + invalid.getReason() + ")";
        }
        return String.valueOf(
                failure instanceof FileSystemException system ? system.getReason() : failure.getMessage());
    }
}
