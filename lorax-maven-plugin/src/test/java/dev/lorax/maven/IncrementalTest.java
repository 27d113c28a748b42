package dev.lorax.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.clearInvocations;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mockingDetails;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.api.plugin.testing.MojoParameter;
import org.apache.maven.api.plugin.testing.MojoTest;
import org.apache.maven.plugin.MojoExecutionException;
import org.junit.jupiter.api.Test;

@MojoTest
class IncrementalTest extends MojoFixture {
    private static final String RECEIPT = "target/maven-status/lorax-maven-plugin/generate/default.receipt";

    @Test
    @InjectMojo(goal = "generate")
    void contentCountsAndDatesDoNot(GenerateMojo mojo) throws Exception {
        Path source = lorax("a.lrx", FINE);
        FileTime date = FileTime.fromMillis(1_000_000);
        assertThat(transpiles(mojo)).isTrue();
        Files.setLastModifiedTime(source, date);
        assertThat(transpiles(mojo)).isFalse();
        Files.setLastModifiedTime(lorax("a.lrx", FINE.replace('1', '2')), date);
        assertThat(transpiles(mojo)).isTrue();
        assertThat(generated("A.java")).content().contains("return 2;");
    }

    @Test
    @InjectMojo(goal = "generate")
    void javaSourcesCountAndWhatWasCompiledFromThemDoesNot(GenerateMojo mojo) throws Exception {
        lorax("a.lrx", FINE);
        mojo.execute();
        write("src/main/java/B.java", "class B {}");
        assertThat(transpiles(mojo)).isTrue();
        write("target/classes/B.class", "");
        project.addCompileSourceRoot(write("target/generated-sources/annotations/C.java", "")
                .getParent()
                .toString());
        assertThat(transpiles(mojo)).isFalse();
    }

    @Test
    @InjectMojo(goal = "generate")
    void aClassFollowsItsSourceIntoAnotherLanguage(GenerateMojo mojo) throws Exception {
        Path source = lorax("a.lrx", "int n;");
        mojo.execute();
        Path compiled = write("target/classes/A$LoraxOrigin.class", "");

        Path renamed = Files.move(source, source.resolveSibling("a.tpp"));
        mojo.execute();
        assertThat(generated("A.java")).content().contains("a.tpp").doesNotContain("a.lrx");
        assertThat(compiled).doesNotExist();

        Files.delete(renamed);
        mojo.execute();
        assertThat(generated("A.java")).doesNotExist();
    }

    @Test
    @InjectMojo(goal = "generate")
    void anUntypedFileFollowsItsCallers(GenerateMojo mojo) throws Exception {
        lorax("maths.lrx", "dialect proposal; twice(n) { return n + n; }");
        lorax("a.lrx", "int n = Maths.twice(1);");
        Path caller = lorax("b.lrx", "double d = Maths.twice(double(1));");
        mojo.execute();
        assertThat(generated("Maths.java")).content().contains("(int n)", "(double n)");

        Files.delete(caller);
        mojo.execute();
        assertThat(generated("Maths.java")).content().contains("(int n)").doesNotContain("(double n)");
    }

    @Test
    @InjectMojo(goal = "generate")
    void aFileFollowsWhatItIncludesFromOutsideTheRoots(GenerateMojo mojo) throws Exception {
        lorax("a.lr", "_include \"../../../common/word.lr\"");
        write("common/word.lr", "ptln{\"oak\"}");
        assertThat(transpiles(mojo)).isTrue();
        assertThat(transpiles(mojo)).isFalse();
        write("common/word.lr", "ptln{\"elm\"}");
        assertThat(transpiles(mojo)).isTrue();
        assertThat(generated("A.java")).content().contains("elm").doesNotContain("oak");
    }

    @Test
    @InjectMojo(goal = "generate")
    void aFragmentGetsNoClassAndItsIncluderFollowsIt(GenerateMojo mojo) throws Exception {
        lorax("a.lr", "_include \"_word.lr\"");
        lorax("_word.lr", "ptln{\"oak\"}");
        mojo.execute();
        lorax("_word.lr", "ptln{\"elm\"}");
        mojo.execute();
        assertThat(generated("A.java")).content().contains("elm");
        assertThat(generated("A.java").getParent().toFile().list()).containsExactly("A.java");
    }

    @Test
    @InjectMojo(goal = "generate")
    void editedAndDeletedOutputIsRestored(GenerateMojo mojo) throws Exception {
        lorax("a.lrx", FINE);
        mojo.execute();
        String java = Files.readString(generated("A.java"));
        Files.writeString(generated("A.java"), "");
        mojo.execute();
        assertThat(generated("A.java")).hasContent(java);
        Files.delete(generated("A.java"));
        mojo.execute();
        assertThat(generated("A.java")).hasContent(java);
    }

