package dev.lorax.tests.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.tests.harness.Harness;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The benchmarks are too slow to run here, but must not rot. */
class BenchmarkInputsTest {
    @ParameterizedTest
    @EnumSource
    void everyOperationLeavesItsSampleAsItWas(Shape shape) {
        Sample sample = new Sample(shape, 200);
        for (Operation operation : Operation.values()) {
            assertThat(operation.job.apply(sample)).as(operation.name()).isNotNull();
            assertThat(sample.tree.toString()).as(operation.name()).isEqualTo(sample.printed);
        }
    }

    @ParameterizedTest
    @EnumSource
    void theCorpusCompiles(Corpus corpus) throws IOException {
        assertThat(Harness.compile(Harness.transpile(corpus.of(300))).byName()).isNotEmpty();
    }
}
