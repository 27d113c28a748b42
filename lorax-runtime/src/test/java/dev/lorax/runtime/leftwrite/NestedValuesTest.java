package dev.lorax.runtime.leftwrite;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Values of any shape are safe on the stack of a Java caller. */
class NestedValuesTest {
    @Test
    void aDeepListIsCopiedAndPrinted() {
        Object deep = "a";
        for (int i = 0; i < 100_000; i++) {
            deep = Operators.array(Operators.list(deep), 1);
        }
        assertThat(Display.of(Operators.copyOf(deep)))
                .isEqualTo("[{".repeat(100_000) + "\"a\"" + "} 1]".repeat(100_000));
    }

    @Test
    void anObjectThatHoldsItselfHasAText() {
        Environment object = new Environment();
        object.put("name", "Ada");
        object.put("me", object);
        assertThat(object).hasToString("{me=<object>, name=\"Ada\"}");
    }
}
