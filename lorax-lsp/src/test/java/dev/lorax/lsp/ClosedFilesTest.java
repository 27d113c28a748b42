package dev.lorax.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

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
        editor.save("a_stranger.lrx", "int n = missing;");
        editor.type("heaps.lrx", BROKEN);
        assertThat(editor.problems("user.lrx")).hasSize(1);
        assertThat(editor.diagnosed).doesNotContain(editor.uri("a_stranger.lrx"), editor.uri("queue.lrx"));
    }
}
