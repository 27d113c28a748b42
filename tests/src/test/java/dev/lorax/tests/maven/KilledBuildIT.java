package dev.lorax.tests.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KilledBuildIT {
    @Test
    void theNextBuildClearsUpAndFinishes(@TempDir Path folder) throws Exception {
        Project project = Project.create(folder.resolve("killed"));
        IntStream.range(100, 400).forEach(n -> project.lorax("f" + n + ".lrx", "int f() { return " + n + "; }"));
        Path firstOutput = project.file("target/generated-sources/lorax/F100.java");

        Process maven = Toolchain.mavenCommand(project.folder(), "", "compile")
                .redirectErrorStream(true)
                .redirectOutput(Redirect.DISCARD)
                .start();
        while (maven.isAlive() && !Files.exists(firstOutput)) {
            Thread.sleep(1);
        }
        maven.descendants().forEach(ProcessHandle::destroyForcibly);
        maven.destroyForcibly().waitFor();
        assertThat(firstOutput).exists();

        IntStream.range(100, 399).forEach(n -> project.delete("src/main/lorax/f" + n + ".lrx"));
        Toolchain.maven(project.folder(), "compile").succeeded();
        assertThat(Snapshot.contents(project.folder()))
                .containsOnlyKeys(
                        "target/generated-sources/lorax/F399.java",
                        "target/classes/F399.class",
                        "target/classes/F399$LoraxOrigin.class");
    }
}
