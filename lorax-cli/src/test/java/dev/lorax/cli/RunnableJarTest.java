package dev.lorax.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.cli.jar.RunnableJar;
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
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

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
    void packsTheFormatsOnlyIfTheyAreUsed() throws IOException {
        write("hello.lrx", HELLO);
        write("reads.lrx", "import dev.lorax.formats.Json; void main() { println(Json.read(\"a.json\")); }");
        String[] needed = {"dev/lorax/formats/Json.class", "com/fasterxml/jackson/core/JsonParser.class"};

        assertThat(lorax("jar -o ~/out.jar ~/hello.lrx")).isEqualTo(printed(""));
        assertThat(entries(Files.readAllBytes(folder.resolve("out.jar"))).keySet())
                .doesNotContain(needed);
        assertThat(lorax("jar -o ~/out.jar ~/reads.lrx")).isEqualTo(printed(""));
        assertThat(entries(Files.readAllBytes(folder.resolve("out.jar"))).keySet())
                .contains(needed);
    }

    @Test
    void packsTheResourcesOfFoldersInTheOrderOfTheClassPath() throws IOException {
        write("hello.lrx", HELLO);
        write("res/a/B.class", "code");
        write("res/a/words.txt", "res");
        write("res/META-INF/services/s", "res");
        write("more/a/words.txt", "more");
        write("more/b.txt", "more");
        jar("first", "b.txt", "META-INF/services/s");

        assertThat(lorax("jar -o ~/out.jar -cp ~/res -cp ~/first.jar -cp ~/more ~/hello.lrx"))
                .isEqualTo(printed(""));
        assertThat(entries(Files.readAllBytes(folder.resolve("out.jar"))))
                .containsEntry("a/B.class", "code")
                .containsEntry("a/words.txt", "res")
                .containsEntry("b.txt", "first")
                .containsEntry("META-INF/services/s", "res\nfirst");
    }

    @Test
    void leavesOutSourcesItsOwnJarsAndWithAWarningWhatIsHidden() throws IOException {
        write("hello.lrx", HELLO);
        write("Other.java", "class Other {}");
        write(".git/config", "private");
        jar("first", "b.txt");
        String command = "jar -o ~/out.jar -cp ~ -cp ~/first.jar ~/hello.lrx";

        assertThat(lorax(command))
                .isEqualTo(new Outcome(0, "", "lorax: warning: left out of the jar: .git, which is hidden\n"));
        byte[] once = Files.readAllBytes(folder.resolve("out.jar"));
        assertThat(entries(once))
                .containsKey("b.txt")
                .doesNotContainKeys("hello.lrx", "Other.java", ".git/config", "first.jar");
        assertThat(lorax(command).status()).isZero();
        assertThat(folder.resolve("out.jar")).hasBinaryContent(once);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void packsALinkedFolderByEachNameButDoesNotFollowALinkUp() throws IOException {
        write("hello.lrx", HELLO);
        write("diary.txt", "private");
        write("res/v2/words.txt", "words");
        link("res/latest", "v2");
        link("res/v2/up", "../..");
        link("res/gone.txt", "nowhere");

        assertThat(lorax("jar -o ~/out.jar -cp ~/res ~/hello.lrx").err()).contains("gone.txt, which is not a readable");
        assertThat(entries(Files.readAllBytes(folder.resolve("out.jar"))).keySet())
                .filteredOn(name -> name.endsWith(".txt"))
                .containsExactlyInAnyOrder("v2/words.txt", "latest/words.txt");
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
        return entries(bytes.toByteArray());
    }

    private static Map<String, String> entries(byte[] jar) throws IOException {
        Map<String, String> entries = new HashMap<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(jar))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                entries.put(entry.getName(), new String(in.readAllBytes(), UTF_8));
            }
        }
        return entries;
    }
}
