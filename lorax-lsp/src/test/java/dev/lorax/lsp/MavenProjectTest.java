package dev.lorax.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MavenProjectTest extends EditorFixture {
    private static final String MAIN = "app/src/main/lorax/shop/main.lrx";
    private static final String TEST = "app/src/test/lorax/shop/checks.lrx";

    @BeforeEach
    void makeAParent() throws IOException {
        editor.save(".mvn/maven.config", "-B -Dmaven.repo.local=repository");
        editor.save("pom.xml", pom("parent", "1", """
                <packaging>pom</packaging>
                <modules><module>app</module><module>core</module></modules>
                <properties><folder>trees</folder></properties>"""));
        module("core", "");
        module("app", "");
    }

    private static String pom(String artifact, String version, String rest) {
        return "<project><modelVersion>4.0.0</modelVersion>" + coordinates(artifact, version) + rest + "</project>";
    }

    private static String coordinates(String artifact, String version) {
        return "<groupId>acme</groupId><artifactId>" + artifact + "</artifactId><version>" + version + "</version>";
    }

    private static String dependency(String artifact, String version, String rest) {
        return "<dependency>" + coordinates(artifact, version) + rest + "</dependency>";
    }

    private static String dependencies(String... each) {
        return "<dependencies>" + String.join("", each) + "</dependencies>";
    }

    private static String plugin(String configuration) {
        return "<build><plugins><plugin><groupId>dev.lorax</groupId><artifactId>lorax-maven-plugin</artifactId>"
                + "<version>1</version><configuration>" + configuration + "</configuration>"
                + "<executions><execution><goals><goal>generate</goal></goals></execution></executions>"
                + "</plugin></plugins></build>";
    }

    private void module(String name, String rest) throws IOException {
        editor.save(name + "/pom.xml", pom(name, "1", "<parent>" + coordinates("parent", "1") + "</parent>" + rest));
    }

    /** Installs a jar with the class {@code NAME.Version}, which has the field {@code vVERSION}. */
    private void install(String name, String version, String rest) throws IOException {
        String stem = "repository/acme/" + name + "/" + version + "/" + name + "-" + version;
        editor.save(stem + ".pom", pom(name, version, rest));
        editor.save(
                "scratch/Version.java",
                "package " + name + "; public class Version { public static int v" + version + "; }");
        ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        null,
                        "-proc:none",
                        folder.resolve("scratch/Version.java").toString());
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve(stem + ".jar")))) {
            jar.putNextEntry(new JarEntry(name + "/Version.class"));
            Files.copy(folder.resolve("scratch/Version.class"), jar);
        }
    }

    @Test
    void testsSeeMainCodeButNotTheReverse() throws Exception {
        editor.save("app/src/main/lorax/shop/util/prices.lrx", "int base;");
        editor.save("app/src/main/java/shop/Tax.java", "package shop; class Tax { static int rate; }");
        editor.save("app/src/test/java/shop/Fake.java", "package shop; class Fake { static int rate; }");
        editor.save("app/target/generated-sources/other/shop/Made.java", "package shop; class Made { static int n; }");
        String text = "import shop.util.Prices; int n = Prices.base + Tax.rate + Made.n + Fake.rate;";

        assertThat(editor.problems(TEST, text)).isEmpty();
        assertThat(editor.problems(MAIN, text)).singleElement().asString().contains("`Fake`");
        assertThat(editor.problems(MAIN, "package other;"))
                .singleElement()
                .asString()
                .contains("folder gives `shop`");
        assertThat(editor.type(MAIN, "import shop.util.‸").completions()).containsExactly("Prices");
        assertThat(editor.warnings).isEmpty();
    }

    @Test
    void readsThePluginsOptions() throws Exception {
        module(
                "app",
                plugin(
                        "<sourceDirectory>${folder}</sourceDirectory><dialect>strict</dialect><encoding>ISO-8859-1</encoding><excludes><exclude>**/draft*</exclude></excludes>"));
        editor.save("app/trees/a/draft.lrx", "int n;");
        Files.writeString(folder.resolve("app/trees/a/old.lrx"), "int café;", StandardCharsets.ISO_8859_1);

        assertThat(editor.problems("app/trees/a/x.lrx", "int n = a.Old.café;")).isEmpty();
        assertThat(editor.problems("app/trees/a/x.lrx", "int n = 40000;")).hasSize(1);
        assertThat(editor.problems("app/trees/a/x.lrx", "int n = Draft.n;")).hasSize(1);
    }

    @Test
    void readsOptionsFromMavensConfiguration() throws Exception {
        assertThat(editor.problems(MAIN, "int n = 40000;")).isEmpty();

        editor.save(".mvn/maven.config", "-Dlorax.dialect=strict");
        assertThat(editor.problems(MAIN, "int n = 40000;")).hasSize(1);
    }

    @Test
    void resolvesDependenciesByMavensRules() throws Exception {
        install(
                "direct",
                "1",
                dependencies(
                        dependency("near", "1", ""),
                        dependency("managed", "1", ""),
                        dependency("banned", "1", ""),
                        dependency("spare", "1", "<optional>true</optional>")));
        install("near", "1", dependencies(dependency("direct", "2", "")));
        install("managed", "2", "");
        install("banned", "1", "");
        install("spare", "1", "");
        install("testing", "3", "");
        module(
                "app",
                "<dependencyManagement>" + dependencies(dependency("managed", "2", "")) + "</dependencyManagement>"
                        + dependencies(
                                dependency(
                                        "direct",
                                        "1",
                                        "<exclusions><exclusion><groupId>*</groupId><artifactId>banned</artifactId></exclusion></exclusions>"),
                                dependency("testing", "[2,4)", "<scope>test</scope>")));

        assertThat(editor.problems(MAIN, "int n = direct.Version.v1 + near.Version.v1 + managed.Version.v2;"))
                .isEmpty();
        assertThat(editor.problems(MAIN, "banned.Version a; spare.Version b; testing.Version c;"))
                .hasSize(3);
        assertThat(editor.problems(TEST, "int n = testing.Version.v3;")).isEmpty();
        assertThat(editor.type(MAIN, "import near.‸").completions()).containsExactly("Version");
        assertThat(editor.warnings).isEmpty();
    }

    @Test
    void saysWhatIsNotDownloadedAndNoticesWhenItIs() throws Exception {
        module("app", dependencies(dependency("late", "1", "")));

        assertThat(editor.problems(MAIN, "late.Version v;")).hasSize(1);
        assertThat(editor.warnings).singleElement().asString().contains("acme:late:1", "mvn test-compile");

        install("late", "1", "");
        assertThat(editor.problems(MAIN, "late.Version w;")).isEmpty();
    }

    @Test
    void readsSiblingsFromTheirSources() throws Exception {
        module("app", dependencies(dependency("core", "1", "")));
        editor.save(MAIN, "int n = core.Heaps.most;");

        assertThat(editor.type("core/src/main/lorax/core/heaps.lrx", "int mo‸st;")
                        .rename("limit"))
                .containsExactly("main.lrx 0:19-23", "heaps.lrx 0:4-8");
    }

    @Test
    void followsJavaBackIntoALoraxFileThatNothingElseUses() throws Exception {
        editor.save("app/src/main/lorax/shop/prices.lrx", "record Item(int cents);");
        editor.save(
                "app/src/main/java/shop/Stock.java",
                "package shop; class Stock { static Prices.Item first() { return null; } }");

        assertThat(editor.problems(MAIN, "int n = Stock.first().cents;")).isEmpty();
    }

    @Test
    void reportsTwoFilesOfOneClass() throws Exception {
        editor.save("app/src/main/lorax/org_chart.lrx", "");

        assertThat(editor.problems("app/src/main/lorax/org-chart.lrx", ""))
                .singleElement()
                .asString()
                .contains("both become");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<project><oops",
                "",
                "<project><modelVersion>4.0.0</modelVersion><artifactId>a</artifactId><parent><groupId>far</groupId><artifactId>away</artifactId><version>1</version></parent></project>",
                "<project><modelVersion>4.0.0</modelVersion><dependencies><dependency/></dependencies></project>"
            })
    void fallsBackOnTheUsualFoldersIfThePomIsFaulty(String pom) throws Exception {
        editor.save("app/pom.xml", pom);
        editor.save("app/src/main/java/shop/Tax.java", "package shop; class Tax { static int rate; }");

        assertThat(editor.problems(MAIN, "int n = Tax.rate;")).isEmpty();
        assertThat(editor.warnings).isNotEmpty().allMatch(warning -> warning.contains("pom.xml"));
    }
}
