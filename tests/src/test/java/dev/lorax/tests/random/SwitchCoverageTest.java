package dev.lorax.tests.random;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.tests.harness.Harness;
import dev.lorax.tests.random.ast.SourceText;
import dev.lorax.tests.random.generator.SmallSwitch;
import dev.lorax.tests.random.model.Evaluator;
import dev.lorax.tests.random.model.Verdict;
import dev.lorax.transpiler.JavaFile;
import dev.lorax.transpiler.Request;
import dev.lorax.transpiler.Result;
import dev.lorax.transpiler.Transpiler;
import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.diagnostic.Edit;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.source.SourceFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * Holds what Lorax says of a switch, and what the switch does, to a trial of every value. {@code -Dswitches=N} sets how
 * many are made, and {@code -Dseed=N} the seed of the first.
 */
class SwitchCoverageTest {
    private static final long FIRST_SEED = Long.getLong("seed", 0);
    private static final int USUAL_COUNT = 40;
    private static final int COUNT = Integer.getInteger("switches", USUAL_COUNT);

    private final Findings findings = new Findings();
    private int incomplete;
    private int unreachable;

    @Test
    void agreesWithTryingEveryValue() {
        for (int done = 0; done < COUNT; ) {
            Batch batch = new Batch(findings);
            Map<SourceFile, String> outputs = new HashMap<>();
            for (int end = Math.min(COUNT, done + Batch.SIZE); done < end; done++) {
                check(FIRST_SEED + done, batch, outputs);
            }
            ClassLoader loader = batch.compile().loader(List.of());
            for (JavaFile file : batch.files()) {
                findings.checkRun(loader, file, new Verdict(Verdict.Ending.COMPLETE, 0, outputs.get(file.source())));
            }
            System.out.println(done + " switches, incomplete: " + incomplete + ", unreachable arms: " + unreachable
                    + ", findings: " + findings.summaries().size());
        }
        assertThat(findings.summaries()).isEmpty();
        if (COUNT >= USUAL_COUNT) {
            assertThat(incomplete).as("switches that miss a value").isBetween(1, COUNT - 1);
            assertThat(unreachable).as("arms out of reach").isPositive();
        }
    }

    private void check(long seed, Batch batch, Map<SourceFile, String> outputs) {
        SmallSwitch choice = SmallSwitch.of(seed);
        SourceFile source = source(choice, seed);
        Result result = Transpiler.check(Request.of(source));
        boolean missesValue = outputOf(choice.atTop().withDefault()).contains("none");
        List<Diagnostic> errors =
                result.diagnostics().stream().filter(Diagnostic::isError).toList();
        if (!errors.stream()
                .map(Diagnostic::code)
                .toList()
                .equals(missesValue ? List.of(CheckCode.MISSING_CASE) : List.of())) {
            findings.add(
                    source,
                    (missesValue ? "a" : "no") + " value is missed, but Lorax says\n" + Harness.diagnostics(result));
            return;
        } else if (missesValue) {
            incomplete++;
            checkFix(source, errors.get(0), result);
        }
        String out = outputOf(choice.withDefault());
        checkArms(choice, source, result, out);
        SourceFile complete = out.contains("none") || missesValue ? source(choice.withDefault(), seed) : source;
        outputs.put(complete, out);
        batch.add(Request.of(complete));
    }

    /** The patterns that the error shows remove it, and are not out of reach themselves. */
    private void checkFix(SourceFile source, Diagnostic error, Result before) {
        Edit edit = error.fix().get(0);
        String text = new StringBuilder(source.text())
                .replace(
                        edit.span().start(),
                        edit.span().end(),
                        edit.replacement().replaceAll("-> throw [^;]*;", "-> \"\";"))
                .toString();
        Result after = Transpiler.check(Request.of(new SourceFile(source.fileName(), null, text)));
        expect(
                !after.hasErrors() && warnedArms(after).equals(warnedArms(before)),
                source,
                "after " + edit.replacement() + "\n" + Harness.diagnostics(after));
    }

    /** Not every shape of tree is tried, so there an arm may be in reach although it never ran. */
    private void checkArms(SmallSwitch choice, SourceFile source, Result result, String out) {
        List<String> warned = warnedArms(result);
        unreachable += warned.size();
        for (int i = 0; i < choice.arms().size(); i++) {
            String name = "arm" + i;
            boolean isWarned = warned.stream().anyMatch(arm -> arm.contains(name));
            expect(
                    out.contains(name) ? !isWarned : isWarned || choice.type().is("tree"),
                    source,
                    name + (isWarned ? " runs" : " never runs") + ", but Lorax says\n" + Harness.diagnostics(result));
        }
    }

    private static List<String> warnedArms(Result result) {
        return result.diagnostics().stream()
                .filter(each -> each.code() == CheckCode.UNREACHABLE_ARM)
                .map(each -> each.file().text(each.span()))
                .toList();
    }

    private static SourceFile source(SmallSwitch choice, long seed) {
        return new SourceFile("switch" + seed + ".lrx", null, SourceText.of(choice.program(choice.values()), seed));
    }

    /** One run for each value, since the evaluator gives up on a long one. */
    private static String outputOf(SmallSwitch choice) {
        return choice.values().stream()
                .map(value -> Evaluator.run(choice.program(List.of(value))).out())
                .collect(Collectors.joining());
    }

    private void expect(boolean holds, SourceFile source, String problem) {
        if (!holds) {
            findings.add(source, problem);
        }
    }
}
