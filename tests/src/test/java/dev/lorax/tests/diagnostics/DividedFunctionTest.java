package dev.lorax.tests.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.tests.harness.Harness;
import org.junit.jupiter.api.Test;

/** A function that is too large for one Java method keeps its lines, on which fault reports and source maps rest. */
class DividedFunctionTest {
    private static final String FILLER = "sum += size(\"a\" + string(sum));\n".repeat(1000);

    @Test
    void aFaultInAnyPartNamesItsOwnLine() {
        String program = "void main() { int zero; int sum;\n" + FILLER + "println(1 / zero);\n" + FILLER + "}";

        assertThat(Harness.run(program).err()).startsWith("fault: /: division by zero\n    in main at main.lrx:1002\n");
    }
}
