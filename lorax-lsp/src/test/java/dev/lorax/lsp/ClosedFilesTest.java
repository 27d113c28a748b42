package dev.lorax.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The diagnostics of files that are not open. */
class ClosedFilesTest extends EditorFixture {
    private static final String HEAPS = "record Entry(int key);";
    private static final String BROKEN = "record Entry(int rank);";

    @BeforeEach
    void saveAChainOfUsers() throws IOException {
        editor.save("heaps.lrx", HEAPS);
        editor.save("queue.lrx", "Heaps.Entry first;");
        editor.save("user.lrx", "int n = Queue.first.key;");
        editor.type("heaps.lrx", HEAPS);
    }

    @Test
    void comeAndGoWithAnEditToWhatTheyUseThroughOthers() throws InterruptedException {
        editor.type("heaps.lrx", BROKEN);
        assertThat(editor.problems("user.lrx")).singleElement().asString().contains("`key`");
        editor.type("heaps.lrx", HEAPS);
        assertThat(editor.problems("user.lrx")).isEmpty();
    }

    @Test
    void goWhenTheEditIsDropped() throws InterruptedException {
        editor.type("heaps.lrx", BROKEN);
        assertThat(editor.problems("user.lrx")).hasSize(1);
        editor.close("heaps.lrx");
        assertThat(editor.problems("user.lrx")).isEmpty();
    }

    @Test
    void outlastALookAtTheFile() throws InterruptedException {
        editor.type("heaps.lrx", BROKEN);
        assertThat(editor.problems("user.lrx")).hasSize(1);
        assertThat(editor.problems("user.lrx", "int n = Queue.first.key;")).hasSize(1);
        editor.close("user.lrx");
        assertThat(editor.problems("user.lrx")).isEmpty();
        assertThat(editor.problems("user.lrx")).hasSize(1);
    }

    @Test
    void followTheDisk() throws Exception {
        editor.save("queue.lrx", "Heaps.Entry last;");
        editor.noticeChanges("queue.lrx");
        assertThat(editor.problems("user.lrx")).singleElement().asString().contains("`first`");
        Files.delete(folder.resolve("user.lrx"));
        editor.noticeChanges("user.lrx");
        assertThat(editor.problems("user.lrx")).isEmpty();
    }

    @Test
    void goWhenAnEditMendsAFileThatDoesNotNameIt() throws Exception {
        editor.save("maths.lrx", "dialect proposal; twice(n) { return n * 2; }");
        editor.noticeChanges("maths.lrx");
        assertThat(editor.problems("maths.lrx")).singleElement().asString().contains("never called");
        editor.type("heaps.lrx", HEAPS + "int n = Maths.twice(1);");
        assertThat(editor.problems("maths.lrx")).isEmpty();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void goWithTheLinkToTheirFileEvenIfNobodyReportsThat() throws Exception {
        editor.save(".store/text", "int n = missing;");
        editor.link("linked.lrx", ".store/text");
        editor.noticeChanges("linked.lrx");
        assertThat(editor.problems("linked.lrx")).hasSize(1);
        Files.delete(folder.resolve("linked.lrx"));
        editor.type("heaps.lrx", HEAPS + " ");
        assertThat(editor.problems("linked.lrx")).isEmpty();
    }

    @Test
    void nameTheEncodingIfThatIsWrong() throws Exception {
        Files.writeString(folder.resolve("old.lrx"), "int café; // é", StandardCharsets.ISO_8859_1);
        editor.noticeChanges("old.lrx");
        assertThat(editor.problems("old.lrx")).singleElement().asString().contains("not valid in UTF-8");
    }

    @Test
    void followJava() throws Exception {
        editor.save("bill.lrx", "int n = Tax.RATE;");
        editor.save("Tax.java", "public class Tax {}");
        editor.noticeChanges("Tax.java");
        assertThat(editor.problems("bill.lrx")).singleElement().asString().contains("`RATE`");
    }

    @Test
    void followAnInclude() throws Exception {
        editor.save("top.lr", "_include \"_my-maths.lr\"");
        editor.type("_my-maths.lr", "def 1");
        assertThat(editor.problems("top.lr")).singleElement().asString().contains("_my-maths.lr:1");
    }

    @Test
    void leaveOtherFilesAlone() throws Exception {
        editor.save("a_stranger.lrx", "int n = missing; // Not about Heaps.");
        editor.type("heaps.lrx", BROKEN);
        assertThat(editor.problems("user.lrx")).hasSize(1);
        assertThat(editor.diagnosed).doesNotContain(editor.uri("a_stranger.lrx"), editor.uri("queue.lrx"));
    }
}
