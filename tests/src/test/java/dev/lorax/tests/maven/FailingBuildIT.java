package dev.lorax.tests.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds modules that each have one mistake, and builds them again, since a failure must not be forgotten. */
class FailingBuildIT {
    private static final String FINE = "int f() { return 1; }";

    private static Reactor reactor;
    private static List<String> logs;

    @BeforeAll
    static void build(@TempDir Path folder) throws Exception {
        reactor = new Reactor(folder.toRealPath());
        reactor.module("errors")
                .lorax("p/a.lrx", "int f() {\n  return nothing;\n}")
                .lorax("b.lrx", "int g() { g(1); }");
        reactor.module("mended").lorax("a.lrx", "int f( {");
        reactor.module("no-runtime").inPom(Project.RUNTIME, "").lorax("a.lrx", FINE);
        reactor.module("old-runtime")
                .inPom(Project.RUNTIME, Project.dependency("dev.lorax", "lorax-runtime", Repository.ANCIENT_VERSION))
                .lorax("a.lrx", FINE);
        reactor.module("warned")
                .options("<failOnWarning>true</failOnWarning>")
                .lorax("a.lrx", "int f() {\nif (f()) f(); }");
        reactor.module("same-class").lorax("org_chart.lrx", FINE).lorax("orgchart.lrx", FINE);
        reactor.module("same-as-java").lorax("p/chart.lrx", FINE).java("p/Chart.java", "package p; class Chart {}");
        reactor.module("two-executions")
                .execution("other", "generate", "<sourceDirectory>src/other</sourceDirectory>")
                .lorax("a.lrx", FINE)
                .write("src/other/a.lrx", FINE);
        reactor.module("later-api").lorax("a.lrx", "int f() { return Math.ceilDiv(7, 2); }");
        reactor.module("processor")
                .java("Getter.java", "@interface Getter {}")
                .java("Person.java", "@Getter public class Person { private int age; }")
                .lorax("a.lrx", "int f(Person p) { return p.getAge(); }");

        String first = reactor.maven("--fail-at-end", "compile").failed().output();
        reactor.module("mended").lorax("a.lrx", "void main() { print(1); }");
        logs = List.of(first, reactor.maven("--fail-at-end", "compile").failed().output());
    }

    @Test
    void everyErrorHasItsPlace() {
        assertBothSay(
                "errors", "[ERROR] " + source("errors", "p/a.lrx") + ":[2,10] ", source("errors", "b.lrx") + ":[1,");
    }

    @Test
    void aMendedModuleBuilds() throws Exception {
        assertThat(logs.get(0)).contains(source("mended", "a.lrx") + ":[1,");
        assertThat(reactor.module("mended").run("A")).isEqualTo("1");
    }

    @Test
    void aMissingOrOldRuntimeGetsTheLinesToPaste() {
        String lines = "<artifactId>lorax-runtime</artifactId><version>" + Repository.VERSION + "</version>";
        for (String log : logs) {
            assertThat(log.replaceAll("\n(\\[ERROR])? *", ""))
                    .containsSubsequence("no-runtime: Lorax code needs lorax-runtime", lines)
                    .containsSubsequence("old-runtime: This plugin needs", "has " + Repository.ANCIENT_VERSION, lines);
        }
    }

    @Test
    void aWarningFailsABuildThatTranspilesNothingToo() {
        assertBothSay("warned", "[WARNING] " + source("warned", "a.lrx") + ":[2,5] ", "failOnWarning is set");
        assertThat(logs.get(1)).contains("Nothing to transpile");
    }

    @Test
    void twoFilesForOneClassAreBothNamed() {
        assertBothSay("same-class", "org_chart.lrx", "orgchart.lrx");
        assertBothSay("same-as-java", "chart.lrx", "Chart.java");
        assertBothSay("two-executions", source("two-executions", "a.lrx"), "other/a.lrx:[1,1]");
    }

    @Test
    void aMemberThatAProcessorWouldAddIsExplained() {
        assertBothSay("processor", source("processor", "a.lrx") + ":[1,", "annotation processor");
    }

    @Test
    void aMethodFromAfterTheProjectsReleaseIsRefusedOnEveryJdk() {
        assertBothSay("later-api", source("later-api", "a.lrx") + ":[1,", "ceilDiv");
    }

    @Test
    void javacNeverHasTheLastWord() {
        assertThat(logs).noneMatch(log -> log.contains("COMPILATION ERROR"));
    }

    private static void assertBothSay(String module, String... texts) {
        for (String log : logs) {
            assertThat(log).contains("on project " + module + ": ").contains(texts);
        }
    }

    private static String source(String module, String name) {
        return reactor.module(module).file("src/main/lorax/" + name).toString();
    }
}
