package dev.lorax.tests.maven;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Generates the sources of a reactor in which nothing has been compiled; then compiles it, edits it and does so again. */
class UncompiledModulesIT {
    private static final String GENERATE_TESTS =
            "dev.lorax:lorax-maven-plugin:" + Repository.VERSION + ":generate-test";
    private static final String SUMS = "target/generated-sources/lorax/Sums.java";

    private static Reactor reactor;
    private static Map<String, String> againstSources;
    private static Map<String, String> againstClasses;
    private static String printed;
    private static String afterEdits;

    @BeforeAll
    static void build(@TempDir Path folder) throws Exception {
        reactor = new Reactor(folder);
        reactor.module("plain").inPom(Project.RUNTIME, "").java("Units.java", units("int"));
        reactor.module("optional").java("Extra.java", "public class Extra {}");
        reactor.module("lib")
                .dependsOn("plain")
                .dependsOn("optional", "<optional>true</optional>")
                .options("<excludes><exclude>draft/</exclude></excludes>")
                .execution(
                        "old",
                        "generate",
                        "<sourceDirectory>src/old</sourceDirectory><encoding>UTF-16LE</encoding>"
                                + "<dialect>classic</dialect><outputDirectory>target/old</outputDirectory>")
                .execution("tests", "generate-test", "")
                .lorax("shapes.lrx", "record Box(int side); var two = Units.two(); void keep(Extra extra) {}")
                .lorax("draft/shapes.lrx", "not Lorax")
                .write("src/old/boxes.lrx", "Shapes.Box unit() { return Shapes.Box(1); }", UTF_16LE)
                .write("src/test/lorax/samples.lrx", "Shapes.Box large() { return Shapes.Box(40); }");
        reactor.module("app")
                .dependsOn("lib")
                .dependsOn("lib", "<type>test-jar</type><scope>test</scope>")
                .execution("tests", "generate-test", "")
                .lorax("sums.lrx", "int sum() { var two = Shapes.two; return int(two) + Boxes.unit().side; }")
                .write("src/test/lorax/probe.lrx", "void main() { print(Sums.sum() + Samples.large().side); }");
        reactor.module("late").dependsOn("optional");
        reactor.module("behind").dependsOn("plain");

        reactor.maven("-T2", "generate-sources", GENERATE_TESTS + "@tests").succeeded();
        againstSources = generated();
        reactor.maven("test-compile").succeeded();
        againstClasses = generated();
        printed = reactor.module("app")
                .run(
                        "Probe",
                        "target/test-classes",
                        "../lib/target/classes",
                        "../lib/target/test-classes",
                        "../plain/target/classes");

        reactor.module("plain").java("Units.java", units("long").replace("gone", "renamed"));
        reactor.module("behind").lorax("a.lrx", "void f() { Units.gone(); }");
        addClassWithoutSource(reactor.module("optional"));
        reactor.module("late").lorax("a.lrx", "int f() { return Processed.value; }");
        afterEdits = reactor.maven("--fail-at-end", "generate-sources").failed().output();
    }

    private static String units(String type) {
        return "public class Units { public static " + type + " two() { return 2; } public static void gone() {} }";
    }

    /** As an annotation processor would. */
    private static void addClassWithoutSource(Project project) {
        project.write("Processed.java", "public class Processed { public static int value; }");
        String source = project.file("Processed.java").toString();
        String classes = project.file("target/classes").toString();
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "--release", "17", "-d", classes, source))
                .isZero();
    }

    private static Map<String, String> generated() throws IOException {
        Map<String, String> files = Snapshot.contents(reactor.folder());
        files.keySet().removeIf(name -> !name.endsWith(".java"));
        return files;
    }

    @Test
    void sourcesLeadToTheSameJavaAsClasses() {
        assertThat(againstSources).hasSize(5).isEqualTo(againstClasses);
        assertThat(printed).isEqualTo("43");
    }

    @Test
    void anEditReachesThroughTwoModulesWhoseClassesAreStale() {
        assertThat(againstClasses.get("app/" + SUMS)).contains("int two = ");
        assertThat(reactor.module("app").read(SUMS)).contains("long two = ");
    }

    @Test
    void currentClassesSupplyWhatSourcesLack() {
        assertThat(reactor.module("late").file("target/generated-sources/lorax/A.java"))
                .as(afterEdits)
                .exists();
    }

    @Test
    void staleClassesHideNoError() {
        assertThat(afterEdits).contains("on project behind: ", "`Units` has no `gone`");
    }
}
