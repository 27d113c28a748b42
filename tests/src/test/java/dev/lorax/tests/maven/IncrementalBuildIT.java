package dev.lorax.tests.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Builds every {@link Change} in parallel, again, and after the edits; then afresh, as if on another machine. */
class IncrementalBuildIT {
    private static final String ABROAD =
            "-Duser.language=tr -Duser.country=TR -Duser.timezone=Asia/Kathmandu -Dfile.encoding=ISO-8859-9";

    private static Reactor edited;
    private static Reactor clean;
    private static Map<String, String> firstDates;
    private static Map<String, String> secondDates;
    private static Finished second;
    private static Finished third;

    @BeforeAll
    static void build(@TempDir Path folder) throws Exception {
        edited = new Reactor(folder.resolve("here"));
        Change.ALL.forEach(change -> change.start().accept(edited.module(change.module())));
        edited.maven("-T4", "compile").succeeded();
        firstDates = Snapshot.dates(edited.folder());

        // source:jar forks a lifecycle, which runs generate once more.
        second = edited.maven("-T4", "compile", "org.apache.maven.plugins:maven-source-plugin:3.4.0:jar")
                .succeeded();
        secondDates = Snapshot.dates(edited.folder());

        Change.ALL.forEach(change -> change.edit().accept(edited.module(change.module())));
        third = edited.maven("-T4", "compile").succeeded();

        boolean canNameAccents = "UTF-8".equals(System.getProperty("sun.jnu.encoding"));
        clean = new Reactor(folder.resolve(canNameAccents ? "là-bas 100%25 é" : "over there 100%25"));
        Change.ALL.forEach(change -> change.start().andThen(change.edit()).accept(clean.module(change.module())));
        Finished.run(Toolchain.mavenCommand(clean.folder(), ABROAD, "compile"), "")
                .succeeded();
    }

    static List<Change> changes() {
        return Change.ALL;
    }

    @Test
    void aSecondBuildDoesNothing() {
        assertThat(secondDates).isNotEmpty().isEqualTo(firstDates);
        assertThat(second.output()).contains("Nothing to transpile").doesNotContain("Transpiled", "Compiling ");
    }

    @ParameterizedTest
    @MethodSource("changes")
    void anEditGivesTheBytesOfACleanBuildElsewhere(Change change) throws Exception {
        assertThat(Snapshot.contents(edited.module(change.module()).folder()))
                .isEqualTo(Snapshot.contents(clean.module(change.module()).folder()));
    }

    @Test
    void editsReachTheFilesThatDependOnThem() throws Exception {
        assertThat(edited.module("imported").run("User")).isEqualTo("1.5\n");
        assertThat(edited.module("library-user").run("User", "../library/target/classes"))
                .isEqualTo("1[2, 3]\n");
        assertThat(edited.module("enums-user").run("User", "../enums/target/classes"))
                .isEqualTo("r\n2\n");
        assertThat(edited.module("star-target").run("User")).isEqualTo("own\n");
        assertThat(edited.module("dialect").run("Sum")).isEqualTo("1.500000");
        assertThat(clean.module("no-encoding").run("Incidents")).isEqualTo("é木1234.5\n");
    }

    @Test
    void anotherPluginVersionTranspilesAgain() {
        assertThat(third.output())
                .contains("wrote 0 Java files to "
                        + edited.module("plugin-version").folder());
    }

    @Test
    void filesWithTheSameContentAreNotWritten() throws Exception {
        Map<String, String> dates = Snapshot.dates(edited.folder());
        for (String file : List.of(
                "edited/target/generated-sources/lorax/Untouched.java",
                "shared-folder/target/generated-sources/lorax/Stays.java",
                "shared-folder/target/generated-sources/lorax/Foreign.java")) {
            assertThat(dates.get(file)).as(file).isNotNull().isEqualTo(firstDates.get(file));
        }
    }

    @Test
    void theLastSourceTakesItsFoldersWithIt() {
        assertThat(edited.module("last-deleted").file("target/generated-sources/lorax"))
                .isEmptyDirectory();
        assertThat(edited.module("last-deleted").file("target/classes")).isEmptyDirectory();
    }
}
