package dev.lorax.runtime;

import static dev.lorax.runtime.Samples.assertFault;
import static dev.lorax.runtime.Samples.ints;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class ConsoleTest {
    @TempDir
    Path folder;

    private static List<String> lines(byte[] input) {
        List<String> lines = new ArrayList<>();
        Captured.call(input, () -> {
            while (!Console.eof()) {
                lines.add(Console.readLine().toString());
            }
        });
        return lines;
    }

    @Test
    void underAJavaCallerPrintGoesStraightToSystemOut() {
        Captured run = Captured.call(new byte[0], () -> {
            Console.print(1, 'c', ints("1[2]"));
            System.out.print("|");
            Console.println((Object[]) null);
        });
        assertThat(run.out()).isEqualTo("1c1[2]|null\n");
    }

    @Test
    void aProgramsOutputIsUtf8AndInOrderWithJavas() {
        int[] numbers = {0, 9, 10, -1, -10, 1_000_000_000, Integer.MAX_VALUE, Integer.MIN_VALUE};
        StringBuilder expected = new StringBuilder();
        Captured run = Captured.program(() -> {
            for (int i = 0; i < 20_000; i++) {
                String text = i % 5000 == 0 ? "x".repeat(70_000) : "aé";
                Console.print(numbers[i % 8], text, "😀".charAt(0));
                Console.println("😀".charAt(1));
                System.out.print("ü");
                expected.append(numbers[i % 8]).append(text).append("😀\nü");
            }
        });
        assertThat(run.out()).isEqualTo(expected.toString());
    }

    @Test
    void aPromptShowsBeforeTheWait() {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        InputStream echo = new ByteArrayInputStream(new byte[0]) {
            @Override
            public synchronized int read(byte[] target, int offset, int length) {
                byte[] answer = (screen.toString(UTF_8) + "\r").getBytes(UTF_8);
                System.arraycopy(answer, 0, target, offset, answer.length);
                return answer.length;
            }
        };
        Captured run = Captured.program(echo, screen, () -> {
            Console.print("name?");
            Console.print(Console.readLine());
        });
        assertThat(run.out()).isEqualTo("name?name?");
    }

    @Test
    void outputShowsWhileTheProgramIsBusy() {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        Captured run = Captured.program(InputStream.nullInputStream(), screen, () -> {
            Console.print("working");
            while (screen.size() == 0) {
                Thread.onSpinWait();
            }
        });
        assertThat(run).isEqualTo(new Captured(0, "working", ""));
    }

    @Test
    void javaReadsOnWhereLoraxStopped() {
        InputStream input = new ByteArrayInputStream("a\r\nbc".getBytes(UTF_8));
        Captured run = Captured.program(input, new ByteArrayOutputStream(), () -> {
            try {
                Console.print(Console.readLine(), new String(System.in.readAllBytes(), UTF_8), Console.eof());
            } catch (IOException e) {
                throw LoraxException.from(e);
            }
        });
        assertThat(run.out()).isEqualTo("abctrue");
    }

    @Test
    void textReadsTheSameHoweverItWasSaved() throws IOException {
        String longLine = "Ċ😀".repeat(9000);
        for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                for (String last : List.of("", "\n")) {
                    String text = "é\n\n" + longLine + last;
                    byte[] bytes = ("\uFEFF" + text.replace("\n", end)).getBytes(Charset.forName(encoding));
                    assertThat(lines(bytes)).containsExactly("é", "", longLine);
                    Path file = Files.write(folder.resolve("saved"), bytes);
                    assertThat(Console.readFile(file.toString())).hasToString(text);
                }
            }
        }
        assertThat(lines(new byte[0])).isEmpty();
        assertThat(lines("\uFFFD".getBytes(UTF_8))).containsExactly("\uFFFD");
    }

    @Test
    void badInputFaultsWithItsCauseAndPlace() {
        assertFault(() -> lines("a\r\ncafé".getBytes(Charset.forName("windows-1252"))), "0xe9 at line 2, column 4");
        assertFault(() -> lines(new byte[] {-1, -2, 'a', 0, 'b'}), "not valid UTF-16LE", "line 1, column 2");
        assertFault(() -> lines("text".getBytes(Charset.forName("UTF-16LE"))), "without a byte-order mark");
        assertFault(() -> lines(new byte[] {-1, -2, 0, 0}), "UTF-32");
        assertFault(() -> Captured.call(new byte[0], Console::readLine), "readline: the input is at its end");
    }

    @Test
    void aFailedWriteLeavesTheFileAlone() {
        String file = folder.resolve("out.txt").toString();
        assertFault(() -> Console.readFile(file), "out.txt", "there is no such file");
        Console.writeFile(file, "é\n");
        assertFault(() -> Console.writeFile(file, "\uD800"), "half of a surrogate pair");
        assertThat(Path.of(file)).hasBinaryContent("é\n".getBytes(UTF_8));
        assertFault(() -> Console.writeFile(folder.resolve("no/file").toString(), ""), "its folder does not exist");
        assertFault(() -> Console.readFile(folder.toString()), "readfile: cannot read");
        assertFault(() -> Console.readFile("a\0"), "do not allow the name");
    }
}
