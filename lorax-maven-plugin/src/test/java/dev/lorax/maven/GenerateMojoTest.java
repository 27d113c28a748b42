package dev.lorax.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.startsWith;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.api.plugin.testing.MojoParameter;
import org.apache.maven.api.plugin.testing.MojoTest;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.Test;

@MojoTest
class GenerateMojoTest extends MojoFixture {
    @Test
    @InjectMojo(goal = "generate")
    void foldersBecomePackagesUnderANewSourceRoot(GenerateMojo mojo) throws Exception {
        lorax("com/2d/org_chart.lrx", FINE);
        mojo.execute();
        assertThat(generated("com/_2d/OrgChart.java")).content().contains("package com._2d;", "public static int f()");
        assertThat(project.getCompileSourceRoots()).contains(generated("").toString());
    }

    @Test
    @InjectMojo(goal = "generate-test")
    void testsHaveFoldersOfTheirOwnAndMayHaveTheRuntimeToThemselves(GenerateTestMojo mojo) throws Exception {
        dependOnRuntime("0.1.0", Artifact.SCOPE_TEST);
        write("src/test/lorax/probe.lrx", FINE);
        mojo.execute();
        Path root = folder.resolve("target/generated-test-sources/lorax");
        assertThat(root.resolve("Probe.java")).exists();
        assertThat(project.getTestCompileSourceRoots()).contains(root.toString());
    }

    @Test
    @InjectMojo(goal = "generate-test")
    void testsThatAreNotCompiledAreNotTranspiled(GenerateTestMojo mojo) throws Exception {
        write("src/test/lorax/probe.lrx", "not Lorax");
        project.getProperties().setProperty("maven.test.skip", "true");
        mojo.execute();
        project.getProperties().setProperty("maven.test.skip", "false");
        assertThatThrownBy(mojo::execute).hasMessageContaining("probe.lrx");
    }

    @Test
    @InjectMojo(goal = "generate-test")
    void testsHaveALevelOfJavaOfTheirOwn(GenerateTestMojo mojo) throws Exception {
        write("src/test/lorax/probe.lrx", FINE);
        project.getProperties().setProperty("maven.compiler.release", "11");
        mojo.execute();
        project.getProperties().setProperty("maven.compiler.testRelease", "17");
        mojo.execute();
        verify(log, times(1)).warn(startsWith("Lorax writes Java 17"));
    }

    @Test
    @InjectMojo(goal = "generate")
    void theCopiesForTheSourcesJarFollowEdits(GenerateMojo mojo) throws Exception {
        Path gone = lorax("p/gone.lrx", FINE);
        lorax("my-app/a.lrx", FINE);
        mojo.execute();
        Files.delete(gone);
        Path edited = lorax("my-app/a.lrx", WARNED);
        mojo.execute();
        Path copies = folder.resolve("target/lorax-sources/generate_default");
        assertThat(project.getCompileSourceRoots()).contains(copies.toString());
        assertThat(copies.resolve("my-app/a.lrx")).hasSameBinaryContentAs(edited);
        assertThat(copies.resolve("p")).doesNotExist();
    }

    @Test
    @InjectMojo(goal = "generate")
    void anErrorFailsWithItsPlaceAndWritesNothing(GenerateMojo mojo) throws Exception {
        lorax("fine.lrx", FINE);
        Path bad = lorax("bad.lrx", "int f() {\n  return nothing;\n}");
        assertThatThrownBy(mojo::execute)
                .isInstanceOf(MojoFailureException.class)
                .hasMessage("Lorax found 1 error, at " + bad + ":[2,10]");
        verify(log).error(startsWith(bad + ":[2,10] "));
        assertThat(generated("")).doesNotExist();
    }

    @Test
    @InjectMojo(goal = "generate")
    void bytesThatAreNotInTheEncodingAreAnErrorAtTheirPlace(GenerateMojo mojo) throws Exception {
        Path file = Files.write(lorax("a.lrx", ""), new byte[] {'\n', '/', '/', (byte) 0xE9, '\n'});
        assertThatThrownBy(mojo::execute).hasMessageEndingWith(file + ":[2,3]");
    }

    @Test
    @InjectMojo(goal = "generate")
    void aRuntimeThatTheCompilerWillNotSeeIsMissing(GenerateMojo mojo) throws Exception {
        dependOnRuntime("0.1.0", Artifact.SCOPE_RUNTIME);
        lorax("a.lrx", FINE);
        assertThatThrownBy(mojo::execute)
                .hasMessageContainingAll("needs lorax-runtime", "<version>" + execution.getVersion() + "</version>");
    }

    @Test
    @InjectMojo(goal = "generate")
    void runtimeVersionsCompareAsVersions(GenerateMojo mojo) throws Exception {
        lorax("a.lrx", FINE);
        dependOnRuntime("0.0.99", Artifact.SCOPE_COMPILE);
        assertThatThrownBy(mojo::execute).hasMessageContainingAll("the project has 0.0.99", "<dependency>");
        dependOnRuntime("0.10.0-SNAPSHOT", Artifact.SCOPE_PROVIDED);
        mojo.execute();
        assertThat(generated("A.java")).exists();
    }

    @Test
    @InjectMojo(goal = "generate")
    @MojoParameter(name = "dialect", value = "modern")
    void anUnknownDialectGetsTheKnownOnes(GenerateMojo mojo) {
        assertThatThrownBy(mojo::execute).hasMessageContainingAll("`modern`", "standard, strict, classic");
    }

    @Test
    @InjectMojo(goal = "generate")
    @MojoParameter(name = "encoding", value = "UTF 9")
    void anUnknownEncodingIsNamed(GenerateMojo mojo) {
        assertThatThrownBy(mojo::execute).hasMessageStartingWith("There is no encoding `UTF 9`");
    }

    @Test
    @InjectMojo(goal = "generate")
    void aFileInTheWayIsNamedAndKept(GenerateMojo mojo) throws Exception {
        Path source = lorax("a.lrx", FINE);
        Path theirs = write("target/generated-sources/lorax/A.java", "class A {}");
        assertThatThrownBy(mojo::execute).hasMessageContaining(source.toString());
        verify(log).error(startsWith(source + ":[1,1] this file becomes " + theirs));
        assertThat(theirs).hasContent("class A {}");
    }

    @Test
    @InjectMojo(goal = "generate")
    void onlyAJavaFromBefore17DrawsAWarning(GenerateMojo mojo) throws Exception {
        lorax("a.lrx", FINE);
        for (String level : List.of("1.8", "11", "17", "25")) {
            project.getProperties().setProperty("maven.compiler.source", level);
            mojo.execute();
        }
        verify(log, times(2)).warn(startsWith("Lorax writes Java 17"));
    }

    @Test
    @InjectMojo(goal = "generate")
    void editorsDroppingsAreNoSources(GenerateMojo mojo) throws Exception {
        lorax(".#a.lrx", "lock");
        lorax("._a.lrx", "resource fork");
        lorax("a.lrx~", "backup");
        mojo.execute();
        verify(log).info(startsWith("No Lorax sources"));
    }
}
