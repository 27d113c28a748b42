package dev.lorax.lsp.project;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Remembers the state of the files that something was read from, absent ones too. */
final class Stamps {
    private record Stamp(long modified, long size) {
        Stamp(File file) {
            this(file.lastModified(), file.length());
        }
    }

    private final Map<Path, Stamp> stamps = new HashMap<>();

    Path watch(Path file) {
        stamps.putIfAbsent(file, new Stamp(file.toFile()));
        return file;
    }

    /** A module or a parent is named by its POM, or by the folder of that. */
    Path watchPom(Path place) {
        return watch(place.toString().endsWith(".xml") ? place : place.resolve("pom.xml"));
    }

    boolean haveChanged() {
        return stamps.entrySet().stream()
                .anyMatch(entry ->
                        !entry.getValue().equals(new Stamp(entry.getKey().toFile())));
    }
}
