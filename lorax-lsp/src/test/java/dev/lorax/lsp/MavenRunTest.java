package dev.lorax.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which Maven runs, how and when; and what the editor is shown without its answer. */
@DisabledOnOs(OS.WINDOWS)
class MavenRunTest extends MavenFixture {
    private static final String TOO_LARGE_FOR_STRICT = "int n = 40000;";
    private static final String RIGHT_ONLY_IN_CLASSIC = "void f(tree<int>(2) t) {} void g(tree<int>(3) t) { f(t); }";

    private void useALibrary() throws IOException {
        install("library", "1", "");
        module("app", dependencies(dependency("library", "1", "")));
    }

    private void assertSeesTheLibrary() throws InterruptedException {
        assertThat(editor.problems(MAIN, "int n = library.Version.v1 + typo;"))
                .singleElement()
                .asString()
                .contains("`typo`");
        assertThat(editor.warnings).isEmpty();
    }

    @Test
    void findsTheRepositoryInMavenOpts() throws Exception {
        useALibrary();
        editor.save(".mvn/maven.config", "");
        environment.put("MAVEN_OPTS", "-Dmaven.repo.local=" + folder.resolve("repository"));

        assertSeesTheLibrary();
    }

    @Test
    void findsTheRepositoryInJvmConfig() throws Exception {
        useALibrary();
        editor.save(".mvn/maven.config", "");
        editor.save(".mvn/jvm.config", "-Dmaven.repo.local=" + folder.resolve("repository"));

        assertSeesTheLibrary();
    }

    @Test
    void findsTheRepositoryInSettingsAndNoticesTheirChange() throws Exception {
        useALibrary();
        String settings = "<settings><localRepository>${env.PLACE}/repository</localRepository>%s</settings>";
        environment.put("PLACE", folder.toString());
        editor.save(".mvn/maven.config", "-s\nteam.xml");
        editor.save("team.xml", settings.formatted(""));
        assertSeesTheLibrary();

        editor.save("team.xml", settings.formatted("""
                <profiles><profile><id>a</id><properties><lorax.dialect>strict</lorax.dialect></properties></profile></profiles>
                <activeProfiles><activeProfile>a</activeProfile></activeProfiles>"""));
        assertThat(editor.problems(MAIN, TOO_LARGE_FOR_STRICT)).hasSize(1);
    }

    @Test
    void followsProfilesHoweverTheyAreSwitchedOn() throws Exception {
        install("library", "1", "");
        module("app", """
                <profiles>
                  <profile><id>named</id><activation><property><name>flag</name></property></activation>%s</profile>
                  <profile><id>chosen</id>%s</profile>
                  <profile>
                    <id>marked</id><activation><file><exists>${basedir}/mark</exists></file></activation>
                    <properties><lorax.dialect>strict</lorax.dialect></properties>
                  </profile>
                </profiles>""".formatted(
                        dependencies(dependency("library", "1", "")), dependencies(dependency("core", "1", ""))));
        editor.save("core/src/main/lorax/shop/tax.lrx", "int rate;");
        String text = "int n = library.Version.v1; int m = Tax.rate;";
        assertThat(editor.problems(MAIN, text)).hasSize(2);

        configure("-Dflag", "-Pchosen");
        assertThat(editor.problems(MAIN, text)).isEmpty();

        editor.save("app/mark", "");
        assertThat(editor.problems(MAIN, TOO_LARGE_FOR_STRICT)).hasSize(1);
    }

    @Test
    void runsTheWrapperOnceForEachStateOfTheBuild() throws Exception {
        editor.save("mvnw", "echo >>runs; exec mvn -Dlorax.dialect=strict \"$@\"");

        assertThat(editor.problems(MAIN, TOO_LARGE_FOR_STRICT)).hasSize(1);
        editor.save(MAIN, "");
        assertThat(editor.problems("core/src/test/lorax/other.lrx", "")).isEmpty();
        assertThat(editor.problems("app/script.lrx", TOO_LARGE_FOR_STRICT)).isEmpty();
        assertThat(Files.readAllLines(folder.resolve("runs"))).hasSize(1);

        useALibrary();
        assertThat(editor.type(MAIN, "int n = library.Version.v‸1;").hover()).contains("int v1");
        assertThat(Files.readAllLines(folder.resolve("runs"))).hasSize(2);
    }

    @Test
    void turnsToTheInstalledMavenIfTheWrapperFails() throws Exception {
        useALibrary();
        editor.save("mvnw", "echo cannot download; exit 1");

        assertSeesTheLibrary();
    }

