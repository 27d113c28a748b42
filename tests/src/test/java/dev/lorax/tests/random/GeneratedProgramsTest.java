package dev.lorax.tests.random;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.tests.random.ast.Program;
import dev.lorax.tests.random.ast.SourceText;
import dev.lorax.tests.random.generator.Generator;
import dev.lorax.tests.random.model.Evaluator;
import dev.lorax.tests.random.model.Verdict;
import dev.lorax.transpiler.JavaFile;
import dev.lorax.transpiler.source.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** {@code -Dprograms=N} sets how many programs are made, and {@code -Dseed=N} the seed of the first. */
class GeneratedProgramsTest {
    private static final long FIRST_SEED = Long.getLong("seed", 0);
    private static final int COUNT = Integer.getInteger("programs", 100);

    private final Findings findings = new Findings();
    private final Map<Verdict.Ending, Integer> endings = new TreeMap<>();

    @Test
    void compileWithoutWarningsAndDoWhatTheEvaluatorSays() {
        for (int done = 0; done < COUNT; ) {
            int size = Math.min(Batch.SIZE, COUNT - done);
            check(FIRST_SEED + done, size);
            done += size;
            System.out.println(done + " programs, run " + endings + ", findings: "
                    + findings.summaries().size());
        }
        assertThat(findings.summaries()).isEmpty();
        assertThat(endings).isNotEmpty().doesNotContainKey(Verdict.Ending.UNDECIDED);
        if (COUNT >= Batch.SIZE) {
            assertThat(endings.get(Verdict.Ending.COMPLETE)).isGreaterThan(COUNT / 2);
        }
    }

    private void check(long firstSeed, int size) {
        Batch batch = new Batch(findings);
        List<SourceFile> sources = new ArrayList<>();
        Map<String, Verdict> verdicts = new HashMap<>();
        for (long seed = firstSeed; seed < firstSeed + size; seed++) {
            Program program = Generator.program(seed);
            SourceFile source = new SourceFile("seed" + seed + ".lrx", null, SourceText.of(program, seed));
            verdicts.put(source.fileName(), Evaluator.run(program));
            sources.add(source);
        }
        batch.addValid(sources);
        ClassLoader loader = batch.compile().loader(List.of());
        for (JavaFile file : batch.files()) {
            Verdict verdict = verdicts.get(file.source().fileName());
            endings.merge(verdict.ending(), 1, Integer::sum);
            findings.checkRun(loader, file, verdict);
        }
    }
}
