package dev.lorax.tests.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One clean build of modules that each use the plugin in another way, all under {@code -Xlint:all -Werror}. */
class FeaturesIT {
    private static final String BROKEN = "not Lorax";
    private static final String GREETING = "// café\nvoid main() { print(\"café \\u6728\"); }";

    private static Reactor reactor;

    @BeforeAll
    static void build(@TempDir Path folder) throws Exception {
        reactor = new Reactor(folder);
        mixed(reactor.module("mixed"));
        modular(reactor.module("modular"));
        generated(reactor.module("generated"));
        reactor.module("from-jar").dependsOn("mixed").lorax("user.lrx", """
                import com.acme.OrgChart;
                void main() {
                    tree<OrgChart.Employee>(2) staff = OrgChart.staff();
                    print(staff%0@.name%0@, OrgChart.first({<7, "x">})@0);
                }""");
        reactor.module("selected")
                .options("<sourceDirectory>trees</sourceDirectory><outputDirectory>target/java</outputDirectory>")
                .options(
                        "<includes><include>keep/**</include></includes><excludes><exclude>**/draft*</exclude></excludes>")
                .write("trees/keep/a.lrx", GREETING)
                .write("trees/keep/notes.txt", BROKEN)
                .write("trees/keep/Sketch.java", BROKEN)
                .write("trees/keep/draft.lrx", BROKEN)
                .write("trees/other.lrx", BROKEN);
        reactor.module("two-dialects")
                .execution(
                        "old",
                        "generate",
                        "<sourceDirectory>src/old</sourceDirectory><dialect>classic</dialect>"
                                + "<outputDirectory>target/generated-sources/old</outputDirectory>")
                .lorax("shapes.lrx", "string name() { return \"pair \"; } tree<int>(2) pair() { return 1[2]; }")
                .write("src/old/show.lrx", "int main() { print(Shapes.name(), Shapes.pair()); }");
        reactor.module("skipped").options("<skip>true</skip>").lorax("a.lrx", BROKEN);
        reactor.module("no-sources").inPom(Project.RUNTIME, "").java("A.java", "class A {}");
        reactor.module("latin").inPom("UTF-8", "ISO-8859-1").write("src/main/lorax/a.lrx", GREETING, ISO_8859_1);
        reactor.module("two-encodings")
                .options("<encoding>UTF-16LE</encoding>")
                .inPom("<compilerArgs>", "<encoding>US-ASCII</encoding><compilerArgs>")
                .write("src/main/lorax/a.lrx", GREETING, UTF_16LE);
        reactor.maven(
                        "-T2",
                        "test-compile",
                        "org.apache.maven.plugins:maven-jar-plugin:3.5.1:jar",
                        "org.apache.maven.plugins:maven-source-plugin:3.4.0:jar-no-fork",
                        "org.apache.maven.plugins:maven-source-plugin:3.4.0:test-jar-no-fork")
                .succeeded();
    }

    private static void mixed(Project project) {
        project.execution("tests", "generate-test", "")
                .lorax("com/acme/org_chart.lrx", """
                        record Employee(string name, int pay);
                        tree<Employee>(2) staff() { return Employee("Ann", 90)[Payroll.hire("Bob")]; }
                        int base() { return 40; }
                        <T> T first(list<T> items) { return items#0; }""")
                .java("com/acme/Payroll.java", """
                        package com.acme;
                        public final class Payroll {
                            static { if (System.getProperty("maven.home") != null) Runtime.getRuntime().halt(9); }
                            private Payroll() {}
                            public static OrgChart.Employee hire(String name) {
                                return new OrgChart.Employee(dev.lorax.runtime.Text.of(name), OrgChart.base() + 2);
                            }
                        }""")
                .write(
                        "src/test/java/com/acme/Expected.java",
                        "package com.acme; public class Expected { public static int pay = 42; }")
                .write(
                        "src/test/lorax/com/acme/probe.lrx",
                        "void main() { print(OrgChart.staff()%0@.pay == Expected.pay); }");
    }

    private static void modular(Project project) {
        project.inPom("</plugins>", """
                          <plugin>
                            <artifactId>maven-javadoc-plugin</artifactId><version>3.12.0</version>
                            <configuration>
                              <doclint>all</doclint><failOnWarnings>true</failOnWarnings>
                              <detectOfflineLinks>false</detectOfflineLinks>
                            </configuration>
                            <executions>
                              <execution><phase>process-classes</phase><goals><goal>javadoc-no-fork</goal></goals></execution>
                            </executions>
                          </plugin>
                        </plugins>""")
                .java(
                        "module-info.java",
                        "/** A shop. */ module shop { requires transitive dev.lorax.runtime; exports shop; }")
                .lorax("shop/till.lrx", """
                        record Item(string name, int price);
                        // Is a < b && c > d? See @home, {@nothing}, <b>, */ and C:\\users.
                        tree<Item> basket() { return Item("tea", 3)[]; }
                        void main(list<string> args) { print(basket(), size(args), "a" + string(1)); }""");
        for (String name : List.of("Object", "String", "System", "Integer", "Override", "Exception")) {
            project.java("shop/" + name + ".java", "package shop; final class " + name + " {}");
        }
    }

