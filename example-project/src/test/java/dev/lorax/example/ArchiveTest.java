package dev.lorax.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArchiveTest {
    private Path plain;
    private Path packed;
    private Path unpacked;

    @BeforeEach
    void nameFiles(@TempDir Path folder) {
        plain = folder.resolve("plain");
        packed = folder.resolve("packed");
        unpacked = folder.resolve("unpacked");
    }

    static Stream<byte[]> contents() {
        byte[] noise = new byte[100_000];
        new Random(1).nextBytes(noise);
        return Stream.of(new byte[0], new byte[] {-1}, new byte[5000], "árboles y árboles".getBytes(UTF_8), noise);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("contents")
    void anyFileComesBack(byte[] content) throws IOException {
        Archive.pack(Files.write(plain, content), packed);
        Archive.unpack(packed, unpacked);
        assertThat(unpacked).hasBinaryContent(content);
    }

    @Test
    void aByteThatIsAllThereIsTakesOneBit() throws IOException {
        assertThat(Main.roundTrip(Files.write(plain, new byte[8000]))).contains("8000 bytes packed into 1011,");
    }

    @Test
    void damageAnywhereIsRefusedAndLeavesNoFile() throws IOException {
        Archive.pack(Files.writeString(plain, "abracadabra"), packed);
        byte[] whole = Files.readAllBytes(packed);
        for (int at = 0; at < whole.length; at++) {
            byte[] flipped = whole.clone();
            flipped[at] = (byte) ~flipped[at];
            for (byte[] damaged : new byte[][] {flipped, Arrays.copyOf(whole, at)}) {
                Files.write(packed, damaged);
                assertThatIOException().isThrownBy(() -> Archive.unpack(packed, unpacked));
                assertThat(unpacked).doesNotExist();
            }
        }
    }

    @Test
    void noFileIsOverwritten() throws IOException {
        Files.writeString(plain, "precious");
        assertThatIOException().isThrownBy(() -> Archive.pack(plain, plain));
        assertThat(plain).hasContent("precious");
    }
}
