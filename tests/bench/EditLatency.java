import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** Times {@code lorax lsp} from outside, as an editor sees it: from sending an edit to having its diagnostics. */
public final class EditLatency {
    private static final int LINES = 2_000;
    private static final int WARM_UP = 100;
    private static final int MEASURED = 100;
    private static final String POM = """
            <project>
              <modelVersion>4.0.0</modelVersion>
              <groupId>bench</groupId><artifactId>bench</artifactId><version>1</version>
            </project>""";
    private static final String UNIT = """
            record Item$(string name, int key);

            // Adds an item to a search tree.
            tree<Item$>(2) add$(tree<Item$>(2) t, Item$ item) {
                if (t == null) return item[];
                int side = item.key < t@.key ? 0 : 1;
                t%side = add$(t%side, item);
                return t;
            }

            int report$(list<int> keys) {
                tree<Item$> t;
                for (key in keys) {
                    t = add$(t, Item$("item " + string(key), key * 7 mod 101));
                }
                var names = map(inorder(t), node -> node@.name);
                println(join(names, ", "), height(t));
                return MAX(size(t), fold(t, 0, (sum, item) -> sum + item.key));
            }

            """;

    private final Process server;
    private String uri;
    private int version;

    private EditLatency(String lorax) throws IOException {
        server = new ProcessBuilder(lorax, "lsp").redirectError(ProcessBuilder.Redirect.INHERIT).start();
    }

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("lorax-editor");
        Path pom = folder.resolve("project/pom.xml");
        EditLatency editor = new EditLatency(args[0]);
        try {
            editor.send("\"id\":1,\"method\":\"initialize\",\"params\":{\"capabilities\":{}}");
            editor.receive();
            editor.open(folder.resolve("large.lrx"));
            System.out.printf("%-28s %9s %9s%n", "edit", "median", "90%");
            editor.measure("that leaves the file right", "max", "int edited = $;", true);
            editor.measure("that leaves a syntax error", "max", "int edited = $ +;", false);
            editor.measure("in a file that calls Java", "Math.max", "int edited = $;", true);
            Files.createDirectory(pom.getParent());
            Files.writeString(pom, POM);
            double opening = editor.open(pom.resolveSibling("src/main/lorax/built.lrx"));
            editor.measure("in a Maven project", "max", "int edited = $;", true);
            System.out.printf(Locale.ROOT, "opening that project took %.0f ms%n", opening);
        } finally {
            editor.server.destroy();
            Files.deleteIfExists(pom);
            Files.deleteIfExists(pom.getParent());
            Files.delete(folder);
        }
    }

    /** Gives the milliseconds until the first diagnostics. */
    private double open(Path file) throws IOException {
        uri = file.toUri().toString();
        long start = System.nanoTime();
        send("\"method\":\"textDocument/didOpen\",\"params\":{\"textDocument\":{\"uri\":\"" + uri
                + "\",\"languageId\":\"lorax\",\"version\":0,\"text\":\"\"}}");
        diagnostics(0);
        return (System.nanoTime() - start) / 1e6;
    }

    /** Passes over what the server says again of earlier versions and other files, as it does once Maven has answered. */
    private String diagnostics(int wanted) throws IOException {
        String message = receive();
        while (!message.contains(uri) || !message.contains("\"version\":" + wanted + "}")) {
            message = receive();
        }
        return message;
    }

    private void measure(String title, String max, String editedLine, boolean isRight) throws IOException {
        StringBuilder program = new StringBuilder();
        for (int i = 0; i < LINES / UNIT.lines().count(); i++) {
            program.append(UNIT.replace("$", String.valueOf(i)).replace("MAX", max));
        }
        String escaped = program.toString().replace("\"", "\\\"").replace("\n", "\\n");
        double[] millis = new double[MEASURED];
        for (int round = -WARM_UP; round < MEASURED; round++) {
            version++;
            String change = "\"method\":\"textDocument/didChange\",\"params\":{\"textDocument\":{\"uri\":\"" + uri
                    + "\",\"version\":" + version + "},\"contentChanges\":[{\"text\":\""
                    + editedLine.replace("$", String.valueOf(version)) + escaped + "\"}]}";
            long start = System.nanoTime();
            send(change);
            String answer = diagnostics(version);
            if (round >= 0) {
                millis[round] = (System.nanoTime() - start) / 1e6;
            }
            if (answer.contains("\"diagnostics\":[]") != isRight) {
                throw new IllegalStateException("unexpected answer: " + answer);
            }
        }
        Arrays.sort(millis);
        System.out.printf(Locale.ROOT, "%-28s %6.1f ms %6.1f ms%n", title, millis[MEASURED / 2], millis[MEASURED * 9 / 10]);
    }

    private void send(String members) throws IOException {
        byte[] json = ("{\"jsonrpc\":\"2.0\"," + members + "}").getBytes(UTF_8);
        server.getOutputStream().write(("Content-Length: " + json.length + "\r\n\r\n").getBytes(UTF_8));
        server.getOutputStream().write(json);
        server.getOutputStream().flush();
    }

    private String receive() throws IOException {
        StringBuilder header = new StringBuilder();
        while (header.indexOf("\r\n\r\n") < 0) {
            int next = server.getInputStream().read();
            if (next < 0) {
                throw new EOFException("the server has ended");
            }
            header.append((char) next);
        }
        int length = Integer.parseInt(header.toString().replaceAll("\\D", ""));
        return new String(server.getInputStream().readNBytes(length), UTF_8);
    }
}
