package dev.lorax.tests.maven;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jdi.Location;
import java.io.BufferedReader;
import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DebugInfoIT {
    private static final String PROGRAM = """
            record Item(string name, int price);

            int total(tree<Item> basket) {
                int sum = 0;
                for (item in basket) {
                    int price = item@.price;

                    // Tax is included.
                    sum += price;
                }
                return sum;
            }

            void main() {
                var doubled = map({total(Item("tea", 3)[Item("jam", 4)])}, amount -> {
                    int twice = amount * 2;
                    return twice;
                });
                println(doubled);
            }
            """;

    private static Project project;

    @BeforeAll
    static void build(@TempDir Path folder) throws Exception {
        project = Project.create(folder.resolve("debugged"))
                .execution("maps", "debug-info", "")
                .lorax("shop/till.lrx", PROGRAM)
                .lorax("native/my-app/tool.lrx", "void main() {\n    println(1);\n}")
                .lorax("org.acme/2d/tool.lrx", "void main() {\n    println(2);\n}")
                .lorax("shop/untyped.lrx", """
dialect proposal;
twice(n) { return n + n; }
main() { print(twice(1), twice("a")); }
""")
                .lorax("shop/choices.lrx", """
                        enum Side { Left, Right }
                        enum Op { Num(int value), Add }
                        void main() {
                            switch (Right) {
                                case Left -> println(0);
                                case Right -> println(1);
                            }
                            if (Num(7) instanceof Num(n)) {
                                println(n);
                            }
                        }
                        """)
                .lorax("shop/greeter.lr", "_include \"parts/_words.lr\"\ngreet{}")
                .lorax("shop/parts/_words.lr", "\n\ndef greet{} {\n    ptln{1}\n}")
                .java("shop/Plain.java", "package shop; class Plain {}")
                .write("src/test/java/shop/PlainTest.java", "package shop; class PlainTest {}");
        Toolchain.maven(project.folder(), "test-compile").succeeded();
    }

    @Test
    void aDebuggerWorksInLoraxLinesAndNames() throws Exception {
        try (Debugger debugger = new Debugger(project.classPath(), "shop.Till")) {
            Location breakpoint = debugger.runTo(6);
            assertThat(breakpoint.sourcePath())
                    .isEqualTo(Path.of("shop/till.lrx").toString());
            assertThat(breakpoint.lineNumber()).isEqualTo(6);
            assertThat(breakpoint.sourceName("Java")).isEqualTo("Till.java");

            assertThat(debugger.stepOver().lineNumber()).isEqualTo(9);
            assertThat(debugger.variable("price")).isEqualTo("3");

            debugger.runTo(11);
            assertThat(debugger.variable("sum")).isEqualTo("7");
            assertThat(debugger.runTo(16).method().name()).startsWith("lambda$");
        }
    }

    @Test
    void aClassInTheSecondMetadataFormatIsMapped() throws Exception {
        assertThat(project.file("target/generated-sources/lorax/shop/Untyped.java"))
                .content()
                .contains("version = 2");
        try (Debugger debugger = new Debugger(project.classPath(), "shop.Untyped")) {
            assertThat(debugger.runTo(2).method().name()).isEqualTo("twice");
        }
    }

    @Test
    void stepsPassOverTheClassesOfEnumsAndSwitches() throws Exception {
        assertThat(project.file("target/classes/shop/Choices$1.class")).exists();
        try (Debugger debugger = new Debugger(project.classPath(), "shop.Choices")) {
            debugger.runTo(4);
            assertThat(debugger.stepOver().lineNumber()).isEqualTo(6);
            debugger.runTo(9);
            assertThat(debugger.variable("n")).isEqualTo("7");
        }
    }

    @Test
    void aMapNamesAnIncludedFile() throws Exception {
        try (Debugger debugger = new Debugger(project.classPath(), "shop.Greeter")) {
            assertThat(debugger.runTo(4).sourcePath())
                    .isEqualTo(Path.of("shop/parts/_words.lr").toString());
        }
        assertThat(project.file("target/lorax-jdb/shop/_words.lr")).content().contains("def greet");
    }

    @ParameterizedTest
    @CsvSource({"native_.my_app.Tool, native/my-app/tool.lrx", "org.acme._2d.Tool, org.acme/2d/tool.lrx"})
    void aMapNamesTheRealFolderWhereThePackageDiffers(String className, Path source) throws Exception {
        try (Debugger debugger = new Debugger(project.classPath(), className)) {
            assertThat(debugger.runTo(2).sourcePath()).isEqualTo(source.toString());
        }
    }

    @Test
    void jdbListsASourceWhoseFolderIsNotItsPackage() throws Exception {
        String jdb = Toolchain.jdk().resolve("bin/jdb").toString();
        String sources = "src/main/lorax" + File.pathSeparator + "target/lorax-jdb";
        Process process = new ProcessBuilder(
                        jdb, "-sourcepath", sources, "-classpath", project.classPath(), "native_.my_app.Tool")
                .directory(project.folder().toFile())
                .redirectErrorStream(true)
                .start();
        CompletableFuture.delayedExecutor(1, TimeUnit.MINUTES).execute(process::destroyForcibly);
        StringBuilder session = new StringBuilder();
        try (PrintWriter keys = new PrintWriter(process.outputWriter(), true);
                BufferedReader screen = process.inputReader()) {
            keys.println("stop at native_.my_app.Tool:2");
            keys.println("run");
            for (String line = screen.readLine(); line != null; line = screen.readLine()) {
                session.append(line).append('\n');
                if (line.contains("line=2")) {
                    keys.println("list");
                    keys.println("quit");
                }
            }
        }
        assertThat(session).contains("println(1);");
    }

    @Test
    void nestedClassesHaveAMapAndJavaClassesNone() throws Exception {
        Map<String, String> files = Snapshot.contents(project.folder());
        assertThat(files.get("target/classes/shop/Till$Item.class")).contains("*S Lorax", "shop/till.lrx", "*L\n1#1:");
        assertThat(files.get("target/classes/shop/Plain.class")).doesNotContain("SMAP");
    }

    @Test
    void aSecondBuildChangesNothing() throws Exception {
        Map<String, String> contents = Snapshot.contents(project.folder());
        Map<String, String> dates = Snapshot.dates(project.folder());
        assertThat(Toolchain.maven(project.folder(), "test-compile").succeeded().output())
                .contains("No class file lacks its source map")
                .doesNotContain("Compiling ");
        assertThat(Snapshot.contents(project.folder())).isEqualTo(contents);
        assertThat(Snapshot.dates(project.folder())).isEqualTo(dates);
    }
}
