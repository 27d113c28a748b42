package dev.lorax.tests.random;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.tests.harness.Case;
import dev.lorax.tests.harness.Folders;
import dev.lorax.tests.harness.Harness;
import dev.lorax.transpiler.Request;
import dev.lorax.transpiler.source.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** {@code -Dmutants=N} sets how many mutants of the cases are tried, and {@code -Dseed=N} the seed of the first. */
class MutatedSourcesTest {
    private static final long FIRST_SEED = Long.getLong("seed", 0);
    private static final int COUNT = Integer.getInteger("mutants", 600);

    /** Most mutants are refused, and never reach {@code javac}. */
    private static final int BATCH_SIZE = 5 * Batch.SIZE;

    @Test
    void getDiagnosticsOrCompile() throws IOException {
        List<Request> originals = validCases();
        Findings findings = new Findings();
        int compiled = 0;
        for (int done = 0; done < COUNT; ) {
            Batch batch = new Batch(findings);
            for (int end = Math.min(COUNT, done + BATCH_SIZE); done < end; done++) {
                batch.add(mutant(originals, FIRST_SEED + done));
            }
            batch.compile();
            compiled += batch.files().size();
            System.out.println(done + " mutants, compiled: " + compiled + ", findings: "
                    + findings.summaries().size());
        }
        assertThat(findings.summaries()).isEmpty();
        assertThat(compiled).as("mutants that reach javac").isBetween(COUNT / 20, COUNT - COUNT / 20);
    }

    private static Request mutant(List<Request> originals, long seed) {
        Mutations mutations = new Mutations(seed);
        Request original = mutations.pick(originals);
        SourceFile source = new SourceFile(
                "mutant" + seed + ".lrx",
                null,
                mutations.applyTo(original.sources().get(0).text()));
        return new Request(List.of(source), original.dialect(), Harness.PLAIN);
    }

    private static List<Request> validCases() throws IOException {
        List<Request> requests = new ArrayList<>();
        for (Path topic : Folders.casesIn(Path.of("src/test/cases"))) {
            for (Path place : Folders.casesIn(topic)) {
                if (Case.isSource(place) && !Files.readString(place).matches("(?s).*(// |\\(\\* )error.*")) {
                    requests.add(Case.read(place).request());
                }
            }
        }
        return requests;
    }
}
