package dev.lorax.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What a file can see, given its POMs. */
class MavenProjectTest extends MavenFixture {
    private static final String RUNTIME = dependency("lorax-runtime", "1", "").replace("acme", "dev.lorax");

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
    void aFragmentDoesNotStandInForItsNamesake() throws Exception {
        String shop = "app/src/main/lorax/shop/";
        editor.save(shop + "_till.lr", "def total{}{ 1 }");
        editor.save(shop + "till.lr", "_include \"_till.lr\"");
        editor.save(shop + "rates.gt", "(val tax 7)");
        assertThat(editor.problems(MAIN, "void main() { print(Till.total(), Rates.tax() + 1); }"))
                .isEmpty();

        assertThat(editor.problems(shop + "_till.lr", "def 1")).hasSize(1);
        assertThat(editor.problems(shop + "till.lr", "_include \"_till.lr\""))
                .singleElement()
                .asString()
                .startsWith("this includes an error at _till.lr:1: ");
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
    void followsTheProposalOptionAndTheReleaseAndSeesEveryLanguage() throws Exception {
        module(
                "app",
                "<properties><maven.compiler.release>17</maven.compiler.release></properties>"
                        + plugin("<dialect>proposal</dialect>") + dependencies(dependency("core", "1", "")));
        editor.save("core/src/main/lorax/core/small.tpp", "func one<int>() { return 1; }");
        editor.save("app/src/main/lorax/shop/maths.lrx", "twice(n) { return n * 2; }");
        String newer = "dialect standard; int n = Maths.twice(core.Small.one()) + Math.ceilDiv(1, 2);";
        editor.save("app/src/main/lorax/user.lrx", "main() { return shop.Maths.twice(1); }");

        assertThat(editor.problems(MAIN, newer)).singleElement().asString().contains("`ceilDiv`");
        assertThat(editor.problems("core/src/main/lorax/main.lrx", "int n = Math.ceilDiv(1, 2);"))
                .hasSize(Runtime.version().feature() > 17 ? 0 : 1);
        editor.type(MAIN, "");
        assertThat(editor.problems("app/src/main/lorax/shop/maths.lrx", "twice(n) { return n + n; }"))
                .isEmpty();
        assertThat(editor.problems("app/src/main/lorax/shop/maths.tpp", ""))
                .singleElement()
                .asString()
                .contains("maths.lrx", "maths.tpp");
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
        editor.save(
                "repository/acme/testing/maven-metadata-local.xml",
                "<metadata><versioning><versions><version>3</version></versions></versioning></metadata>");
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
        assertThat(editor.type(MAIN, "Ver‸sion v;").fixes().keySet())
                .contains("Add `import near.Version;`")
                .noneMatch(title -> title.contains("testing"));
        assertThat(editor.warnings).isEmpty();
    }

    @Test
    void saysWhatIsNotDownloadedAndNoticesWhenItIs() throws Exception {
        module("app", dependencies(dependency("late", "1", ""), RUNTIME));

        assertThat(editor.problems(MAIN, "late.Version v; int n = true;"))
                .singleElement()
                .asString()
                .contains("`bool`");
        assertThat(editor.warnings).singleElement().asString().contains("acme:late:1", "mvn test-compile");
        editor.save("app/src/main/java/shop/Heir.java", "package shop; class Heir extends late.Version {}");
        assertThat(editor.problems(MAIN, "int n = Heir.v1;")).isEmpty();

        editor.hintRefreshes.drainPermits();
        install("late", "1", "");
        assertThat(editor.problems(MAIN, "late.Version w; int n = typo;"))
                .singleElement()
                .asString()
                .contains("`typo`");
        assertThat(editor.hintRefreshes.availablePermits()).isPositive();
    }

    @Test
    void readsSiblingsFromTheirSources() throws Exception {
        module("app", dependencies(dependency("core", "1", "")));
        module("core", plugin("<dialect>proposal</dialect>"));
        editor.save("core/src/main/lorax/core/maths.lrx", "twice(n) { return n * 2; } main() { twice(1); }");
        assertThat(editor.type(MAIN, "int n = core.Maths.tw‸ice(1);").definition())
                .containsExactly("maths.lrx 0:0-5");
        editor.close(MAIN);
        assertThat(editor.problems(MAIN)).isEmpty();
        editor.save(MAIN, "int n = core.Heaps.most;");

        assertThat(editor.type("core/src/main/lorax/core/heaps.lrx", "dialect standard;\nint mo‸st;")
                        .rename("limit"))
                .containsExactly("main.lrx 0:19-23", "heaps.lrx 1:4-8");
        editor.type("core/src/main/lorax/core/heaps.lrx", "dialect standard; int limit;");
        assertThat(editor.problems(MAIN)).singleElement().asString().contains("`most`");
    }

    @Test
    void followsJavaBackIntoALoraxFileThatNothingElseUses() throws Exception {
        editor.save("app/src/main/lorax/shop/prices.lrx", "record Item(int cents);");
        editor.save(
                "app/src/main/java/shop/Stock.java",
                "package shop; class Stock { static Prices.Item first() { return null; } }");

        assertThat(editor.type(MAIN, "var n = Stock.first().cents;").hinted())
                .as("asked while Maven runs")
                .contains("«: int»");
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

    @Test
    void seesTheTestsOfASiblingAndWhatSiblingsNeed() throws Exception {
        install("passed", "1", "");
        module("core", dependencies(dependency("passed", "1", "")));
        module(
                "app",
                dependencies(
                        dependency("core", "1", ""),
                        dependency("core", "1", "<type>test-jar</type><scope>test</scope>")));
        editor.save("core/src/test/lorax/core/samples.lrx", "int one;");
        String text = "int n = passed.Version.v1; int m = core.Samples.one;";

        assertThat(editor.problems(TEST, text)).isEmpty();
        assertThat(editor.problems(MAIN, text)).hasSize(1);
        assertThat(editor.warnings).isEmpty();
        assertThat(folder.resolve("app/target")).doesNotExist();
    }

    @Test
    void followsRelocationsAndManagedScopes() throws Exception {
        install("moved", "1", "");
        editor.save(
                "repository/acme/old/1/old-1.pom",
                pom(
                        "old",
                        "1",
                        "<distributionManagement><relocation><artifactId>moved</artifactId></relocation></distributionManagement>"));
        install("raised", "1", "");
        install("lowered", "1", "");
        install(
                "direct",
                "1",
                dependencies(dependency("raised", "1", "<scope>runtime</scope>"), dependency("lowered", "1", "")));
        module(
                "app",
                "<dependencyManagement>"
                        + dependencies(
                                dependency("raised", "1", "<scope>compile</scope>"),
                                dependency("lowered", "1", "<scope>test</scope>"))
                        + "</dependencyManagement>"
                        + dependencies(dependency("old", "1", ""), dependency("direct", "1", "")));

        assertThat(editor.problems(MAIN, "int n = moved.Version.v1 + raised.Version.v1;"))
                .isEmpty();
        assertThat(editor.problems(MAIN, "lowered.Version v;")).hasSize(1);
        assertThat(editor.problems(TEST, "lowered.Version v;")).isEmpty();
        assertThat(editor.warnings).isEmpty();
    }

    @Test
    void readsAProjectThatIsNoModuleOfTheOneRoundIt() throws Exception {
        editor.save("core/pom.xml", "<project><oops");
        editor.save("alone/.mvn/maven.config", "-Dmaven.repo.local=repository");
        editor.save("alone/pom.xml", pom("alone", "1", ""));

        assertThat(editor.problems("alone/src/main/lorax/main.lrx", "int n = m;"))
                .hasSize(1);
        assertThat(editor.problems("alone/script.lrx", "int n = m;")).hasSize(1);
        assertThat(editor.warnings).isEmpty();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void knowsItsFilesThroughLinks() throws Exception {
        editor.link("view", "app");
        editor.link("app/src/main/lorax/again", "app/src/main/lorax");
        editor.link("shortcut.lrx", "app/src/main/lorax/shop/prices.lrx");
        editor.save("app/src/main/lorax/shop/prices.lrx", "int base;");
        editor.save(TEST, "package shop; int n = Prices.base;");
        String main = MAIN.replace("app/", "view/");

        assertThat(editor.problems("shortcut.lrx", "package shop;\nint base;")).isEmpty();
        Cursor use = editor.type(main, "package shop; int m = Prices.ba‸se;");

        assertThat(use.rename("least")).containsExactly("shortcut.lrx 1:4-8", "main.lrx 0:29-33", "checks.lrx 0:29-33");
        assertThat(use.edits("least"))
                .containsOnlyKeys(
                        editor.uri("shortcut.lrx"), editor.uri(main), editor.uri(TEST.replace("app/", "view/")));
    }
}
