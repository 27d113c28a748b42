package dev.lorax.tests.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoverageIT {
    private static final String PLUGINS = """
              <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.5.6</version></plugin>
              <plugin>
                <groupId>org.jacoco</groupId><artifactId>jacoco-maven-plugin</artifactId><version>0.8.14</version>
                <executions>
                  <execution><goals><goal>prepare-agent</goal></goals></execution>
                  <execution><id>report</id><phase>test</phase><goals><goal>report</goal></goals></execution>
                </executions>
              </plugin>
            </plugins>""";

    private static final Pattern MISSED_LINE = Pattern.compile("<line nr=\"(\\d+)\" mi=\"[1-9]");

    @Test
    void jacocoMissesOnlyWhatTheAuthorWroteAndNoTestRan(@TempDir Path folder) throws Exception {
        Project project = Project.create(folder.resolve("covered"))
                .inPom("</plugins>", PLUGINS)
                .lorax("shop/till.lrx", """
                        record Item(string name, int price);
                        record var(int n);
                        int sales = size("abc") + var(1).n;
                        void main(list<string> args) { sales += Item("tea", 3).price; }
                        void untested(tree<Item> basket) { basket@.price = 5; }
                        """)
                .write("src/test/java/shop/TillTest.java", """
                        package shop;
                        public class TillTest { public void testMain() { Till.main(java.util.List.of()); } }
                        """);
        Toolchain.maven(project.folder(), "test").succeeded();

        List<String> java = project.read("target/generated-sources/lorax/shop/Till.java")
                .lines()
                .map(String::strip)
                .toList();
        assertThat(MISSED_LINE
                        .matcher(project.read("target/site/jacoco/jacoco.xml"))
                        .results())
                .map(missed -> java.get(Integer.parseInt(missed.group(1)) - 1))
                .satisfiesExactly(
                        statement -> assertThat(statement).contains("basket", "5"),
                        end -> assertThat(end).isEqualTo("}"));
    }
}
