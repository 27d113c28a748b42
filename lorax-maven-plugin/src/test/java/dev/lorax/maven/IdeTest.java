package dev.lorax.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.contains;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.clearInvocations;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.api.plugin.testing.MojoTest;
import org.apache.maven.plugin.MojoFailureException;
import org.codehaus.plexus.build.BuildContext;
import org.junit.jupiter.api.Test;
import org.mockito.InOrder;

@MojoTest
class IdeTest extends MojoFixture {
    @Test
    @InjectMojo(goal = "generate")
    void aMarkerComesWithAnErrorAndGoesWithIt(GenerateMojo mojo) throws Exception {
        File file = lorax("a.lrx", "int f() {\n  return nothing;\n}").toFile();
        assertThatThrownBy(mojo::execute).isInstanceOf(MojoFailureException.class);
        InOrder order = inOrder(ide);
        order.verify(ide).removeMessages(file);
        order.verify(ide)
                .addMessage(eq(file), eq(2), eq(10), contains("nothing"), eq(BuildContext.SEVERITY_ERROR), any());

        lorax("a.lrx", FINE);
        mojo.execute();
        order.verify(ide).removeMessages(file);
        order.verify(ide, never()).addMessage(any(), anyInt(), anyInt(), any(), anyInt(), any());
    }

    @Test
    @InjectMojo(goal = "generate")
    void aMistakeInJavaIsMarkedOnThePomUntilItIsMended(GenerateMojo mojo) throws Exception {
        Path java = write("src/main/java/B.java", "class B { static Amount one; }");
        lorax("a.lrx", "int f() { return B.one; }");
        assertThatThrownBy(mojo::execute).isInstanceOf(MojoFailureException.class);
        File pom = project.getFile();
        InOrder order = inOrder(ide);
        order.verify(ide)
                .addMessage(eq(pom), eq(1), eq(1), contains(java + ":[1,18]"), eq(BuildContext.SEVERITY_ERROR), any());

        write("src/main/java/B.java", "class B { static int one; }");
        mojo.execute();
        order.verify(ide).removeMessages(pom);
        order.verify(ide, never()).addMessage(any(), anyInt(), anyInt(), any(), anyInt(), any());
    }

    @Test
    @InjectMojo(goal = "generate")
    void warningsAreMarkedAgainWhenNothingIsTranspiled(GenerateMojo mojo) throws Exception {
        File file = lorax("a.lrx", WARNED).toFile();
        mojo.execute();
        mojo.execute();
        verify(ide, times(2)).addMessage(eq(file), eq(2), eq(5), any(), eq(BuildContext.SEVERITY_WARNING), any());
    }

    @Test
    @InjectMojo(goal = "generate")
    void theBuildThatARefreshStartsRefreshesNothing(GenerateMojo mojo) throws Exception {
        when(ide.isIncremental()).thenReturn(true);
        when(ide.hasDelta(any(File.class))).thenReturn(true);
        Path source = lorax("a.lrx", FINE);
        mojo.execute();
        verify(ide).refresh(generated("A.java").toFile());

        clearInvocations(ide);
        mojo.execute();
        verify(ide, never()).refresh(any());

        Files.delete(source);
        mojo.execute();
        verify(ide).refresh(generated("A.java").toFile());
    }

    @Test
    @InjectMojo(goal = "generate-test")
    void theSourceRootIsThereBeforeTheFirstFile(GenerateTestMojo mojo) throws Exception {
        mojo.execute();
        assertThat(project.getTestCompileSourceRoots())
                .containsExactly(
                        folder.resolve("target/generated-test-sources/lorax").toString());
    }

    @Test
    @InjectMojo(goal = "generate-test")
    void aChangeToUncompiledMainCodeReachesTheTests(GenerateTestMojo mojo) throws Exception {
        Path javaRoot = write("src/main/java/B.java", "public class B {}").getParent();
        write("src/test/lorax/probe.lrx", "int f() { return B.one; }");
        assertThatThrownBy(mojo::execute).isInstanceOf(MojoFailureException.class);

        write("src/main/java/B.java", "public class B { public static int one; }");
        when(ide.isIncremental()).thenReturn(true);
        when(ide.hasDelta(javaRoot.toFile())).thenReturn(true);
        mojo.execute();
        assertThat(folder.resolve("target/generated-test-sources/lorax/Probe.java"))
                .exists();
    }

    @Test
    @InjectMojo(goal = "generate")
    void anEditToAnIncludedFileCountsOutsideTheFolders(GenerateMojo mojo) throws Exception {
        lorax("a.lr", "_include \"../../../word.lr\"");
        write("word.lr", "ptln{\"oak\"}");
        mojo.execute();

        when(ide.isIncremental()).thenReturn(true);
        write("word.lr", "ptln{\"elm\"}");
        mojo.execute();
        assertThat(generated("A.java")).content().contains("elm");
    }

    @Test
    @InjectMojo(goal = "generate")
    void withNoDeltaOnlyTheSourceRootIsAdded(GenerateMojo mojo) throws Exception {
        when(ide.isIncremental()).thenReturn(true);
        lorax("a.lrx", FINE);
        mojo.execute();
        assertThat(generated("A.java")).doesNotExist();
        assertThat(project.getCompileSourceRoots()).contains(generated("").toString());
        verify(ide, never()).removeMessages(any());

        Path javaRoot = write("src/main/java/B.java", "class B {}").getParent();
        when(ide.hasDelta(javaRoot.toFile())).thenReturn(true);
        mojo.execute();
        assertThat(generated("A.java")).exists();
    }
}
