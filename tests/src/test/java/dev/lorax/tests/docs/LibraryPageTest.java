package dev.lorax.tests.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.transpiler.ir.Library;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class LibraryPageTest {
    /** A table's row that starts with a signature; its other cells are the meaning and the cost. */
    private static final Pattern ROW = Pattern.compile("(?m)^\\| `(\\w[^`]* \\w+\\([^`]*\\))` \\|(.*)\\|(.*)\\|$");

    private final List<MatchResult> rows =
            ROW.matcher(Page.read("docs/library.md").text()).results().toList();

    @Test
    void listsExactlyTheFunctionsOfTheTable() {
        List<String> signatures = Arrays.stream(Library.values())
                .map(function -> function.entry().display())
                .toList();
        assertThat(rows).extracting(row -> row.group(1)).containsExactlyInAnyOrderElementsOf(signatures);
    }

    @Test
    void givesEachAMeaningAndACost() {
        assertThat(rows).isNotEmpty().allSatisfy(row -> {
            assertThat(row.group(2)).as("the meaning of %s", row.group(1)).isNotBlank();
            assertThat(row.group(3)).as("the cost of %s", row.group(1)).isNotBlank();
        });
    }
}
