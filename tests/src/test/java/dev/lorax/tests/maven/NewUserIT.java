package dev.lorax.tests.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The ways in which a user starts a project, with nothing of Lorax but what has been deployed. */
@Order(1) // The longest class must not start last.
@DisabledIfSystemProperty(named = "lorax.offline", matches = "true", disabledReason = "Maven does not deploy offline")
class NewUserIT {
    private static Deployment deployment;

    @BeforeAll
    static void deploy(@TempDir Path folder) throws Exception {
        deployment = Deployment.in(folder);
    }

    @Test
    void theLibrariesAndToolsAreDeployedAndNothingElse() throws IOException {
        try (Stream<Path> entries = Files.list(deployment.remote().resolve("dev/lorax"))) {
            assertThat(entries.filter(Files::isDirectory)
                            .map(entry -> entry.getFileName().toString()))
                    .containsExactlyInAnyOrder(
                            "lorax-parent",
                            "lorax-runtime",
                            "lorax-formats",
                            "lorax-transpiler",
                            "lorax-maven-plugin",
                            "lorax-lsp",
                            "lorax-cli",
                            "lorax-archetype");
        }
    }

    @Test
    void theExampleBuildsWhenCopiedAndItsJarRuns(@TempDir Path copy) throws Exception {
        Path example = Repository.CHECKOUT.resolve("example-project");
        Project project = new Project(copy).copy(example, "pom.xml").copy(example, "src/main");
        deployment.maven(copy, "package").succeeded();

        String jar = project.file("target/example.jar").toString();
        assertThat(Toolchain.java("-jar", jar, "try", jar).succeeded().output()).contains("unpacked to the same bytes");
        assertThat(Toolchain.java("-jar", jar, "codes", jar).succeeded().output())
                .startsWith("symbols: 257, ");
        assertThat(Toolchain.java(
                                "-cp",
                                jar,
                                "dev.lorax.example.DiskUsage",
                                project.file("src").toString())
                        .succeeded()
                        .output())
                .contains("└── main (", "── lorax (");
        String apes = example.resolve("data/apes.nwk").toString();
        assertThat(Toolchain.java("-cp", jar, "dev.lorax.example.Phylogeny", apes)
                        .succeeded()
                        .output())
                .startsWith("9 species");
    }

    @Test
    void theDocumentedPomIsEnough(@TempDir Path folder) throws Exception {
        Project project = new Project(folder)
                .write("pom.xml", Project.pomOf("docs/maven-plugin.md", "first"))
                .lorax("hello.lrx", "void main() { print(1[2, 3]); }");
        assertThat(deployment.maven(folder, "lorax:run").succeeded().output())
                .contains("1[2, 3]")
                .doesNotContain("Lorax writes Java 17");
        assertThat(project.file("target/generated-sources/lorax/Hello.java")).exists();
    }

    @Test
    void theReadmesArchetypeGivesAProjectThatPassesItsTestsAndRuns(@TempDir Path folder) throws Exception {
        Matcher command = Pattern.compile("mvn (-B archetype:generate[^`&]*)")
                .matcher(Files.readString(Repository.CHECKOUT.resolve("README.md")));
        assertThat(command.find()).isTrue();
        deployment.maven(folder, command.group(1).strip().split("[\\s\\\\]+")).succeeded();

        assertThat(deployment
                        .maven(folder.resolve("trees"), "verify", "lorax:run")
                        .succeeded()
                        .output())
                .contains("Tests run: 3, Failures: 0", "Ann\n├── Bo");
        assertThat(folder.resolve("trees/target/classes/com/acme/Company.class"))
                .exists();
        assertThat(folder.resolve("trees/.gitignore")).hasContent("target/");
    }

    @Test
    void theReadmeHasTheSamePom() throws IOException {
        assertThat(Project.pomOf("README.md", "first")).isEqualTo(Project.pomOf("docs/maven-plugin.md", "first"));
    }
}
