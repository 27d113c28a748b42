package dev.lorax.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.tests.harness.Case;
import dev.lorax.tests.harness.Folders;
import dev.lorax.tests.harness.Harness;
import dev.lorax.transpiler.JavaFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The workloads are too slow to run here, but must not rot. */
class BenchmarksTest {
    static List<Path> workloads() {
        return Folders.casesIn(Path.of("bench/workloads"));
    }

    @ParameterizedTest
    @MethodSource("workloads")
    void compilesAndHasATwin(Path workload) throws IOException {
        List<JavaFile> files = Harness.transpile(Case.read(workload).request());
        String className = files.get(0).className();

        assertThat(Harness.compile(files).byName()).containsKey(className);
        assertThat(workload.resolveSibling(className + "ByHand.java")).exists();
    }
}
