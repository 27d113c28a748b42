package dev.lorax.tests.random;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.tests.harness.Harness;
import dev.lorax.tests.random.groot.BlindEdits;
import dev.lorax.tests.random.groot.Evaluator;
import dev.lorax.tests.random.groot.Form;
import dev.lorax.tests.random.groot.Generator;
import dev.lorax.tests.random.groot.Inference;
import dev.lorax.tests.random.model.Verdict;
import dev.lorax.transpiler.JavaFile;
import dev.lorax.transpiler.Request;
import dev.lorax.transpiler.Result;
import dev.lorax.transpiler.source.SourceFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** {@code -Dprograms=N} sets how many programs are made, and {@code -Dseed=N} the seed of the first. */
class GrootProgramsTest {
    private static final long FIRST_SEED = Long.getLong("seed", 0);
    private static final int COUNT = Integer.getInteger("programs", 100);

    private final Findings findings = new Findings();
    private final Map<Verdict.Ending, Integer> endings = new TreeMap<>();
    private int refused;

    @Test
    void areRefusedOrCompiledAndRunAsTheModelSays() {
        for (int done = 0; done < COUNT; ) {
            int size = Math.min(Batch.SIZE, COUNT - done);
            check(FIRST_SEED + done, size);
            done += size;
            System.out.println(done + " programs, ill-typed " + refused + ", compiled " + endings + ", findings: "
                    + findings.summaries().size());
        }
        assertThat(findings.summaries()).isEmpty();
        if (COUNT >= Batch.SIZE) {
            assertThat(refused).isPositive();
            assertThat(endings.get(Verdict.Ending.COMPLETE)).isGreaterThan(COUNT / 3);
        }
    }

    private void check(long firstSeed, int size) {
        Batch batch = new Batch(findings);
        Map<SourceFile, Verdict> verdicts = new HashMap<>();
        for (long seed = firstSeed; seed < firstSeed + size; seed++) {
            List<Form> program = seed % 2 == 0 ? Generator.program(seed) : BlindEdits.program(seed);
            String text = program.stream().map(form -> form + "\n").collect(joining());
            SourceFile source = new SourceFile("seed" + seed + ".gt", null, text);
            boolean isWellTyped = Inference.accepts(program);
            Result result = batch.add(Request.of(source));
            if (isWellTyped) {
                verdicts.put(source, Evaluator.run(program));
            } else {
                refused++;
            }
            if (result != null && result.hasErrors() == isWellTyped) {
                findings.add(
                        source,
                        isWellTyped ? "refused:\n" + Harness.diagnostics(result) : "accepted, though ill-typed");
            }
        }
        ClassLoader loader = batch.compile().loader(List.of());
        for (JavaFile file : batch.files()) {
            if (verdicts.containsKey(file.source())) {
                run(file, loader, verdicts.get(file.source()));
            }
        }
    }

    private void run(JavaFile file, ClassLoader loader, Verdict verdict) {
        endings.merge(verdict.ending(), 1, Integer::sum);
        if (verdict.ending() != Verdict.Ending.UNDECIDED) {
            findings.checkRun(loader, file, verdict);
        }
    }
}
