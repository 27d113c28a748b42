package dev.lorax.tests.limits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.cli.javac.Classes;
import dev.lorax.cli.javac.RuntimeJar;
import dev.lorax.tests.harness.Harness;
import dev.lorax.tests.harness.Outcome;
import dev.lorax.tests.harness.Shell;
import dev.lorax.transpiler.JavaFile;
import dev.lorax.transpiler.Request;
import dev.lorax.transpiler.source.SourceFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** One {@code javac} process compiles all the samples, with no more stack than it has inside Maven. */
class WithinLimitsTest {
    /** The default is 1 MiB, of which Maven's own frames take a little. */
    private static final String JAVAC =
            "javac -J-Xss960k -J-XX:TieredStopAtLevel=1 -encoding UTF-8 -g -Xlint:all -Werror";

    @TestFactory
    Stream<DynamicTest> samplesCompileAndRun(@TempDir Path folder) throws IOException, InterruptedException {
        List<Sample> samples = Stream.of(Samples.large(), Samples.deep(), Samples.chains())
                .flatMap(List::stream)
                .toList();
        List<JavaFile> files = Harness.transpile(
                Request.of(samples.stream().map(Sample::source).toArray(SourceFile[]::new)));
        Shell shell = new Shell(folder);
        for (JavaFile file : files) {
            shell.write(file.path(), file.text());
        }
        assertThat(shell.run(JAVAC + " -cp '" + RuntimeJar.path() + "' *.java")).isEqualTo(new Outcome(0, "", ""));

        ClassLoader loader = new Classes(Map.of()).loader(List.of(folder));
        return IntStream.range(0, samples.size())
                .mapToObj(i -> DynamicTest.dynamicTest(
                        samples.get(i).name(),
                        () -> assertThat(Harness.launch(loader, files.get(i)))
                                .isEqualTo(new Outcome(0, samples.get(i).out(), ""))));
    }
}
