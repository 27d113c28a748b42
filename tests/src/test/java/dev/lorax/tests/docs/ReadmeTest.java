package dev.lorax.tests.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.tests.harness.Case;
import dev.lorax.tests.harness.Folders;
import dev.lorax.tests.harness.Harness;
import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ReadmeTest {
    @Test
    void theJavaIsWhatTheLoraxBecomes() throws IOException {
        Case search = Case.of("search.lrx", block("README.md", "lorax search.lrx"));
        assertThat(Harness.transpile(search.request()).get(0).text())
                .contains(block("README.md", "java").indent(4));
    }

    @Test
    void theJavaIsWhatTheUntypedProgramBecomes() throws IOException {
        Case largest = Case.of("largest.lrx", block("docs/proposal.md", "lorax largest.lrx"));
        assertThat(Harness.transpile(largest.request()).get(0).text())
                .contains(block("docs/proposal.md", "java").indent(4));
    }

    @Test
    void thePomSnippetIsThePluginPages() throws IOException {
        assertThat(block("README.md", "xml")).isEqualTo(block("docs/maven-plugin.md", "xml"));
    }

    @Test
    void theCommandsToBuildAndToInstallDoNotLint() throws IOException {
        String readme = Files.readString(Folders.CHECKOUT.resolve("README.md"));
        assertThat(Pattern.compile("mvn [^`&\\n]*-DskipTests[^`&\\n]*")
                        .matcher(readme)
                        .results())
                .isNotEmpty()
                .allSatisfy(command -> assertThat(command.group()).contains("-Dquick"));
    }

    private static String block(String page, String fence) throws IOException {
        String text = Files.readString(Folders.CHECKOUT.resolve(page));
        String opening = "```" + fence + "\n";
        assertThat(text).contains(opening);
        int start = text.indexOf(opening) + opening.length();
        return text.substring(start, text.indexOf("```", start));
    }
}
