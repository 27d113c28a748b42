package dev.lorax.tests.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Packages the README's POM under maven-build-cache-extension, edits Lorax files, and packages it again. */
class BuildCacheIT {
    /** The extension needs Maven 3.9. */
    private static final String MAVEN = "3.9.16";

    private static Reactor reactor;
    private static final List<String> logs = new ArrayList<>();

    @BeforeAll
    static void build(@TempDir Path folder) throws Exception {
        Path maven = Toolchain.fetchMaven(MAVEN, folder);
        reactor = new Reactor(folder.resolve("reactor"));
        for (String name : List.of("main-edited", "test-edited", "untouched")) {
            reactor.module(name)
                    .write("pom.xml", Project.pomOf("README.md", name))
                    .lorax("word.lrx", "void main() { print(\"old\"); }")
                    .write("src/test/lorax/before.lrx", "");
        }
        reactor.module("user").dependsOn("untouched");
        reactor.module("unwatched").lorax("a.lrx", "");
        new Project(reactor.folder()).write(".mvn/extensions.xml", """
                <extensions><extension>
                  <groupId>org.apache.maven.extensions</groupId>
                  <artifactId>maven-build-cache-extension</artifactId><version>1.2.0</version>
                </extension></extensions>""");
        String[] arguments = {"-Dmaven.build.cache.location=" + folder.resolve("cache"), "clean", "package"};
        ProcessBuilder command = Toolchain.mavenCommand(maven, reactor.folder(), "", arguments);

        logs.add(Finished.run(command, "").succeeded().output());
        reactor.module("main-edited").lorax("word.lrx", "void main() { print(\"new\"); }");
        reactor.module("test-edited").write("src/test/lorax/after.lrx", "");
        reactor.module("user").java("B.java", "class B {}").lorax("a.lrx", "void f() { Word.main(); }");
        logs.add(Finished.run(command, "").succeeded().output());
    }

    @Test
    void anEditReachesTheJar() throws Exception {
        Project project = reactor.module("main-edited");
        String classPath = project.file("target/main-edited-1.jar") + File.pathSeparator + project.classPath();
        assertThat(Toolchain.java("-cp", classPath, "Word").output()).isEqualTo("new");
    }

    @Test
    void anEditAmongTheTestsIsBuilt() {
        assertThat(reactor.module("test-edited").file("target/test-classes/After.class"))
                .exists();
    }

    @Test
    void anUntouchedModuleIsRestoredAndCanBeCalled() {
        assertThat(logs.get(1)).contains("restoring com.acme:untouched from cache");
        assertThat(reactor.module("user").file("target/classes/A.class")).exists();
    }

    @Test
    void onlyAPomThatHidesItsFolderDrawsAWarning() {
        assertThat(logs.get(0))
                .containsOnlyOnce("The build cache does not watch")
                .containsSubsequence("@ unwatched", "Put <sourceDirectory>src/main/lorax</sourceDirectory>");
    }
}
