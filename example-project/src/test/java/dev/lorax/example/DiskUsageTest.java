package dev.lorax.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.runtime.Pictures;
import dev.lorax.runtime.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiskUsageTest {
    private Path home;

    @BeforeEach
    void fill(@TempDir Path folder) throws IOException {
        home = folder.resolve("home");
        Files.createDirectories(home.resolve("music"));
        Files.createDirectories(home.resolve("empty"));
        Files.write(home.resolve("music/short.ogg"), new byte[500]);
        Files.write(home.resolve("music/long.ogg"), new byte[2000]);
        Files.write(home.resolve("R&D.txt"), new byte[90]);
        Files.write(home.resolve("todo.txt"), new byte[10]);
    }

    @Test
    void aFolderWeighsWhatItHolds() {
        assertThat(DiskUsage.measure(home).get()).isEqualTo(new DiskUsage.Entry("home", 2600));
    }

    @Test
    void theLargestComeFirstAndTheRestAreSummed() {
        assertThat(Pictures.draw(DiskUsage.largest(DiskUsage.measure(home), 3, 2)))
                .hasToString("""
                home (2.6 kB)
                ├── music (2.5 kB)
                │   ├── long.ogg (2.0 kB)
                │   └── short.ogg (500 B)
                ├── R&D.txt (90 B)
                └── and 2 more (10 B)
                """);
    }

    @Test
    void aSecondArgumentAsksForThePicture() {
        Path picture = home.resolveSibling("home.svg");
        assertThat(DiskUsage.main(List.of(Text.of(home.toString()), Text.of(picture.toString()))))
                .isZero();
        assertThat(picture).content().contains("<svg", "R&amp;D.txt (90 B)");
    }

    @ParameterizedTest
    @CsvSource({"999, 999 B", "1000, 1.0 kB", "999999, 1.0 MB", "2500000000000000, 2500.0 TB"})
    void amountsTakeTheFittingUnit(long bytes, String words) {
        assertThat(DiskUsage.amount(bytes)).isEqualTo(words);
    }
}
