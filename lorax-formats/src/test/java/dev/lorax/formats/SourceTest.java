package dev.lorax.formats;

import static dev.lorax.formats.Samples.assertRefused;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceTest {
    private static Source bytes(String latin1) {
        return Source.of("f", latin1.getBytes(ISO_8859_1));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,false",
        "UTF-16LE,true",
        "UTF-16BE,false",
        "UTF-16BE,true",
        "UTF-32LE,true",
        "UTF-32BE,true",
        "windows-1252,false"
    })
    void decodes(String encoding, boolean marked) {
        String text = "(café,€5);\r\n";
        byte[] bytes = ((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(encoding));
        assertThat(Source.of("f", new ByteArrayInputStream(bytes)).text()).isEqualTo(text);
    }

    @Test
    void refusesWhatIsNotText() {
        assertRefused(() -> bytes("Ã©\nabÿ"), "f:2:3: the byte 0xFF is not valid UTF-8");
        assertRefused(() -> bytes("abc\r\nd\0"), "f:2:2: there is a NUL character");
        assertRefused(() -> bytes("\u001F\u008Bxyz"), "f: this is a compressed file");
        assertRefused(() -> bytes("<?xml version='1.0' encoding='elvish'?>"), "f:1:31: the encoding elvish is unknown");
    }

    @Test
    void refusesFilesThatCannotBeRead(@TempDir Path folder) throws IOException {
        assertRefused(() -> Source.of(folder.resolve("none")), "none: cannot be read: there is no such file");
        assertRefused(() -> Source.of(folder), "this is a folder");
        try (RandomAccessFile sparse =
                new RandomAccessFile(folder.resolve("big").toFile(), "rw")) {
            sparse.setLength(Source.SIZE_LIMIT + 1);
        }
        assertRefused(() -> Source.of(folder.resolve("big")), "larger than the limit of 1,000,000,000 bytes");
    }

    @Test
    void aFailedWriteLeavesTheFileAsItWas(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        assertRefused(() -> Disk.write(file, "new\uD800"), "half of a surrogate pair");
        assertRefused(() -> Disk.write(folder.resolve("no/a"), ""), "its folder does not exist");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void writingKeepsLinksAndPermissions(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        Disk.write(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }
}
