package dev.lorax.tests.maven;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jdi.Location;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One module of Java and all five languages, and a second module that has only its jar. */
class LanguagesIT {
    private static final String CHAINS = """
            (* Builds a chain of nodes that counts down. *)
            func chain<node<int>>(int length) {
                node<int> top = [[], length];
                if (length > 1) top <<+ chain(length - 1);
                return top;
            }

            print(chain(2));
            """;
    private static final String SUMS = """
            dialect proposal;

            sum(tree) {
                total = tree @ 0;
                for (child in children(tree)) total = total + sum(child);
                return total;
            }
            """;
    private static final String MIRRORS = """
            ;; Exchanges siblings and children.
            (define (mirror t)
              (if (leaf? t)
                  leaf
                  (tree (elm t) (mirror (cld t)) (mirror (sib t)))))
            """;
    private static final String LABELS = """
            _include "_marks.lr"

            def label{name value}{
                def text name + mark
                return text + value
            }
            """;
    private static final String REPORT = """
            import dev.lorax.runtime.Forest;

            int twice(int n) { return 2 * n; }

            void main() {
                println(Sums.sum(Chains.chain(3)));
                Forest<int> row = Mirrors.mirror(Forest.from(Chains.chain(2)));
                println(Labels.label("second", row.sibling().element()));
                print(Bridge.all());
            }
            """;
    private static final String BRIDGE = """
            package mix;

            public final class Bridge {
                private Bridge() {}

                public static Object all() {
                    dev.lorax.runtime.IntTree chain = Chains.chain(4);
                    dev.lorax.runtime.Forest<Integer> row = Mirrors.mirror(dev.lorax.runtime.Forest.from(chain));
                    return Labels.label("all", Report.twice(Sums.sum(chain)) + row.height());
                }
            }
            """;

    private static final String RUN = "dev.lorax:lorax-maven-plugin:" + Repository.VERSION + ":run";

    private static Project library;
    private static Project user;
    private static String output;

    @BeforeAll
    static void build(@TempDir Path folder) throws Exception {
        Reactor reactor = new Reactor(folder);
        library = reactor.module("library")
                .execution("maps", "debug-info", "")
                .lorax("mix/chains.tpp", CHAINS)
                .lorax("mix/sums.lrx", SUMS)
                .lorax("mix/mirrors.gt", MIRRORS)
                .lorax("mix/labels.lr", LABELS)
                .lorax("mix/_marks.lr", "def mark \"=\"")
                .lorax("mix/report.lrx", REPORT)
                .java("mix/Bridge.java", BRIDGE);
        user = reactor.module("user")
                .dependsOn("library")
                .options("<dialect>proposal</dialect>")
                .lorax("untyped.lrx", "main() { print(mix.Sums.sum(mix.Chains.chain(5))); }")
                .lorax(
                        "typed.lrx",
                        "dialect standard; import mix.Chains; void main() { tree<int> t = Chains.chain(2); print(t); }")
                .lorax("distant.lrx", """
                        dialect standard;
                        import dev.lorax.runtime.Forest;
                        void main() { print(mix.Labels.label("next", mix.Mirrors.mirror(Forest.list({1, 2})).sibling().element() + 1)); }
                        """)
                .java(
                        "Plain.java",
                        "class Plain { public static void main(String[] args) { System.out.print(mix.Sums.sum(mix.Chains.chain(1))); } }")
                .lorax("greeting.tpp", "print((\"from\", \"Tree++\"));");
        String jar = "org.apache.maven.plugins:maven-jar-plugin:3.5.1:jar";
        String sources = "org.apache.maven.plugins:maven-source-plugin:3.4.0:jar-no-fork";
        output = reactor.maven("process-classes", jar, sources, RUN, "-Dlorax.program=greeting.tpp")
                .succeeded()
                .output();
    }

    @Test
    void javaAndLoraxCallAllBeforeAnythingIsCompiled() throws Exception {
        assertThat(library.run("mix.Report")).isEqualTo("6\nsecond=1\nall=21");
    }

    @Test
    void anotherModuleCallsAllInTheirJar() throws Exception {
        String jar = "../library/target/library-1.jar";
        assertThat(user.run("Untyped", jar)).isEqualTo("15");
        assertThat(user.run("Typed", jar)).isEqualTo("2[1]");
        assertThat(user.run("Distant", jar)).isEqualTo("next=3");
        assertThat(user.run("Plain", jar)).isEqualTo("1");
    }

    @Test
    void theRunGoalStartsAnyLanguage() {
        assertThat(output).contains("(\"from\", \"Tree++\")\n");
    }

    @Test
    void theRunGoalStartsAFileOfValsByName(@TempDir Path folder) throws Exception {
        Reactor reactor = new Reactor(folder);
        reactor.module("both")
                .lorax("loud.gt", "(val n (print 4711))")
                .lorax("only.lrx", "void main() { println(1234); }");

        assertThat(reactor.maven(RUN).succeeded().output()).contains("1234\n").doesNotContain("4711\n");
        assertThat(reactor.maven(RUN, "-Dlorax.program=loud.gt").succeeded().output())
                .contains("4711\n");
    }

    @Test
    void theSourcesJarHoldsEveryLanguage() throws Exception {
        try (ZipFile jar =
                new ZipFile(library.file("target/library-1-sources.jar").toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName))
                    .contains(
                            "mix/chains.tpp",
                            "mix/sums.lrx",
                            "mix/mirrors.gt",
                            "mix/labels.lr",
                            "mix/_marks.lr",
                            "mix/Chains.java");
        }
    }

    @Test
    void aDebuggerWorksInTreePlusPlusLines() throws Exception {
        try (Debugger debugger = new Debugger(library.classPath(), "mix.Chains")) {
            assertThat(debugger.runTo(8).method().name()).isEqualTo("main");
            Location breakpoint = debugger.runTo(3);
            assertThat(breakpoint.sourcePath())
                    .isEqualTo(Path.of("mix/chains.tpp").toString());
            assertThat(debugger.variable("length")).isEqualTo("2");
            assertThat(debugger.stepOver().lineNumber()).isEqualTo(4);
        }
    }

    @Test
    void aDebuggerWorksInGrootAndLeftwriteLines() throws Exception {
        try (Debugger debugger = new Debugger(library.classPath(), "mix.Report", "mix.Mirrors")) {
            assertThat(debugger.runTo(5).sourcePath())
                    .isEqualTo(Path.of("mix/mirrors.gt").toString());
        }
        try (Debugger debugger = new Debugger(library.classPath(), "mix.Report", "mix.Labels")) {
            assertThat(debugger.runTo(5).sourcePath())
                    .isEqualTo(Path.of("mix/labels.lr").toString());
            assertThat(debugger.variable("text")).contains("second=");
        }
    }

    @Test
    void aDebuggerWorksInTheLinesOfAnUntypedFunction() throws Exception {
        try (Debugger debugger = new Debugger(library.classPath(), "mix.Report", "mix.Sums")) {
            assertThat(debugger.runTo(6).sourcePath())
                    .isEqualTo(Path.of("mix/sums.lrx").toString());
            assertThat(debugger.variable("total")).isEqualTo("1");
        }
    }
}
