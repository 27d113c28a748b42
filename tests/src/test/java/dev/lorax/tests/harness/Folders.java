package dev.lorax.tests.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Places in the checkout. Tests run in the folder of their module. */
public final class Folders {
    public static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();

    private Folders() {}

    /** The Lorax files and the folders right inside a folder, by name. */
    public static List<Path> casesIn(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> Case.isSource(entry) || Files.isDirectory(entry))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
