package dev.lorax.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.startsWith;
import static org.mockito.Mockito.verify;

import dev.lorax.maven.files.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.api.plugin.testing.MojoParameter;
import org.apache.maven.api.plugin.testing.MojoTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@MojoTest
@DisabledOnOs(OS.WINDOWS)
class LinksTest extends MojoFixture {
    @Test
    @InjectMojo(goal = "generate")
    void eachFolderIsVisitedOnceAndByItsOwnName(GenerateMojo mojo) throws Exception {
        lorax("p/one.lrx", FINE);
        write("shared/two.lrx", FINE);
        write("src/test/lorax/probe.lrx", FINE);
        write("src/main/java/A.java", "class A {}");
        link("src/main/lorax/p/up", "..");
        link("src/main/lorax/p/self", ".");
        link("src/main/lorax/alias", "p");
        link("src/main/lorax/project", "../../..");
        link("src/main/lorax/far", "../../../shared");
        link("src/main/lorax/far_again", "../../../shared");
        link("shared/back", "../src/main");
        link("src/main/lorax/dangling.lrx", "nothing");
        link("src/main/java/project", "../../..");
        mojo.execute();
        assertThat(Disk.filesIn(generated(""), "")).containsExactly(generated("far/Two.java"), generated("p/One.java"));

        mojo.execute();
        verify(log).info(startsWith("Nothing to transpile"));
    }

    @Test
    @InjectMojo(goal = "generate")
    @MojoParameter(name = "excludes", value = "v2/**")
    void aLinkStandsInForAFolderThatIsExcluded(GenerateMojo mojo) throws Exception {
        lorax("v2/p/one.lrx", FINE);
        link("src/main/lorax/current", "v2");
        mojo.execute();
        assertThat(Disk.filesIn(generated(""), "")).containsExactly(generated("current/p/One.java"));
    }

    private void link(String path, String target) throws IOException {
        Files.createSymbolicLink(folder.resolve(path), Path.of(target));
    }
}
