package dev.lorax.tests.interop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.cli.javac.RuntimeJar;
import dev.lorax.tests.harness.Case;
import dev.lorax.tests.harness.Harness;
import dev.lorax.transpiler.JavaFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The JDK's javadoc, with all of doclint and with warnings as errors, judges the comments of generated classes. */
class JavadocTest {
    private static final List<String> PIECES =
            List.of(("\n|\n|\n\n|\n@param a |\n@param new |\n@param <T> |\n@param T |"
                            + "\n@param |\n@param nobody |\n@return |\n@throws LoraxException |\n@throws IOException |\n@see |"
                            + "\n@exception RuntimeException |\n@since |\n@deprecated |\n@author |\n@hidden |\n@serial |\n@|"
                            + "{@code |{@code x}|{@literal |{@link |{@inheritDoc}|{@value}|{@return |{|}|}|<p>|</b>|<!--|<|>|&|"
                            + "&amp;|*|/|*/|\\|u|\\u000a|@|@deprecated |\"|#| | |\t|\u2003|\u00a0|é|word|.|"
                            + "long ".repeat(21))
                    .split("\\|", -1));

    private static final List<String> DECLARATIONS = List.of(
            "<T> T f%d(T a, int new) { return a; }",
            "void f%d() {}",
            "private int f%d(int a) { return a; }",
            "record R%d(string a, int new);",
            "int v%d;",
            "final int c%d = 1;",
            "enum P%d { A }",
            "enum S%d { A(int a), B }");

    @TempDir
    private Path folder;

    @Test
    void writtenTagsReachThePageAndOtherTextStaysText() throws IOException {
        document(Case.of("page.lrx", """
                /**
                 * Adds {@code a < b} and <script>.
                 * @param a the first & best
                 * @param c no such thing
                 * @return the sum
                 * @throws java.io.IOException never
                 */
                int add(int a, list<int> b) { return a; }
                """));

        assertThat(folder.resolve("html/Page.html"))
                .content()
                .contains(
                        "Adds <code>a &lt; b</code> and &lt;script&gt;.",
                        "<code>a</code> - the first &amp; best",
                        "<code>b</code> - <code>list&lt;int&gt;</code>",
                        "<dd>the sum</dd>",
                        "param c no such thing",
                        "throws java.io.IOException never");
    }

    @Test
    void enumsPassWhateverTheirNames() throws IOException {
        document(Case.of("syntax.lrx", EnumLibraryTest.LIBRARY));
    }

    @Test
    void theGoldenProgramsPass() throws IOException {
        document(new Case(Case.read(Path.of("src/test/golden")).sources(), Harness.PLAIN));
    }

    @Test
    void anyJumbleOfTagsAndMarkupPasses() throws IOException {
        Random random = new Random(1);
        StringBuilder program = new StringBuilder();
        for (int i = 0; i < Integer.getInteger("comments", 500); i++) {
            StringBuilder comment = new StringBuilder();
            random.ints(random.nextInt(16), 0, PIECES.size()).forEach(piece -> comment.append(PIECES.get(piece)));
            String written = random.nextBoolean()
                    ? "//" + comment.toString().replace("\n", "\n//") + "\n"
                    : "/** " + comment.toString().replace("*/", "* /") + " */\n";
            String declaration = DECLARATIONS.get(i % DECLARATIONS.size()).formatted(i);
            program.append(written + declaration.replace("{ A", "{\n" + written + "A") + "\n");
        }
        document(Case.of("jumble.lrx", program.toString()));
    }

    private void document(Case program) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-Xdoclint:all", "-Werror", "-quiet", "-encoding", "UTF-8"));
        arguments.addAll(List.of("-d", folder.resolve("html").toString()));
        arguments.addAll(List.of("-classpath", RuntimeJar.path().toString()));
        List<JavaFile> files = Harness.transpile(program.request());
        Harness.compile(files);
        for (JavaFile java : files) {
            Path file = folder.resolve(java.path());
            Files.createDirectories(file.getParent());
            arguments.add(Files.writeString(file, java.text()).toString());
        }
        StringWriter complaints = new StringWriter();
        PrintWriter out = new PrintWriter(complaints);
        int status = ToolProvider.findFirst("javadoc").orElseThrow().run(out, out, arguments.toArray(String[]::new));
        assertThat(status).as(complaints::toString).isZero();
    }
}
