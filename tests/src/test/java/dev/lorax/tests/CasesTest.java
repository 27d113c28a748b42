package dev.lorax.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.lorax.tests.harness.Case;
import dev.lorax.tests.harness.Folders;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs each program under {@code src/test/cases/TOPIC}. {@code -Dcases=TEXT} picks those with TEXT in their path. */
class CasesTest {
    private static final Path CASES = Path.of("src/test/cases");

    @TestFactory
    Stream<DynamicTest> programsDoWhatTheirCommentsSay() {
        List<Path> cases = Folders.casesIn(CASES).stream()
                .flatMap(topic -> Folders.casesIn(topic).stream())
                .filter(place -> name(place).contains(System.getProperty("cases", "")))
                .toList();
        assertThat(cases).isNotEmpty();
        return cases.stream().map(place -> dynamicTest(name(place), () -> verify(place)));
    }

    private static String name(Path place) {
        return CASES.relativize(place).toString();
    }

    private static void verify(Path place) {
        assertTimeoutPreemptively(Duration.ofMinutes(2), () -> Case.read(place).verify(), name(place));
    }
}
