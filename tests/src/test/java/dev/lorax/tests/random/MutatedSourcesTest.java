package dev.lorax.tests.random;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.tests.harness.Case;
import dev.lorax.tests.harness.Folders;
import dev.lorax.tests.harness.Harness;
import dev.lorax.transpiler.Request;
import dev.lorax.transpiler.front.Language;
import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.SourceFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Mutates the cases of each language and dialect. {@code -Dmutants=N} sets how many mutants are tried of each, {@code
 * -Dseed=N} the seed of the first, {@code -Dvariety=NAME} picks one language or dialect, and {@code -Dtopics=A,B} some
 * folders of cases.
 */
class MutatedSourcesTest {
    private static final long FIRST_SEED = Long.getLong("seed", 0);
    private static final int COUNT = Integer.getInteger("mutants", 250);
    private static final String TOPICS = System.getProperty("topics", "");
    private static final Pattern DIALECT_LINE = Pattern.compile("(?m)^dialect (\\w+);");

    /** Most mutants are refused, and never reach {@code javac}. */
    private static final int BATCH_SIZE = 5 * Batch.SIZE;

    @TestFactory
    Stream<DynamicTest> getDiagnosticsOrCompile() throws IOException {
        Map<String, List<Request>> cases = validCases();
        if (TOPICS.isEmpty()) {
            assertThat(cases)
                    .as("languages and dialects")
                    .hasSize(Language.values().length - 1 + Dialect.values().length);
        }
        List<String> varieties = cases.keySet().stream()
                .filter(variety -> variety.equals(System.getProperty("variety", variety)))
                .toList();
        assertThat(varieties).as("what -Dvariety picks of %s", cases.keySet()).isNotEmpty();
        return varieties.stream()
                .map(variety -> DynamicTest.dynamicTest(variety, () -> mutate(variety, cases.get(variety))));
    }

    private static void mutate(String variety, List<Request> originals) {
        Findings findings = new Findings();
        int compiled = 0;
        for (int done = 0; done < COUNT; ) {
            Batch batch = new Batch(findings);
            for (int end = Math.min(COUNT, done + BATCH_SIZE); done < end; done++) {
                batch.add(mutant(variety, originals, FIRST_SEED + done));
            }
            batch.compile();
            compiled += batch.files().size();
            System.out.println(done + " " + variety + " mutants, compiled: " + compiled + ", findings: "
                    + findings.summaries().size());
        }
        assertThat(findings.summaries()).isEmpty();
        assertThat(compiled).as("mutants that reach javac").isBetween(COUNT / 20, COUNT - COUNT / 20);
    }

    private static Request mutant(String variety, List<Request> originals, long seed) {
        Language language = Language.of(originals.get(0).sources().get(0));
        Mutations mutations = new Mutations(seed, language);
        Request original = mutations.pick(originals);
        String text = mutations.applyTo(original.sources().get(0).text());
        SourceFile source = new SourceFile(variety + seed + language.extension(), null, text);
        return new Request(List.of(source), original.dialect(), Harness.PLAIN);
    }

    /** By the name of their language, or for Lorax, of their dialect. */
    private static Map<String, List<Request>> validCases() throws IOException {
        Map<String, List<Request>> requests = new TreeMap<>();
        for (Path topic : Folders.casesIn(Path.of("src/test/cases"))) {
            if (!TOPICS.isEmpty()
                    && !List.of(TOPICS.split(",", -1))
                            .contains(topic.getFileName().toString())) {
                continue;
            }
            for (Path place : Folders.casesIn(topic)) {
                Case found = Case.isSource(place) ? Case.read(place) : null;
                if (found != null && !found.expectsErrors()) {
                    requests.computeIfAbsent(variety(found.request()), key -> new ArrayList<>())
                            .add(found.request());
                }
            }
        }
        return requests;
    }

    private static String variety(Request request) {
        SourceFile source = request.sources().get(0);
        if (Language.of(source) != Language.LORAX) {
            return Language.of(source).name().toLowerCase(Locale.ROOT);
        }
        Matcher line = DIALECT_LINE.matcher(source.text());
        return (line.find() ? Dialect.named(line.group(1)).orElse(request.dialect()) : request.dialect()).toString();
    }
}
