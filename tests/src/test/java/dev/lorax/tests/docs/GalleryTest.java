package dev.lorax.tests.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.lorax.tests.harness.Case;
import dev.lorax.tests.harness.Folders;
import dev.lorax.transpiler.Transpiler;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class GalleryTest {
    private final List<Path> programs = Folders.casesIn(Folders.CHECKOUT.resolve("gallery"));

    @TestFactory
    Stream<DynamicTest> programsDoWhatTheirCommentsSayWithoutAWarning() {
        return programs.stream().map(program -> dynamicTest(name(program), () -> verify(program)));
    }

    @Test
    void theIndexListsEveryProgram() {
        assertThat(Page.read("gallery/README.md").relativeLinks())
                .containsAll(programs.stream().map(GalleryTest::name).toList());
    }

    private static void verify(Path program) throws IOException {
        Case example = Case.read(program);
        example.verify();
        assertThat(Transpiler.transpile(example.request()).diagnostics()).isEmpty();
    }

    private static String name(Path program) {
        return program.getFileName().toString();
    }
}
