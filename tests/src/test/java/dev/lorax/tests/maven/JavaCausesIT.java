package dev.lorax.tests.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Packages modules whose Lorax is right, and whose Java is mistaken, awaits Lombok, or has been relocated. */
class JavaCausesIT {
    private static final String LOMBOK = Project.dependency("org.projectlombok", "lombok", "1.18.48");
    private static final String PERSON = "package p; @lombok.Getter public class Person { private int age; }";
    private static final String USES_PERSON = "int f(p.Person person) { return person.getAge(); }";
    private static final String SHADE = """
              <plugin>
                <artifactId>maven-shade-plugin</artifactId><version>3.6.2</version>
                <configuration>
                  <relocations><relocation><pattern>%s</pattern><shadedPattern>moved</shadedPattern></relocation></relocations>
                </configuration>
                <executions><execution><goals><goal>shade</goal></goals></execution></executions>
              </plugin>
            </plugins>""";

    private static Reactor reactor;
    private static String log;

    @BeforeAll
    static void build(@TempDir Path folder) throws Exception {
        reactor = new Reactor(folder.toRealPath());
        reactor.module("no-import")
                .java("Stock.java", "public class Stock {\n  static List<String> names() { return null; }\n}")
                .lorax("a.lrx", "void f() { Stock.names(); }");
        reactor.module("stray-brace")
                .java("Stock.java", "public class Stock {\n  }\n  static int count() { return 1; }\n}")
                .lorax("a.lrx", "int f() { return Stock.count(); }");

        withLombok("lombok-beside").lorax("a.lrx", USES_PERSON);
        withLombok("model");
        reactor.module("lombok-upstream").dependsOn("model").lorax("a.lrx", USES_PERSON);

        reactor.module("shaded")
                .inPom("</plugins>", SHADE.formatted("dev.lorax.runtime"))
                .lorax("lib/shapes.lrx", "tree<int> pair() { return 1[2]; }");
        reactor.module("of-shaded").dependsOn("shaded").lorax("a.lrx", "int f() { return size(lib.Shapes.pair()); }");

        log = reactor.maven("--fail-at-end", "package").failed().output();
    }

    private static Project withLombok(String name) {
        String provided = LOMBOK.replace("</version>", "</version><scope>provided</scope>");
        String path = LOMBOK.replace("dependency>", "path>");
        return reactor.module(name)
                .inPom("</dependencies>", provided + "</dependencies>")
                .inPom("<arg>-Werror</arg>", "")
                .inPom(
                        "<compilerArgs>",
                        "<annotationProcessorPaths>" + path + "</annotationProcessorPaths><compilerArgs>")
                .java("p/Person.java", PERSON);
    }

    @Test
    void aMissingImportIsBlamedOnTheJavaFile() {
        assertThat(errorAt("no-import", "java/Stock.java:[2,10]")).contains("class List", "[L503]");
        assertThat(log).contains(place("no-import", "lorax/a.lrx:[1,18]") + " note: this needs `Stock`");
    }

    @Test
    void aStrayBraceIsBlamedOnTheJavaFile() {
        assertThat(errorAt("stray-brace", "java/Stock.java:[3,10]")).contains("[L503]");
    }

    @Test
    void lombokIsNamedAndItsHintWorks() {
        assertThat(errorAt("lombok-beside", "lorax/a.lrx:[1,")).contains("`getAge`", "Lombok", "`@Getter`");
        assertThat(reactor.module("lombok-upstream").file("target/classes/A.class"))
                .as(log)
                .exists();
    }

    @Test
    void aRelocatedLibraryIsNamed() {
        assertThat(errorAt("of-shaded", "lorax/a.lrx:[1,")).contains("`lib.Shapes` was relocated", "[L504]");
    }

    @Test
    void javacNeverHasTheLastWord() {
        assertThat(log).doesNotContain("COMPILATION ERROR");
    }

    private static String errorAt(String module, String place) {
        String start = "[ERROR] " + place(module, place);
        assertThat(log).contains(start);
        return log.substring(log.indexOf(start)).lines().findFirst().orElseThrow();
    }

    private static String place(String module, String place) {
        return reactor.module(module).file("src/main/" + place).toString();
    }
}
