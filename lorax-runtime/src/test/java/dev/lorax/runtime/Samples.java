package dev.lorax.runtime;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Values and checks that the library's tests share. */
final class Samples {
    static final int MILLION = 1_000_000;

    record Employee(Text name, int pay) implements LoraxRecord {
        @Override
        public Object[] loraxFields() {
            return new Object[] {name, pay};
        }

        @Override
        public Employee loraxCopy() {
            return new Employee(name.copy(), pay);
        }
    }

    private Samples() {}

    static IntTree ints(String literal) {
        return Parser.intTree(Parser.ANY).parse(literal);
    }

    static Tree<Integer> millionLevels() {
        return Trees.chain(Lists.range(0, MILLION));
    }

    static List<Text> texts(String... strings) {
        return Program.arguments(strings);
    }

    static void assertFault(ThrowingCallable code, String... parts) {
        assertThatThrownBy(code).isInstanceOf(LoraxException.class).hasMessageContainingAll(parts);
    }
}
