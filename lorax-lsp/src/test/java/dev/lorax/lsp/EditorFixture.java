package dev.lorax.lsp;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** An editor on an empty folder. */
abstract class EditorFixture {
    @TempDir
    Path folder;

    Editor editor;

    @BeforeEach
    void connect() throws IOException {
        editor = new Editor(folder);
    }

    @AfterEach
    void disconnect() throws IOException {
        editor.close();
    }

    /** In a table of cases, {@code ¶} is a line end. */
    Cursor at(String marked) {
        return editor.type("main.lrx", marked.replace('¶', '\n'));
    }
}
