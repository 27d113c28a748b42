package dev.lorax.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lorax.maven.ProgramOffers.Offer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgramOffersTest {
    @ParameterizedTest
    @CsvSource({
        ", app runs app.Use",
        "use.lrx, app runs app.Use",
        "Use, app runs app.Use",
        "tool.lrx, lib runs lib.Tool",
        "lib.Use, lib runs lib.Use",
        "lib/use.lrx, lib runs lib.Use"
    })
    void theLastModuleThatHasTheProgramRunsIt(String name, String expected) throws Exception {
        assertThat(ProgramOffers.choose(offers(name)).getValue().command()).containsExactly(expected);
    }

    @Test
    void aNameThatNoModuleHasGetsThemAll() {
        assertThatThrownBy(() -> ProgramOffers.choose(offers("none.lrx")))
                .hasMessageContainingAll("no Lorax program `none.lrx`", "app.Use", "lib.Tool");
    }

    private static List<Offer> offers(String name) {
        return List.of(
                offer(name, "lib", "Use", "lib.Use", "lib.Tool"), offer(name, "app", "app.Use"), offer(name, "docs"));
    }

    private static Offer offer(String name, String module, String... classNames) {
        Map<String, ProcessBuilder> commands = new LinkedHashMap<>();
        for (String className : classNames) {
            commands.put(className, new ProcessBuilder(module + " runs " + className));
        }
        return new Offer(Optional.ofNullable(name), commands);
    }
}
