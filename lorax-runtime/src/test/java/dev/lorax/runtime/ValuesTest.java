package dev.lorax.runtime;

import static dev.lorax.runtime.Samples.assertFault;
import static dev.lorax.runtime.Samples.ints;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

class ValuesTest {
    @Test
    void compareGivesASign() {
        assertThat(List.of(
                        Values.compare(Integer.MIN_VALUE, 1),
                        Values.compare(1L, 9L),
                        Values.compare(1f, 9f),
                        Values.compare(1.0, Double.NaN),
                        Values.compare('a', 'z'),
                        Values.compare(false, true),
                        Values.compare(Text.of("Zebra"), Text.of("a")),
                        Values.compare("a", Text.of("z")),
                        Values.compare(null, "a"),
                        Values.compare(Path.of("a"), Path.of("z")),
                        Values.compare(new Tuple2<>(1, 'a'), new Tuple2<>(1, 'z'))))
                .containsOnly(-1);
        assertThat(Values.compare(new Tuple2<>(1, "a"), new Tuple2<>(1, "a"))).isZero();
        assertThat(Values.min("b", "a") + Values.max("b", "c")).isEqualTo("ac");
        assertFault(() -> Values.compare(List.of(1), List.of(2)), "compare: there is no order for {1} and {2}");
    }

    @Test
    void divisionTruncatesAndFaultsOnZero() {
        assertThat(List.of(Values.divide(-7, 2), Values.mod(-7, 2))).containsExactly(-3, -1);
        assertThat(List.of(Values.divide(-7L, 2L), Values.mod(-7L, 2L))).containsExactly(-3L, -1L);
        assertFault(() -> Values.divide(1, 0), "/: division by zero");
        assertFault(() -> Values.divide(1L, 0L), "/: division by zero");
        assertFault(() -> Values.mod(1, 0), "mod: division by zero");
        assertFault(() -> Values.mod(1L, 0L), "mod: division by zero");
    }

    @Test
    void conversions() {
        assertThat(Values.wrap16(32_768)).isEqualTo(-32_768);
        assertThat(Values.parseInt(" -2147483648\r")).isEqualTo(Integer.MIN_VALUE);
        assertThat(Values.parseLong("+9000000000")).isEqualTo(9_000_000_000L);
        assertThat(Values.parseFloat(".5")).isEqualTo(0.5f);
        assertThat(Values.parseDouble("1e-3")).isEqualTo(0.001);
        assertThat(Values.string(ints("1[null, 2]"))).hasToString("1[null, 2]");
        assertFault(() -> Values.parseInt("12x"), "int:", "offset 2");
        assertFault(() -> Values.parseLong("9".repeat(20)), "does not fit a long");
        assertFault(() -> Values.parseFloat("1e39"), "does not fit a float");
        assertFault(() -> Values.parseDouble("1e"), "exponent", "offset 2");
        assertFault(() -> Values.parseDouble("."), "expected a double", "offset 0");
        assertFault(() -> Values.parseDouble("1d"), "offset 1");
    }

    @Test
    void tuplesReplaceOneField() {
        assertThat(new Tuple2<>(1, 2).withFirst(0)).hasToString("<0, 2>");
        assertThat(new Tuple3<>(1, 2, 3).withThird(0).loraxCopy()).hasToString("<1, 2, 0>");
        assertThat(new Tuple4<>(1, 2, 3, 4).withFourth(0).loraxCopy()).hasToString("<1, 2, 3, 0>");
        assertThat(new Tuple5<>(1, 2, 3, 4, 5).withFifth(0).loraxCopy()).hasToString("<1, 2, 3, 4, 0>");
        assertThat(new Tuple6<>(1, 2, 3, 4, 5, 6).withSixth(0).loraxCopy()).hasToString("<1, 2, 3, 4, 5, 0>");
        assertThat(new Tuple7<>(1, 2, 3, 4, 5, 6, 7).withSecond(0).loraxCopy()).hasToString("<1, 0, 3, 4, 5, 6, 7>");
        assertThat(new Tuple8<>(1, 2, 3, 4, 5, 6, 7, 8).withEighth(0).loraxCopy())
                .hasToString("<1, 2, 3, 4, 5, 6, 7, 0>");
        WideTuple wide = WideTuple.of(0, 1, 2, 3, 4, 5, 6, 7, "x");
        assertThat(wide.with(8, null))
                .hasToString("<0, 1, 2, 3, 4, 5, 6, 7, null>")
                .isNotEqualTo(wide);
        assertThat(wide.<String>get(8)).isEqualTo("x");
        assertThat(wide.loraxCopy()).isEqualTo(wide).hasSameHashCodeAs(wide);
        assertFault(() -> wide.get(9), "@9: the tuple has 9 fields");
    }

    @Test
    void combinators() {
        BiFunction<Integer, Integer, Integer> minus = (a, b) -> a - b;
        assertThat(Functions.compose((Integer x) -> x * 2, String::length).apply("abc"))
                .isEqualTo(6);
        assertThat(Functions.flip(minus).apply(1, 5)).isEqualTo(4);
        assertThat(Functions.curry(minus).apply(1).apply(5)).isEqualTo(-4);
        assertThat(Functions.uncurry(Functions.curry(minus)).apply(1, 5)).isEqualTo(-4);
        assertFault(() -> Functions.flip(null), "flip: the function is null");
        assertFault(() -> Functions.uncurry(a -> null).apply(1, 2), "a null function was called");
    }
}
