package dev.lorax.lsp;

import dev.lorax.lsp.maven.Maven;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** An editor on an empty folder. */
abstract class EditorFixture {
    @TempDir
    Path folder;

    /** What Maven is run with. */
    final Map<String, String> environment = new HashMap<>(System.getenv());

    Editor editor;

    @BeforeEach
    void connect() throws IOException {
        editor = new Editor(folder, Editor.MODERN, new Maven(environment, true));
    }

    void reconnect(String capabilities, boolean allowsMaven) throws IOException {
        editor.close();
        editor = new Editor(folder, capabilities, new Maven(environment, allowsMaven));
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
