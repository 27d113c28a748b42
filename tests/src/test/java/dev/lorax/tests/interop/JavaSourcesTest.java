package dev.lorax.tests.interop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How Java is read: from sources that are not compiled yet, and from classes that are never loaded. */
class JavaSourcesTest {
    private static final String CALL = "int main() { return Helper.one(); }";

    @TempDir
    Path folder;

    @Test
    void noClassIsInitialised() throws IOException {
        Path library = new Project(folder).with("Helper.java", """
                        public class Helper {
                            public static final int ONE = Integer.parseInt(System.getProperty("lorax.loaded", "1"));
                            static { System.setProperty("lorax.loaded", "2"); }
                            public static int one() { return ONE; }
                        }
                        """).jar();
        Project user = new Project(folder, library).with("main.lrx", "int n = Helper.ONE;" + CALL);
        assertThat(user.diagnostics()).isEmpty();
        assertThat(System.getProperty("lorax.loaded")).isNull();
    }

    @Test
    void aModuleDeclarationHidesNothing() throws IOException {
        Project project = new Project(folder)
                .with("app/main.lrx", CALL)
                .with("module-info.java", "module app { requires dev.lorax.runtime; }")
                .with("app/Helper.java", "package app; class Helper { static int one() { return 1; } }");
        assertThat(project.diagnostics()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "class Helper { static int one() { return \"text\"; } }",
                "class Helper { static int one() { return 1 } }",
                "import no.Such; class Helper { static int one() { return 1; } static Such other() {} }",
                "class Helper { static int one() { return 1; } static int one() { return 2; } "
            })
    void errorsInJavaAreLeftToJavac(String java) throws IOException {
        assertThat(new Project(folder)
                        .with("main.lrx", CALL)
                        .with("Helper.java", java)
                        .diagnostics())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "\0 not Java",
                "class Other {}",
                "class Helper extends Helper {}",
                "package elsewhere; class Helper {}"
            })
    void aSourceThatDeclaresNoSuchClassIsNamed(String java) throws IOException {
        assertThat(new Project(folder)
                        .with("main.lrx", CALL)
                        .with("Helper.java", java)
                        .diagnostics())
                .contains("main.lrx:1:21: error", "Helper.java")
                .containsOnlyOnce("error:");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "new Bean().getName()",
                "Bean.builder()",
                "new Bean(\"a\")",
                "new Child().getName()",
                "new Bean().copy()",
                "new Grown().inherited()",
                "Bean.Builder b"
            })
    void whatOnlyAProcessorAddsIsExplained(String use) throws IOException {
        Project project = new Project(folder)
                .with("main.lrx", "int main() { " + use + "; }")
                .with("Data.java", "@interface Data {}")
                .with("Bean.java", "@Data class Bean { private String name; BeanBuilder copy() { return null; } }")
                .with("Child.java", "class Child extends Bean {}")
                .with("Grown.java", "class Grown extends GrownBase {}");
        assertThat(project.diagnostics()).contains("annotation processor").containsOnlyOnce("error:");
    }

    @Test
    void aMissingDependencyIsNamed() throws IOException {
        Path library = new Project(folder)
                .with("lib/Base.java", "package lib; public class Base {}")
                .with("lib/Derived.java", "package lib; public class Derived extends Base {}")
                .with("lib/Maker.java", """
                        package lib;
                        public class Maker {
                            public static Base base() { return null; }
                            public static Derived derived() { return null; }
                            public static int one() { return 1; }
                        }
                        """)
                .build();
        Files.delete(library.resolve("lib/Base.class"));
        String use = "import lib.Maker;\nint main() { %s; }";
        new Project(folder, library)
                .with("main.lrx", use.formatted("Maker.one()"))
                .verify();
        for (String call : new String[] {"var b = Maker.base()", "Maker.derived().hashCode()", "new lib.Derived()"}) {
            assertThat(new Project(folder, library)
                            .with("main.lrx", use.formatted(call))
                            .diagnostics())
                    .as(call)
                    .contains("`lib.Base`, which cannot be found");
        }
    }

    @Test
    void damagedFilesOnTheClassPathGiveErrorsNotCrashes() throws IOException {
        Path jar = Files.writeString(folder.resolve("broken.jar"), "not a jar");
        Path classes = Files.createDirectory(folder.resolve("classes"));
        Files.writeString(classes.resolve("Helper.class"), "not a class");
        assertThat(new Project(folder, jar).with("main.lrx", CALL).diagnostics())
                .contains("main.lrx:1:21: error");
        assertThat(new Project(folder, classes).with("main.lrx", CALL).diagnostics())
                .contains("main.lrx:1:21: error", "Helper.class");
    }
}
