package dev.lorax.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.lorax.tests.harness.Case;
import dev.lorax.tests.harness.Folders;
import dev.lorax.tests.harness.Harness;
import dev.lorax.transpiler.JavaFile;
import dev.lorax.transpiler.Request;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Holds the Java for each file under {@code src/test/golden} to the reviewed copy beside it. */
class GoldenTest {
    private static final Path GOLDEN = Path.of("src/test/golden");

    @TestFactory
    Stream<DynamicTest> outputIsAsReviewed() {
        List<Path> cases = Folders.casesIn(GOLDEN);
        assertThat(cases).isNotEmpty();
        return cases.stream().map(place -> dynamicTest(place.getFileName().toString(), () -> verify(place)));
    }

    private static void verify(Path place) throws IOException {
        // The Java files here are expected output, so the transpiler must not see them.
        Request request = new Case(Case.read(place).sources(), Harness.PLAIN).request();
        List<JavaFile> files = Harness.transpile(request);
        for (JavaFile java : files) {
            Path golden = Path.of(java.source().path())
                    .resolveSibling(Path.of(java.path()).getFileName());
            if (Boolean.getBoolean("golden.rewrite")) {
                Files.writeString(golden, java.text());
            }
            assertThat(golden)
                    .as("the reviewed output; -Dgolden.rewrite writes it anew")
                    .content(StandardCharsets.UTF_8)
                    .isEqualTo(java.text());
        }
        Harness.compile(files);
    }
}
