package dev.lorax.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Location;
import org.junit.jupiter.api.Test;

/** leftwrite's {@code _include}. */
class IncludesTest extends EditorFixture {
    private static final String HALF = "def half{n}{ n / 2 }";

    @Test
    void anErrorIsShownInItsFileAndAtEachIncludeOnTheWay() throws Exception {
        editor.save("parts/_outer.lr", "_include \"_inner.lr\"");
        editor.save("parts/_inner.lr", "\n\ndef 1");
        editor.type("top.lr", "ptln{1}\n_include \"parts/_outer.lr\"");

        Diagnostic atInclude = only("top.lr");
        Location cause = atInclude.getRelatedInformation().get(0).getLocation();
        assertThat(atInclude.getMessage()).startsWith("this includes an error at _inner.lr:3: ");
        assertThat(editor.describe(editor.uri("top.lr"), atInclude.getRange())).isEqualTo("top.lr 1:0-26");
        assertThat(cause.getUri()).isEqualTo(editor.uri("parts/_inner.lr"));

        assertThat(editor.problems("parts/_outer.lr", "_include \"_inner.lr\""))
                .containsExactly(atInclude.getMessage());
        editor.type("parts/_inner.lr", "\n\ndef 1");
        assertThat(only("parts/_inner.lr").getRange()).isEqualTo(cause.getRange());
    }

    @Test
    void anUnsavedEditCountsUntilItIsDropped() throws Exception {
        editor.save("_maths.lr", HALF);
        assertThat(editor.problems("top.lr", "_include \"_maths.lr\"")).isEmpty();

        assertThat(editor.problems("_maths.lr", "def 1")).hasSize(1);
        assertThat(only("top.lr").getMessage()).contains("_maths.lr:1");

        editor.close("_maths.lr");
        assertThat(editor.problems("top.lr")).isEmpty();
    }

    @Test
    void aMissingFileMayComeAsABuffer() throws Exception {
        editor.type("top.lr", "_include \"new/_maths.lr\"");
        assertThat(only("top.lr").getMessage()).startsWith("cannot read `new/_maths.lr`");

        editor.type("new/_maths.lr", HALF);
        assertThat(editor.problems("top.lr")).isEmpty();
    }

    @Test
    void loraxSeesAnUnsavedEditThroughTheIncluder() throws Exception {
        editor.save("_maths.lr", HALF);
        editor.save("maths.lr", "_include \"_maths.lr\"");
        assertThat(editor.problems("main.lrx", "void main() { print(Maths.half(4)); }"))
                .isEmpty();

        editor.type("_maths.lr", HALF.replace("half", "halve"));
        assertThat(only("main.lrx").getMessage()).contains("has no `half`");
    }

    @Test
    void aFragmentMayLeanOnItsIncluderAndIsNoClass() throws Exception {
        assertThat(editor.problems("parts/_step.lr", "_include \"dictionary.lr\" set total total + step{}"))
                .isEmpty();
        editor.save("parts/whole.lr", HALF);

        assertThat(at("import parts.‸").completions()).containsExactly("Whole");
        assertThat(editor.problems("main.lrx", "import parts.Step;")).hasSize(1);
    }

    @Test
    void aCycleIsShownInEachOfItsFiles() throws Exception {
        editor.save("_b.lr", "_include \"a.lr\"");
        editor.type("a.lr", "_include \"_b.lr\"");
        assertThat(only("a.lr").getMessage()).contains("_b.lr:1", "already being included");

        editor.type("_b.lr", "_include \"a.lr\"");
        assertThat(only("_b.lr").getMessage()).contains("a.lr:1", "already being included");
    }

    @Test
    void bytesThatAreNoTextAreOneError() throws Exception {
        Files.writeString(folder.resolve("_old.lr"), "def café 1", StandardCharsets.ISO_8859_1);
        editor.type("top.lr", "_include \"_old.lr\"");

        assertThat(only("top.lr").getMessage()).contains("_old.lr:1", "not valid in UTF-8");
    }

    @Test
    void aLimitOfJavaIsShownAtTheIncludeToo() throws Exception {
        String parameters = IntStream.range(0, 300).mapToObj(i -> "p" + i).collect(Collectors.joining(" "));
        editor.save("_wide.lr", "\ndef wide{" + parameters + "}{ 1 }");
        editor.type("top.lr", "_include \"_wide.lr\"");

        assertThat(only("top.lr").getMessage()).startsWith("this includes an error at _wide.lr:2: ");
    }

    private Diagnostic only(String name) throws InterruptedException {
        List<Diagnostic> all = editor.diagnostics(name);
        assertThat(all).hasSize(1);
        return all.get(0);
    }
}
