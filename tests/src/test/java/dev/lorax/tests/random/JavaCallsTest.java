package dev.lorax.tests.random;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.tests.random.calls.CallGenerator;
import dev.lorax.transpiler.source.SourceFile;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** {@code -Dcalls=N} sets how many functions that call the JDK are tried, and {@code -Dseed=N} the seed of the first. */
class JavaCallsTest {
    private static final long FIRST_SEED = Long.getLong("seed", 0);
    private static final int COUNT = Integer.getInteger("calls", 1_500);
    private static final int BATCH_SIZE = 5 * Batch.SIZE;

    @Test
    void whatLoraxAcceptsJavacAcceptsWithoutAWarning() {
        Findings findings = new Findings();
        int compiled = 0;
        for (int done = 0; done < COUNT; done += BATCH_SIZE) {
            Batch batch = new Batch(findings);
            // A file each, since one function's suppressed warning would hide another's.
            batch.addAccepted(LongStream.range(FIRST_SEED + done, FIRST_SEED + Math.min(COUNT, done + BATCH_SIZE))
                    .mapToObj(seed -> new SourceFile(
                            "call" + seed + ".lrx", null, CallGenerator.function(seed) + "\n" + CallGenerator.PRELUDE))
                    .toList());
            batch.compile();
            compiled += batch.files().size();
            System.out.println("calls compiled: " + compiled + ", findings: "
                    + findings.summaries().size());
        }
        assertThat(findings.summaries()).isEmpty();
        if (COUNT >= Batch.SIZE) {
            assertThat(compiled).as("functions that reach javac").isGreaterThan(COUNT / 4);
        }
    }
}
