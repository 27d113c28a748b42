package dev.lorax.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class RunnableJarTest extends CommandFixture {
    @Test
    void mergesJarsAsAClassPathWouldReadThem() throws IOException {
        Path first = jar("first", "a.txt", "META-INF/services/s", "META-INF/KEY.SF", "module-info.class");
        Path second = jar("second", "a.txt", "b.txt", "META-INF/services/s", "META-INF/MANIFEST.MF");

        assertThat(merge(first, second))
                .containsEntry("a.txt", "first")
                .containsEntry("b.txt", "second")
                .containsEntry("META-INF/services/s", "first\nsecond")
                .doesNotContainKeys("META-INF/KEY.SF", "module-info.class");
    }

    @Test
    void leavesOutAFoldersOtherFiles() throws IOException {
        write("a/B.class", "code");
        write("diary.txt", "private");

        assertThat(merge(folder)).containsEntry("a/B.class", "code").doesNotContainKey("diary.txt");
    }

    /** Each entry holds the jar's name. */
    private Path jar(String name, String... entries) throws IOException {
        Path path = folder.resolve(name + ".jar");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(path))) {
            for (String entry : entries) {
                out.putNextEntry(new ZipEntry(entry));
                out.write(name.getBytes(UTF_8));
            }
        }
        return path;
    }

    private static Map<String, String> merge(Path... classPath) throws IOException {
        RunnableJar jar = new RunnableJar("Main");
        for (Path entry : classPath) {
            jar.merge(entry);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        jar.writeTo(bytes);
        Map<String, String> entries = new HashMap<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                entries.put(entry.getName(), new String(in.readAllBytes(), UTF_8));
            }
        }
        return entries;
    }
}
