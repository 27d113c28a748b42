package dev.lorax.tests.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Our own parent POM, over a module whose one class draws a warning. */
class LintIT {
    @Test
    void whatAQuickBuildCompiledIsLintedByTheNextFullOne(@TempDir Path folder) throws Exception {
        Project checkout = new Project(folder)
                .write("module/pom.xml", """
                        <project xmlns="http://maven.apache.org/POM/4.0.0">
                          <modelVersion>4.0.0</modelVersion>
                          <parent>
                            <groupId>dev.lorax</groupId><artifactId>lorax-parent</artifactId><version>%s</version>
                          </parent>
                          <artifactId>module</artifactId>
                        </project>
                        """.formatted(Repository.VERSION))
                .write("module/src/main/java/sloppy/Raw.java", "package sloppy; class Raw { java.util.List items; }");
        checkout.copy(Repository.CHECKOUT, "pom.xml").copy(Repository.CHECKOUT, ".mvn");

        Toolchain.maven(checkout.file("module"), "-Dquick", "compile").succeeded();
        assertThat(Toolchain.maven(checkout.file("module"), "compile").failed().output())
                .contains("found raw type");
    }
}
