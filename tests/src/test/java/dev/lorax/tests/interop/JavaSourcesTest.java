package dev.lorax.tests.interop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.tests.harness.Case;
import dev.lorax.tests.harness.Harness;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Surroundings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnJre;
import org.junit.jupiter.api.condition.JRE;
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
    void aJavaSourceBringsInTheLoraxFilesThatItUses() throws IOException {
        Files.writeString(folder.resolve("Helper.java"), """
                import maths.*;
                class Helper { // Broken is not used, nor is "Broken".
                    static Geo.Point origin() { return new Geo.Point(Deeper.five() + Small.one()); }
                }
                """);
        Files.writeString(folder.resolve("Deeper.java"), "class Deeper { static int five() { return Far.five; } }");
        Map<String, String> unrequested = Map.of(
                "Geo", "record Point(int x);",
                "Far", "int five = 5;",
                "Small", "package maths; int one() { return 1; }",
                "Broken", "not Lorax");
        Surroundings.Finder finder = (from, packageName, name) ->
                unrequested.containsKey(name) ? new SourceFile(name + ".lrx", null, unrequested.get(name)) : null;
        SourceFile main =
                new SourceFile("main.lrx", null, "int main() { print(Math.abs(1), Helper.origin().x); } // out: 16");
        new Case(List.of(main), new Surroundings(finder, List.of(folder), UTF_8, Harness.PLAIN.classPath())).verify();
    }

    @Test
    void aModuleNeedsOnlyTheRuntime() throws IOException {
        Project project = new Project(folder)
                .with("app/main.lrx", "tree<int> shown;" + CALL)
                .with("module-info.java", "module app { requires dev.lorax.runtime; exports app; }")
                .with("app/Helper.java", "package app; class Helper { static int one() { return 1; } }");
        assertThat(project.build().resolve("module-info.class")).exists();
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
                .contains("main.lrx:1:21: ", "Helper.java")
                .containsOnlyOnce("error:");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "class Helper {\n static Count one() { return null; } }",
                "class Helper {\n static List<String> one() { return null; } }",
                "class Helper {\r\n static int one(Count... counts) { return 1; } }",
                "class Helper { static void a() {} }\n static int one() { return 1; } }",
                "\n@Data class Helper {}",
                "class Helper\n extends Base {}"
            })
    void aMistakeThatHidesAMemberIsBlamedOnTheJavaFile(String java) throws IOException {
        assertThat(new Project(folder)
                        .with("main.lrx", CALL)
                        .with("Helper.java", java)
                        .diagnostics())
                .containsPattern("Helper.java:2:\\d+: error")
                .containsPattern("main.lrx:1:\\d+: note")
                .containsOnlyOnce("error:");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Helper.take(x -> x)",
                "Runnable r = new Helper()",
                "for (x in new Helper()) {}",
                "new Thread(new Helper())",
                "run(new Helper())"
            })
    void aMissingImportIsBlamedWhereItKeepsAValueFromFitting(String use) throws IOException {
        Project project = new Project(folder)
                .with("main.lrx", "void run(Runnable r) {} int main() { " + use + "; }")
                .with("Helper.java", "class Helper implements Task { static void take(UnaryOperator<String> f) {} }");
        assertThat(project.diagnostics())
                .containsPattern("Helper.java:1:\\d+: error")
                .containsOnlyOnce("error:");
    }

    @ParameterizedTest
    @ValueSource(strings = {"new Bean().getName()", "new Bean(1)", "Bean.of()", "new Bean().name"})
    void lombokIsNamed(String use) throws IOException {
        Path lombok = new Project(folder)
                .with("lombok/Data.java", "package lombok; public @interface Data {}")
                .jar();
        Project project = new Project(folder, lombok)
                .with("main.lrx", "int main() { " + use + "; }")
                .with("Bean.java", "@lombok.Data class Bean { private String name; void of() {} }");
        assertThat(project.diagnostics()).contains("Lombok", "`@Data`").containsOnlyOnce("error:");
    }

    @Test
    void aJarMayHideAClassOfJavaLang() throws IOException {
        Path library = new Project(folder)
                .with("app/String.java", "package app; public class String { public static int one() { return 1; } }")
                .with("app/Math.java", "package app; public class Math {}")
                .jar();
        new Project(folder, library)
                .with("app/main.lrx", "int main() { print(max(String.one(), 0)); } // out: 1")
                .with("app/unaware.lrx", "int main() { print(max(1, 2)); }")
                .verify();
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
    @EnabledOnJre(JRE.JAVA_25)
    void previewApiIsRefused() throws IOException {
        new Project(folder)
                .with("main.lrx", "int main() { StableValue.of(); } // error")
                .verify();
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
