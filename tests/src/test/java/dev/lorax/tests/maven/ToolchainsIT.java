package dev.lorax.tests.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds with a JDK of another version than Maven's, if one is installed beside it. */
class ToolchainsIT {
    private static final String RELEASE = "<maven.compiler.release>17</maven.compiler.release>";
    private static final String PROGRAM = "void main() { println(\"%s runs on \", Runtime.version().feature()); }";

    /** A method from Java 18. */
    private static final String LATER_API = "int half() { return Math.ceilDiv(7, 2); }";

    private static Reactor reactor;
    private static int version;
    private static String log;

    @BeforeAll
    static void build(@TempDir Path folder) throws Exception {
        Optional<Path> other = otherJdk();
        assumeTrue(other.isPresent(), "there is only one JDK");
        version = versionOf(other.get());
        reactor = new Reactor(folder);
        String wanted = "<version>" + version + "</version>";
        reactor.module("by-plugin").inPom("</plugins>", """
                  <plugin>
                    <artifactId>maven-toolchains-plugin</artifactId><version>3.2.0</version>
                    <configuration><toolchains><jdk>%s</jdk></toolchains></configuration>
                    <executions><execution><goals><goal>toolchain</goal></goals></execution></executions>
                  </plugin>
                </plugins>""".formatted(wanted));
        String byCompiler = "<jdkToolchain>" + wanted + "</jdkToolchain><compilerArgs>";
        reactor.module("by-compiler").inPom("<compilerArgs>", byCompiler);
        reactor.module("by-path")
                .inPom(
                        "<compilerArgs>",
                        "<fork>true</fork><executable>" + other.get() + "/bin/javac</executable><compilerArgs>");
        for (String name : List.of("by-plugin", "by-compiler", "by-path")) {
            reactor.module(name)
                    .inPom(RELEASE, RELEASE.replace("17", String.valueOf(version)))
                    .lorax("a.lrx", PROGRAM.formatted(name))
                    .inPom("<!--executions-->", """
                            <execution><id>run</id><phase>test-compile</phase><goals><goal>run</goal></goals></execution>
                            <!--executions-->""");
        }
        reactor.module("by-plugin")
                .execution("tests", "generate-test", "")
                .write("src/test/lorax/probe.lrx", "void f() { A.main(); }");
        // The newer JDK is the toolchain or Maven's own.
        int newest = Math.max(version, versionOf(Toolchain.jdk()));
        reactor.module("test-release")
                .inPom("<compilerArgs>", version == newest ? byCompiler : "<compilerArgs>")
                .inPom(RELEASE, RELEASE + "<maven.compiler.testRelease>" + newest + "</maven.compiler.testRelease>")
                .execution("tests", "generate-test", "")
                .java("B.java", "class B {}")
                .write("src/test/lorax/probe.lrx", LATER_API);
        reactor.module("later-api")
                .inPom("<compilerArgs>", byCompiler)
                .inPom(RELEASE, version == 17 ? "" : RELEASE)
                .lorax("a.lrx", LATER_API);
        new Project(folder).write("toolchains.xml", """
                <toolchains><toolchain>
                  <type>jdk</type><provides>%s</provides><configuration><jdkHome>%s</jdkHome></configuration>
                </toolchain></toolchains>""".formatted(wanted, other.get()));
        log = reactor.maven("--fail-at-end", "--toolchains", "toolchains.xml", "test-compile")
                .failed()
                .output();
    }

    private static Optional<Path> otherJdk() throws IOException {
        Path own = Toolchain.jdk().toRealPath();
        try (Stream<Path> homes = Files.list(own.getParent())) {
            for (Path home : homes.sorted().toList()) {
                if (versionOf(home) >= 17 && versionOf(home) != versionOf(own)) {
                    return Optional.of(home);
                }
            }
        }
        return Optional.empty();
    }

    private static int versionOf(Path home) throws IOException {
        Path release = home.resolve("release");
        boolean isJdk = Files.exists(home.resolve("bin/javac")) && Files.exists(release);
        Matcher found = Pattern.compile("JAVA_VERSION=\"(\\d+)").matcher(isJdk ? Files.readString(release) : "");
        return found.find() ? Integer.parseInt(found.group(1)) : 0;
    }

    @Test
    void aProgramRunsOnTheJdkThatCompiledIt() {
        assertThat(log)
                .contains(
                        "by-plugin runs on " + version, "by-compiler runs on " + version, "by-path runs on " + version);
    }

    @Test
    void testsCallTheClassesOfThatJdk() {
        assertThat(reactor.module("by-plugin").file("target/test-classes/Probe.class"))
                .as(log)
                .exists();
    }

    @Test
    void testsHaveTheApiOfTheirOwnRelease() {
        assertThat(reactor.module("test-release").file("target/test-classes/Probe.class"))
                .as(log)
                .exists();
    }

    @Test
    void whatJavacWouldNotOfferIsALoraxError() {
        assertThat(log)
                .contains("on project later-api: Lorax found 1 error", "`Math` has no `ceilDiv`")
                .doesNotContain("COMPILATION ERROR");
    }
}
