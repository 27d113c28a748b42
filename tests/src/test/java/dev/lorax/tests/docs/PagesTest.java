package dev.lorax.tests.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.lorax.tests.harness.Case;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Keeps the pages true. A fenced {@code lorax} block is a case: it is compiled, run if it has a {@code main}, and held
 * to its comments. It is named {@code main.lrx}, unless the fence says {@code lorax NAME.lrx}. A fence that says
 * {@code lorax fragment} holds less than a file, or needs other files, and is passed over.
 */
class PagesTest {
    @TestFactory
    Stream<DynamicTest> examplesDoWhatTheirCommentsSay() throws IOException {
        List<DynamicTest> examples = Page.all().stream()
                .flatMap(page -> page.sourceBlocks().stream()
                        .filter(block -> !block.words().contains("fragment"))
                        .map(block -> example(page, block)))
                .toList();
        assertThat(examples).isNotEmpty();
        return examples.stream();
    }

    private static DynamicTest example(Page page, Page.Block block) {
        String place = page.name() + ":" + block.line();
        String fileName = block.words().size() > 1
                ? block.words().get(1)
                : "main" + block.language().extension();
        return dynamicTest(place, () -> {
            try {
                Case example = Case.of(fileName, block.code());
                example.verify();
                example.verifyWarnings();
            } catch (AssertionError failure) {
                throw new AssertionError("the example at " + place + " is wrong: " + failure.getMessage(), failure);
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> relativeLinksLeadSomewhere() throws IOException {
        return Page.all().stream()
                .flatMap(page -> page.relativeLinks().stream()
                        .distinct()
                        .map(link -> dynamicTest(page.name() + " to " + link, () -> follow(page, link))));
    }

    private static void follow(Page page, String link) {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? page.path() : page.path().resolveSibling(parts[0]);
        assertThat(target).as("the link to %s in %s", link, page.name()).exists();
        if (parts.length == 2 && target.toString().endsWith(".md")) {
            assertThat(Page.read(target).anchors())
                    .as("the link to %s in %s", link, page.name())
                    .contains(parts[1]);
        }
    }
}
