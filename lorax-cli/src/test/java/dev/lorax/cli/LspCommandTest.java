package dev.lorax.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The server as a process. */
class LspCommandTest {
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    @TempDir
    Path folder;

    @Test
    void writesOnlyProtocolAndEndsWithItsInput() throws Exception {
        Path file = Files.createDirectories(folder.resolve("a/b")).resolve("main.lrx");
        Files.writeString(file, "package a.b; int n = a.Other.größe;");
        Files.writeString(folder.resolve("a/other.lrx"), "package a; int größe;");
        String hover =
                "{'id':3,'method':'textDocument/hover','params':{'textDocument':{'uri':'%s'},'position':{'line':0,'character':30}}}";
        String input = Stream.of(
                        "{'id':1,'method':'initialize','params':{'capabilities':{}}}",
                        "{'id':2,'method':'unheard/of'}",
                        "{'method':'textDocument/didOpen','params':{}}",
                        hover.formatted(file.toUri()),
                        "{'id':4,'method':'shutdown'}")
                .map(message -> ("{'jsonrpc':'2.0'," + message.substring(1)).replace('\'', '"'))
                .map(json -> "Content-Length: " + json.getBytes(UTF_8).length + "\r\n\r\n" + json)
                .collect(Collectors.joining());

        String output = lorax(CLASS_PATH, input, "lsp", "--stdio");

        assertThat(output)
                .matches("(Content-Length: \\d+\r\n\r\n\\{[^\r\n]*\\}){4}")
                .contains("renameProvider", "-32601", "int größe");
    }

    @Test
    void otherCommandsNeedNoneOfItsLibraries() throws Exception {
        Path file = Files.writeString(folder.resolve("hello.lrx"), "void main() { print(1[2]); }");
        String without = Stream.of(CLASS_PATH.split(File.pathSeparator))
                .filter(entry -> !entry.matches(".*(lsp4j|gson|plexus-utils|lorax-lsp)[^/]*(\\.jar|.target.classes)"))
                .collect(Collectors.joining(File.pathSeparator));

        assertThat(without).isNotEqualTo(CLASS_PATH);
        assertThat(lorax(without, "", "run", file.toString())).isEqualTo("1[2]");
    }

    private String lorax(String classPath, String input, String... args) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath,
                Main.class.getName()));
        command.addAll(List.of(args));
        Path errors = folder.resolve("errors");
        Process process = new ProcessBuilder(command)
                .redirectInput(Files.writeString(folder.resolve("input"), input).toFile())
                .redirectError(errors.toFile())
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(Files.readString(errors)).isZero();
        return output;
    }
}
