package dev.lorax.tests.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.tests.harness.Case;
import dev.lorax.tests.harness.Folders;
import dev.lorax.tests.harness.Harness;
import dev.lorax.tests.harness.Outcome;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code -Dgolden.rewrite} draws the picture anew. */
class TutorialPictureTest {
    private static final String PROGRAM = "picture.lrx";
    private static final Path PICTURE = Folders.CHECKOUT.resolve("docs/trees.svg");

    @Test
    void isWhatItsProgramDraws(@TempDir Path folder) {
        Page.Block program = Page.read("docs/tutorial.md").sourceBlocks().stream()
                .filter(block -> block.words().contains(PROGRAM))
                .findFirst()
                .orElseThrow();
        Path drawn = Boolean.getBoolean("golden.rewrite") ? PICTURE : folder.resolve("trees.svg");

        Outcome outcome = Harness.run(Case.of(PROGRAM, program.code()).request(), List.of(drawn.toString()), "");

        assertThat(outcome.status()).as(outcome.err()).isZero();
        assertThat(PICTURE).usingCharset(StandardCharsets.UTF_8).hasSameTextualContentAs(drawn, StandardCharsets.UTF_8);
    }
}
