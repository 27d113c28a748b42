package dev.lorax.runtime;

import static dev.lorax.runtime.Samples.ints;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.runtime.leftwrite.Environment;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PrinterTest {
    @Test
    void treesPrintAsLiterals() {
        assertThat(Printer.print(null)).isEqualTo("null");
        assertThat(Printer.print(Trees.tree(6))).isEqualTo("6[]");
        assertThat(Printer.print(Trees.tree(1, null, Trees.tree(3)).widen(5))).isEqualTo("1[null, 3]");
        assertThat(Printer.print(Trees.tree('a', Trees.tree('\''), Trees.tree('\n'))))
                .isEqualTo("'a'['\\'', '\\n']");
        assertThat(Printer.print(Trees.tree("a", Trees.tree((String) null)))).isEqualTo("\"a\"[null[]]");
    }

    @Test
    void textIsQuotedOnlyInsideAnotherValue() {
        CharTree hi = Trees.tree('h', Trees.tree('i'));
        assertThat(Printer.print(hi)).isEqualTo("hi");
        assertThat(Printer.print(Text.of(""))).isEmpty();
        assertThat(Printer.print(Arrays.<Object>asList(hi, Text.of(""), "it's \"\\\1", '"', (char) 0xD800, "😀")))
                .isEqualTo("{\"hi\", \"\", \"it's \\\"\\\\\\u0001\", '\"', '\\ud800', \"😀\"}");
        assertThat(Printer.print(Trees.tree('a').widen(Tree.OPEN))).isEqualTo("'a'[]");
    }

    @Test
    void compoundValues() {
        assertThat(new Tuple2<>(1, Text.of("a"))).hasToString("<1, \"a\">");
        assertThat(Printer.print(new Samples.Employee(Text.of("Ann"), 90))).isEqualTo("Employee(\"Ann\", 90)");
        assertThat(Printer.print(Map.of("a", List.of(1e10, 5L, true)))).isEqualTo("{\"a\": {1.0E10, 5, true}}");
        assertThat(Printer.print(new int[][] {{1}, {}})).isEqualTo("{{1}, {}}");
        assertThat(Printer.print((Runnable) () -> {})).isEqualTo("<function>");
    }

    @Test
    void aValueIsNotEnteredAgainInsideItself() {
        Environment object = new Environment();
        Object[] array = new Object[1];
        Tree<Object> tree = Tree.of("top");
        List<Object> list = Lists.listOf(object, array, tree);
        object.put("me", object);
        array[0] = array;
        tree.append(Tree.of(new Tuple2<>(tree, list)));

        assertThat(Printer.print(list)).isEqualTo("{{\"me\": {...}}, {{...}}, \"top\"[<[...], {...}>]}");
        assertThat(Printer.print(List.of(object, object))).isEqualTo("{{\"me\": {...}}, {\"me\": {...}}}");
    }

    @Test
    void sharingIsToldFromACycleAtEveryDepth() {
        Object[] cycle = new Object[1];
        cycle[0] = cycle;
        List<Integer> shared = List.of(1);
        Object value = List.of(shared, shared, cycle);
        for (int depth = 0; depth < 20; depth++, value = List.of(value)) {
            assertThat(Printer.print(value)).isEqualTo("{".repeat(depth) + "{{1}, {1}, {{...}}}" + "}".repeat(depth));
        }
    }

    @Test
    void classicPrintsEverySlotUnquoted() {
        assertThat(Printer.classic(ints("1[2, 3]"))).isEqualTo("1[2[null,null],3[null,null]]");
        assertThat(Printer.classic(Trees.tree('a', null, Trees.tree('c')))).isEqualTo("a[null,c[null,null]]");
        assertThat(Printer.classic(Trees.tree(1.5f))).isEqualTo("1.500000[null]");
        assertThat(Printer.classic(Text.of(""))).isEqualTo("null");
        assertThat(Printer.classic("")).isEmpty();
    }

    @Test
    void classicFloatsAreThoseOfC() {
        List<Object> numbers = List.of(-0f, -1e-9f, 1e20f, 0.0078125f, 5e-7, Float.NaN, Float.NEGATIVE_INFINITY);
        assertThat(numbers)
                .map(Printer::classic)
                .containsExactly(
                        "-0.000000",
                        "-0.000000",
                        "100000002004087734272.000000",
                        "0.007812",
                        "0.000000",
                        "nan",
                        "-inf");
    }

    @Test
    void classicPrintsAMillionLevels() {
        assertThat(Printer.classic(Samples.millionLevels()).contains("[999999[null]]"))
                .isTrue();
    }
}
