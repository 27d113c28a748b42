package dev.lorax.tests.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.tests.harness.Folders;
import dev.lorax.tests.harness.Outcome;
import dev.lorax.tests.harness.Shell;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class ShowPageTest {
    @Test
    void theFirstCommandPrintsWhatThePageShows(@TempDir Path folder) throws Exception {
        List<Page.Block> blocks = Page.read("docs/show.md").blocks();
        String command = blocks.get(0).code().lines().findFirst().orElseThrow();

        assertThat(new Shell(folder).run("cd '" + Folders.CHECKOUT + "'; " + command))
                .isEqualTo(new Outcome(0, blocks.get(1).code(), ""));
    }

    /** To draw it anew, run the README's command. */
    @Test
    void theReadmesPictureIsWhatItsCommandDraws(@TempDir Path folder) throws Exception {
        Matcher command = Pattern.compile("`\\./(lorax show --to=svg [^`]+)`")
                .matcher(Page.read("README.md").text());
        assertThat(command.find()).isTrue();

        assertThat(new Shell(folder).run("cd '" + Folders.CHECKOUT + "'; " + command.group(1)))
                .isEqualTo(new Outcome(0, Files.readString(Folders.CHECKOUT.resolve("docs/apes.svg")), ""));
    }
}
