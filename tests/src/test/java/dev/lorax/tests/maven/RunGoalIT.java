package dev.lorax.tests.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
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
    void modulesWithoutAProgramArePassedOver(@TempDir Path folder) throws Exception {
        Reactor reactor = new Reactor(folder);
        reactor.module("library").lorax("words.lrx", "string hello() { return \"hello from afar\"; }");
        reactor.module("app").dependsOn("library").lorax("app.lrx", "void main() { println(Words.hello()); }");
        assertThat(reactor.maven("compile", "lorax:run", "-pl", "app", "-am")
                        .succeeded()
                        .output())
                .contains("hello from afar");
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
