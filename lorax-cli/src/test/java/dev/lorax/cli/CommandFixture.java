package dev.lorax.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.io.TempDir;

/** Runs the command in this JVM, on files in a temporary folder. */
abstract class CommandFixture {
    static final String HELLO = "int main() { println(\"hello\"); }";

    @TempDir
    Path folder;

    record Outcome(int status, String out, String err) {}

    static Outcome printed(String out) {
        return new Outcome(0, out, "");
    }

    Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    void link(String name, String target) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.createSymbolicLink(folder.resolve(name), Path.of(target));
    }

    /** Words are split at spaces. {@code ~} stands for the folder, which is left out of messages. */
    Outcome lorax(String commandLine) {
        return lorax(commandLine, "");
    }

    Outcome lorax(String commandLine, String input) {
        String[] args = Arrays.stream(commandLine.split(" "))
                .filter(word -> !word.isEmpty())
                .map(word -> word.replace("~", folder.toString()))
                .toArray(String[]::new);
        InputStream realIn = System.in;
        PrintStream realOut = System.out;
        PrintStream realErr = System.err;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        try {
            System.setIn(new ByteArrayInputStream(input.getBytes(UTF_8)));
            System.setOut(new PrintStream(out, true, UTF_8));
            System.setErr(new PrintStream(err, true, UTF_8));
            int status = Main.execute(args);
            return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8).replace(folder + File.separator, ""));
        } finally {
            System.setIn(realIn);
            System.setOut(realOut);
            System.setErr(realErr);
        }
    }
}
