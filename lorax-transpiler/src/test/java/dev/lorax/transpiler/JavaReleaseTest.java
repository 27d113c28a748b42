package dev.lorax.transpiler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Surroundings;
import java.util.List;
import org.junit.jupiter.api.Test;

class JavaReleaseTest {
    @Test
    void aMethodNewerThanTheReleaseIsUnknownOnAnyJdk() {
        SourceFile file =
                new SourceFile("first.lrx", null, "int first(list<int> xs) { return xs.get(0) + xs.getFirst(); }");
        Surroundings java17 = new Surroundings(Surroundings.NONE.finder(), List.of(), UTF_8, List.of(), 17);
        assertThat(Transpiler.check(new Request(List.of(file), Dialect.STANDARD, java17))
                        .diagnostics())
                .map(Diagnostic::code)
                .containsExactly(CheckCode.UNKNOWN_MEMBER);
    }
}