    @Test
    void showsOnlySyntaxErrorsWhileItWaits() throws Exception {
        editor.save("mvnw", "while [ ! -f go ]; do sleep 0.1; done; exec mvn \"$@\"");

        assertThat(editor.problems(MAIN, "int n = typo"))
                .singleElement()
                .asString()
                .contains("`;`");
        assertThat(editor.problems(MAIN, "int n = typo;")).isEmpty();
        assertThat(editor.type("app/other.lrx", "int m;").outline()).hasSize(1);
        assertThat(editor.problems("app/untyped.lrx", "f(n) { return n; } g() { return 1 }"))
                .singleElement()
                .asString()
                .contains("`;`");

        editor.save("go", "");
        assertThat(editor.problems(MAIN)).singleElement().asString().contains("`typo`");
    }

    @Test
    void endsMavenWithTheConnection() throws Exception {
        editor.save("mvnw", "echo $$ >starting; mv starting pid; exec sleep 600");
        editor.problems(MAIN, "int");
        while (!Files.exists(folder.resolve("pid"))) {
            Thread.sleep(10);
        }
        ProcessHandle maven = ProcessHandle.of(
                        Long.parseLong(Files.readString(folder.resolve("pid")).strip()))
                .orElseThrow();

        reconnect(Editor.MODERN, true);

        assertThat(Editor.await(maven.onExit()).isAlive()).isFalse();
    }

    @Test
    void saysOnceThatThereIsNoMaven() throws Exception {
        environment.put("PATH", folder.toString());

        assertThat(editor.problems("app/trees/elsewhere.lrx", "int n = Unknown.n;"))
                .isEmpty();
        assertGetsByWithout("Found no Maven");
    }

    @Test
    void runsNothingIfToldSo() throws Exception {
        editor.save("mvnw", "echo >runs");
        reconnect(Editor.MODERN, false);

        assertGetsByWithout("--no-maven");
        assertThat(editor.problems(MAIN, "main() { n = 1; n = \"a\"; }"))
                .singleElement()
                .asString()
                .contains("`n`");
        assertThat(folder.resolve("runs")).doesNotExist();
    }

    @Test
    void runsNothingFromAFolderThatAnyoneMayWriteTo() throws Exception {
        editor.save("mvnw", "echo >runs");
        Files.setAttribute(folder, "unix:mode", 01777);

        assertThat(editor.problems("script.lrx", "int n = typo;")).hasSize(1);
        assertThat(folder.resolve("runs")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            app/pom.xml       | <project><oops | app/pom.xml
            core/pom.xml      | <project><modelVersion>4.0.0</modelVersion><artifactId>a</artifactId><parent><groupId>far</groupId><artifactId>away</artifactId><version>1</version></parent></project> | far:away
            .mvn/jvm.config   | -Xnonsense     | -Xnonsense
            team.xml          | <settings><oops | team.xml
            """)
    void saysOnceWhyMavenFailedAndRecovers(String file, String text, String cause) throws Exception {
        configure("--settings=" + folder.resolve("team.xml"));
        editor.save("team.xml", "<settings/>");
        editor.save(".mvn/jvm.config", "");
        String mended = Files.readString(folder.resolve(file));
        editor.save(file, text);
        assertGetsByWithout(cause);

        editor.save(file, mended);
        assertThat(editor.problems(MAIN, "int n = typo;" + RIGHT_ONLY_IN_CLASSIC))
                .hasSize(2);
    }

    @Test
    void noticesAModuleThatWasMissing() throws Exception {
        Files.delete(folder.resolve("core/pom.xml"));
        assertGetsByWithout("does not exist");

        module("core", "");
        assertThat(editor.problems(MAIN, "int n = typo;")).hasSize(1);
    }

    private void assertGetsByWithout(String cause) throws Exception {
        editor.save("app/src/main/java/shop/Tax.java", "package shop; class Tax { static int rate; }");

        assertThat(editor.problems(MAIN, "import library.Version; int n = core.Heaps.most; int m = true;"))
                .singleElement()
                .asString()
                .contains("`bool`");
        assertThat(editor.problems(MAIN, RIGHT_ONLY_IN_CLASSIC)).isEmpty();
        assertThat(editor.type(MAIN, "int n = Tax.ra‸te;").definition()).containsExactly("Tax.java 0:37-41");
        assertThatThrownBy(() -> editor.type(MAIN, "int ‸n;").rename("m")).hasMessageContaining("Maven has not told");
        assertThat(editor.warnings).singleElement().asString().contains(cause);
    }
}
