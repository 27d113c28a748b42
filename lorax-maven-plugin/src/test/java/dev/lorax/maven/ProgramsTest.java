package dev.lorax.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgramsTest {
    private final Programs programs =
            new Programs(List.of("Tool", "com.acme.OrgChart", "com.acme.Tool", "a.Twin", "b.Twin"));

    @ParameterizedTest
    @CsvSource({
        "com.acme.OrgChart, com.acme.OrgChart",
        "OrgChart, com.acme.OrgChart",
        "org_chart, com.acme.OrgChart",
        "org_chart.lrx, com.acme.OrgChart",
        "org_chart.tpp, com.acme.OrgChart",
        "acme/org_chart.lrx, com.acme.OrgChart",
        "src\\main\\lorax\\com\\acme\\tool.lrx, com.acme.Tool",
        "src/main/lorax/tool.lrx, Tool",
        "acme/tool.lrx, com.acme.Tool",
        "Tool, Tool",
        "tool.lrx, Tool"
    })
    void aProgramGoesByItsClassOrItsFile(String name, String className) throws Exception {
        assertThat(programs.choose(name)).isEqualTo(className);
    }

    @Test
    void theOnlyProgramNeedsNoName() throws Exception {
        assertThat(new Programs(List.of("Only")).choose(null)).isEqualTo("Only");
    }

    @Test
    void anUnclearChoiceGetsTheCandidates() {
        assertThatThrownBy(() -> programs.choose(null))
                .hasMessageContainingAll("-Dlorax.program", "OrgChart", "b.Twin");
        assertThatThrownBy(() -> programs.choose("twin.lrx")).hasMessageEndingWith("NAME: a.Twin, b.Twin");
        assertThatThrownBy(() -> programs.choose("Chart"))
                .hasMessageContainingAll("no Lorax program `Chart`", "OrgChart");
        assertThatThrownBy(() -> new Programs(List.of()).choose(null)).hasMessageContaining("`main`");
    }
}
