package dev.lorax.tests.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunGoalIT {
    private static Project project;

    @BeforeAll
    static void create(@TempDir Path folder) {
        project = Project.create(folder.resolve("programs"))
                .lorax(
                        "tools/echo_all.lrx",
                        "void main(list<string> args) { println(args, readline(), readfile(\"note\")); }")
                .lorax("crash.lrx", "int main() {\n  tree<int> t;\n  return t@;\n}")
                .write("note", " from a file");
    }

    @Test
    void aProgramIsCompiledAndGetsArgumentsAndInput() throws Exception {
        ProcessBuilder maven = Toolchain.mavenCommand(
                project.folder(),
                "",
                "-q",
                "lorax:run",
                "-Dlorax.program=echo_all.lrx",
                "-Dlorax.args=one 'two words'");
        assertThat(Finished.run(maven, "typed\n").succeeded().output())
                .contains("{\"one\", \"two words\"}typed from a file\n");
    }

    @Test
    void aFaultNamesItsLineAndFailsTheBuild() throws Exception {
        assertThat(Toolchain.maven(project.folder(), "lorax:run", "-Dlorax.program=Crash")
                        .failed()
                        .output())
                .contains("crash.lrx:3", "Crash ended with exit status 70");
    }

    @Test
    void ofSeveralModulesOneRunsItsProgram(@TempDir Path folder) throws Exception {
        Reactor reactor = new Reactor(folder);
        reactor.module("library")
                .lorax("words.lrx", "string hello() { return \"app ran\"; }")
                .lorax("main.lrx", "void main() { println(\"library ran\"); }")
                .lorax("tool.lrx", "void main() { println(\"tool ran\"); }");
        reactor.module("app").dependsOn("library").lorax("main.lrx", "void main() { println(Words.hello()); }");
        reactor.module("skipped").options("<skip>true</skip>");

        assertThat(runs(reactor, "-pl", "app", "-am")).containsExactly("app ran");
        assertThat(runs(
                        reactor,
                        "-pl",
                        "library,app,skipped",
                        "-T2",
                        "-Dlorax.program=library/src/main/lorax/main.lrx"))
                .containsExactly("library ran");
    }

    private static List<String> runs(Reactor reactor, String... options) throws Exception {
        String[] arguments = Stream.concat(Stream.of("compile", "lorax:run"), Stream.of(options))
                .toArray(String[]::new);
        return reactor.maven(arguments)
                .succeeded()
                .output()
                .lines()
                .filter(line -> line.endsWith(" ran"))
                .toList();
    }

    @Test
    void helpDescribesTheGoalsAndTheirOptions() throws Exception {
        assertThat(Toolchain.maven(project.folder(), "lorax:help", "-Ddetail")
                        .succeeded()
                        .output())
                .contains(
                        "lorax:generate-test", "lorax:debug-info", "lorax:run", "Makes a Lorax warning fail the build");
    }
}
