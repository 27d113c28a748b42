package dev.lorax.tests.harness;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A case that departs from its comments must fail, or the other tests prove nothing. */
class CaseTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            errors   | int main() { return 0; } // error
            errors   | int main() { return nothing; }
            errors   | int main() { return nothing; }\\n// error
            warnings | int main() { return 0; } // warning
            status   | int main() { return 3; }
            status   | int main() { return 0; } // exit: 3
            status   | int main() { return 0; } // fault
            the place | int main() { assert(false); }\\n// fault
            output   | int main() { println(1); }
            output   | int main() { println(1); } // out: 2
            output   | int main() { } // out: 1
            """)
    void failsOnADeparture(String about, String source) {
        Case wrong = Case.of("main.lrx", source.replace("\\n", "\n"));

        assertThatThrownBy(wrong::verify).isInstanceOf(AssertionError.class).hasMessageContaining("[" + about);
    }
}
