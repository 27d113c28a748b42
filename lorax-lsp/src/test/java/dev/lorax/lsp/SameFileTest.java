package dev.lorax.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One file is one file, by whatever name it comes. */
@DisabledOnOs(OS.WINDOWS)
class SameFileTest extends EditorFixture {
    private static final String MAIN = "a [1]+b/main.lrx";
    private static final String HEAPS = "a [1]+b/heaps.lrx";

    @BeforeEach
    void saveAndLink() throws IOException {
        editor.save(HEAPS, "int most;");
        editor.save(MAIN, "int n = Heaps.most;");
        editor.link("view", "a [1]+b");
        editor.link("elsewhere/heaps.lrx", HEAPS);
        editor.link("a [1]+b/again", "a [1]+b");
        editor.link("a [1]+b/alias.lrx", HEAPS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "file://$/a [1]+b/heaps.lrx",
                "file://localhost$/a%20%5B1%5D%2B%62/heaps.lrx",
                "FILE://LOCALHOST$/a%20%5b1%5d+b/./heaps.lrx",
                "file:$/view/heaps.lrx",
                "file://$/view/again/again/heaps.lrx",
                "file://$/view/alias.lrx",
                "file://$/elsewhere/heaps.lrx"
            })
    void isRenamedOnceAtTheEditorsOffsets(String pattern) throws InterruptedException {
        String uri = pattern.replace("$", folder.toString());
        Cursor use = editor.type(MAIN, "int n = Heaps.le‸ast;");
        assertThat(editor.problems(MAIN)).hasSize(1);

        Cursor declaration = editor.type(uri, "\n\nint le‸ast;");

        assertThat(editor.problems(MAIN)).isEmpty();
        assertThat(use.edits("min"))
                .isEqualTo(declaration.edits("min"))
                .isEqualTo(Map.of(uri, List.of(edit(2, 4)), editor.uri(MAIN), List.of(edit(0, 14))));
    }

    @Test
    void mayBeOpenTwice() throws InterruptedException {
        String other = "view/heaps.lrx";
        Cursor first = editor.type(HEAPS, "int le‸ast;");
        assertThat(editor.problems(other, "\nint least = true;")).hasSize(1);

        assertThat(first.edits("min")).isEqualTo(Map.of(editor.uri(HEAPS), List.of(edit(0, 4))));

        editor.close(HEAPS);
        assertThat(editor.type(MAIN, "int n = Heaps.le‸ast;").definition()).containsExactly("heaps.lrx 1:4-9");
    }

    private static TextEdit edit(int line, int column) {
        return new TextEdit(
                new Range(new Position(line, column), new Position(line, column + "least".length())), "min");
    }
}
