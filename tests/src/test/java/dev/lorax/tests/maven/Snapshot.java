package dev.lorax.tests.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The Java and class files that builds have left under a folder, by their paths below it. */
final class Snapshot {
    private Snapshot() {}

    static Map<String, String> contents(Path folder) throws IOException {
        return take(folder, file -> Files.readString(file, ISO_8859_1));
    }

    static Map<String, String> dates(Path folder) throws IOException {
        return take(folder, file -> Files.getLastModifiedTime(file).toString());
    }

    private static Map<String, String> take(Path folder, Reading reading) throws IOException {
        Map<String, String> readings = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.toList()) {
                String name = folder.relativize(file).toString().replace('\\', '/');
                if (name.matches("(.*/)?target/.*\\.(java|class)")) {
                    readings.put(name, reading.of(file));
                }
            }
        }
        return readings;
    }

    private interface Reading {
        String of(Path file) throws IOException;
    }
}