    @Test
    @InjectMojo(goal = "generate")
    void aReceiptCutShortAnywhereIsNotTrusted(GenerateMojo mojo) throws Exception {
        lorax("a.lrx", WARNED);
        mojo.execute();
        byte[] whole = Files.readAllBytes(folder.resolve(RECEIPT));
        for (int length = 0; length < whole.length; length += 23) {
            Files.write(folder.resolve(RECEIPT), Arrays.copyOf(whole, length));
            assertThat(transpiles(mojo)).as("%d bytes", length).isTrue();
        }
    }

    @Test
    @InjectMojo(goal = "generate")
    void staleOutputGoesEvenWithoutAReceipt(GenerateMojo mojo) throws Exception {
        Path source = lorax("a.lrx", FINE);
        mojo.execute();
        Path theirs = write("target/generated-sources/lorax/B.java", "class B {}");
        Files.delete(source);
        Files.delete(folder.resolve(RECEIPT));
        mojo.execute();
        assertThat(generated("A.java")).doesNotExist();
        assertThat(theirs).exists();
    }

    @Test
    @InjectMojo(goal = "generate")
    void aBuildThatStopsHalfwayLeavesNothingStale(GenerateMojo mojo) throws Exception {
        lorax("first.lrx", FINE);
        mojo.execute();
        Path written = lorax("a.lrx", FINE);
        lorax("z/b.lrx", FINE);
        Path obstacle = write("target/generated-sources/lorax/z", "a file where a folder must go");
        assertThatThrownBy(mojo::execute)
                .isInstanceOf(MojoExecutionException.class)
                .hasMessageEndingWith(obstacle.toString());
        assertThat(generated("A.java")).exists();

        Files.delete(obstacle);
        Files.delete(written);
        mojo.execute();
        assertThat(generated("A.java")).doesNotExist();
        assertThat(generated("z/B.java")).exists();
    }

    @Test
    @InjectMojo(goal = "generate")
    void aFileThatSomeonePutInPlaceOfOursIsKept(GenerateMojo mojo) throws Exception {
        Path source = lorax("a.lrx", FINE);
        mojo.execute();
        Files.delete(source);
        Files.writeString(generated("A.java"), "class A {}");
        mojo.execute();
        assertThat(generated("A.java")).hasContent("class A {}");
    }

    @Test
    @InjectMojo(goal = "generate")
    void whatARunFromTheCommandLineWroteIsClearedUpToo(GenerateMojo mojo) throws Exception {
        lorax("a.lrx", FINE);
        mojo.execute();
        Path source = lorax("b.lrx", FINE);
        doReturn("default-cli").when(execution).getExecutionId();
        mojo.execute();
        Files.delete(source);
        doReturn("default").when(execution).getExecutionId();
        mojo.execute();
        assertThat(generated("A.java")).exists();
        assertThat(generated("B.java")).doesNotExist();
    }

    @Test
    void anExecutionThatStoppedHalfwayBlocksNoOther(
            @InjectMojo(goal = "generate") GenerateMojo main,
            @InjectMojo(goal = "generate-test")
                    @MojoParameter(
                            name = "outputDirectory",
                            value = "${project.build.directory}/generated-sources/lorax")
                    GenerateTestMojo tests)
            throws Exception {
        lorax("a.lrx", FINE);
        main.execute();
        write("src/test/lorax/z/b.lrx", FINE);
        write("target/generated-sources/lorax/z", "a file where a folder must go");
        assertThatThrownBy(tests::execute).isInstanceOf(MojoExecutionException.class);

        lorax("a.lrx", FINE.replace('1', '2'));
        main.execute();
        assertThat(generated("A.java")).content().contains("return 2;");
    }

    @Test
    @InjectMojo(goal = "generate")
    void theJavaReleaseCounts(GenerateMojo mojo) throws Exception {
        lorax("a.lrx", FINE);
        project.getProperties().setProperty("maven.compiler.release", "17");
        mojo.execute();
        project.getProperties().setProperty("maven.compiler.release", "21");
        assertThat(transpiles(mojo)).isTrue();
    }

    private boolean transpiles(GenerateMojo mojo) throws Exception {
        clearInvocations(log);
        mojo.execute();
        return mockingDetails(log).getInvocations().stream()
                .anyMatch(call -> String.valueOf(call.<Object>getArgument(0)).startsWith("Transpiled"));
    }
}