    /** Sources of a size that only a program would write. */
    private static void generated(Project project) {
        StringBuilder functions = new StringBuilder("int choose(int n) { if (n == 0) return 0;\n");
        for (int n = 1; n <= 1500; n++) {
            functions.append("else if (n == " + n + ") return f" + n + "();\n");
        }
        functions.append("}\n");
        for (int n = 1; n <= 5000; n++) {
            functions.append("int f" + n + "() { return " + n + "; }\n");
        }
        project.lorax("functions.lrx", functions.toString()).lorax("large.lrx", """
                void main() {
                    int one = 1;
                    println(size(0[%s1]), " ", height(%s1%s));
                    println(size("%s"), " ", size("%s"));
                    println(%sone, " ", Functions.choose(1500));
                }""".formatted(
                        "1[2, 3], ".repeat(33_333),
                        "1[".repeat(19_999),
                        "]".repeat(19_999),
                        "x".repeat(70_000),
                        "木".repeat(30_000),
                        "one + ".repeat(4999)));
    }

    @Test
    void loraxAndJavaCallEachOtherAndTestsCallBoth() throws Exception {
        assertThat(reactor.module("mixed").run("com.acme.Probe", "target/test-classes"))
                .isEqualTo("true");
        assertThat(reactor.module("mixed").file("target/generated-test-sources/lorax/com/acme/Probe.java"))
                .exists();
    }

    @Test
    void aLibraryInAJarKeepsItsLoraxTypes() throws Exception {
        assertThat(reactor.module("from-jar").run("User", "../mixed/target/mixed-1.jar"))
                .isEqualTo("o7");
    }

    @Test
    void theSourcesJarsHaveTheLoraxAndItsJava() throws Exception {
        assertThat(filesInJar("mixed", "-sources"))
                .containsExactlyInAnyOrder("com/acme/org_chart.lrx", "com/acme/OrgChart.java", "com/acme/Payroll.java");
        assertThat(filesInJar("mixed", "-test-sources"))
                .containsExactlyInAnyOrder("com/acme/probe.lrx", "com/acme/Probe.java", "com/acme/Expected.java");
        assertThat(filesInJar("selected", "-sources")).containsExactlyInAnyOrder("keep/a.lrx", "keep/A.java");
        assertThat(filesInJar("mixed", "")).isNotEmpty().allMatch(name -> name.endsWith(".class"));
    }

    private static List<String> filesInJar(String module, String ending) throws IOException {
        Path file = reactor.module(module).file("target/" + module + "-1" + ending + ".jar");
        try (ZipFile jar = new ZipFile(file.toFile())) {
            return jar.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> !name.endsWith("/") && !name.startsWith("META-INF/"))
                    .toList();
        }
    }

    @Test
    void aModuleWithItsOwnStringAndSystemRunsAndHasJavadoc() throws Exception {
        Project project = reactor.module("modular");
        assertThat(Toolchain.java("-p", project.classPath(), "-m", "shop/shop.Till")
                        .output())
                .isEqualTo("Item(\"tea\", 3)[]0a1");
        assertThat(project.read("target/reports/apidocs/shop/shop/Till.html")).contains("a &lt; b", "till.lrx");
    }

    @Test
    void hugeSourcesCompileAndRun() throws Exception {
        assertThat(reactor.module("generated").run("Large")).isEqualTo("100001 20000\n70000 30000\n5000 1500\n");
    }

    @Test
    void optionsChooseTheSourcesAndTheFolders() throws Exception {
        assertThat(Snapshot.contents(reactor.module("selected").folder()).keySet())
                .filteredOn(name -> name.endsWith(".java"))
                .containsExactly("target/java/keep/A.java");
    }

    @Test
    void anExecutionInOneDialectCallsAnEarlierOneInAnother() throws Exception {
        assertThat(reactor.module("two-dialects").run("Show")).isEqualTo("pair 1[2[null,null],null]");
    }

    @Test
    void skippingAndHavingNoSourcesLeaveNoTrace() {
        for (String module : List.of("skipped", "no-sources")) {
            assertThat(reactor.module(module).file("target/generated-sources/lorax"))
                    .doesNotExist();
            assertThat(reactor.module(module).file("target/maven-status/lorax-maven-plugin"))
                    .doesNotExist();
        }
    }

    @Test
    void textSurvivesEveryEncoding() throws Exception {
        assertThat(reactor.module("latin").run("A")).isEqualTo("café 木");
        assertThat(reactor.module("two-encodings").run("A")).isEqualTo("café 木");
    }
}
