package dev.lorax.tests.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A POM that declares the plugin and binds none of its goals. */
class NoExecutionsIT {
    @Test
    void mavenPassesOverThePluginUnlessAGoalIsNamed(@TempDir Path folder) throws Exception {
        Project project = Project.create(folder.resolve("unbound"))
                .inPom("<execution><goals><goal>generate</goal></goals></execution>", "")
                .lorax("hello.lrx", "void main() { print(1); }");
        assertThat(Toolchain.maven(project.folder(), "compile", "lorax:run")
                        .failed()
                        .output())
                .containsSubsequence("No sources to compile", "the POM has no execution of lorax:generate");

        project.java("Caller.java", "class Caller { Hello hello; }");
        assertThat(Toolchain.maven(project.folder(), "compile").failed().output())
                .contains("cannot find symbol")
                .doesNotContain("lorax:", "lorax-maven-plugin");

        Toolchain.maven(project.folder(), "lorax:generate", "compile").succeeded();
        assertThat(project.run("Hello")).isEqualTo("1");
    }
}
