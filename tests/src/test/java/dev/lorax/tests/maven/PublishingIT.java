package dev.lorax.tests.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a public repository asks for. {@link NewUserIT} builds on what is deployed. */
class PublishingIT {
    @ParameterizedTest
    @ValueSource(strings = {"runtime", "formats", "transpiler", "maven-plugin", "lsp", "cli", "archetype"})
    @DisabledIfSystemProperty(named = "quick", matches = ".*", disabledReason = "a quick build leaves them out")
    void eachJarHasItsSourcesAndJavadoc(String module) throws IOException {
        try (Stream<Path> files = Files.list(Repository.CHECKOUT.resolve("lorax-" + module + "/target"))) {
            assertThat(files.map(Path::toString))
                    .anyMatch(name -> name.endsWith("-sources.jar"))
                    .anyMatch(name -> name.endsWith("-javadoc.jar"));
        }
    }

    @Test
    void aReleaseRefusesAStandInAddressAndAQuickBuild(@TempDir Path folder) throws Exception {
        String pom = Files.readString(Repository.CHECKOUT.resolve("pom.xml"))
                .replaceFirst("<url>.*</url>", "<url>https://lorax.example/lorax</url>")
                .replaceFirst("(?s)<modules>.*</modules>", "");
        new Project(folder).write("pom.xml", pom);
        assertThat(Toolchain.maven(folder, "-Prelease", "-Dquick", "validate")
                        .failed()
                        .output())
                .contains("A release needs the project's public address", "Leave out -Dquick");
    }
}
