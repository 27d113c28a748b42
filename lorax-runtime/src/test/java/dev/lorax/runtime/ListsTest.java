package dev.lorax.runtime;

import static dev.lorax.runtime.Lists.listOf;
import static dev.lorax.runtime.Lists.texts;
import static dev.lorax.runtime.Samples.assertFault;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ListsTest {
    private final List<Integer> numbers = listOf(3, 1, 2);

    @Test
    void editsByIndex() {
        assertThat(Lists.set(numbers, 0, 7)).isEqualTo(7);
        Lists.insert(numbers, 3, null);
        assertThat(Lists.remove(numbers, 1)).isEqualTo(1);
        assertThat(Lists.get(numbers, 1)).isEqualTo(2);
        assertFault(() -> Lists.get(numbers, 3), "#: index 3 is outside a list of size 3");
        assertFault(() -> Lists.set(numbers, -1, 0), "#: index -1");
        assertFault(() -> Lists.insert(numbers, 4, 0), "insert: index 4");
        assertFault(() -> Lists.remove(numbers, 3), "remove: index 3");
        assertThat(numbers).containsExactly(7, 2, null);
    }

    @Test
    void newListsLeaveTheOldOneAlone() {
        assertThat(Lists.copy(numbers)).isEqualTo(numbers).isNotSameAs(numbers);
        assertThat(Lists.reverse(numbers)).containsExactly(2, 1, 3);
        assertThat(Lists.concat(numbers, List.of(9))).containsExactly(3, 1, 2, 9);
        assertThat(Lists.sort(numbers)).containsExactly(1, 2, 3);
        assertThat(Lists.sort(numbers, (a, b) -> a % 2 - b % 2)).containsExactly(2, 3, 1);
        assertThat(Lists.map(numbers, n -> "" + n)).containsExactly("3", "1", "2");
        assertThat(Lists.filter(numbers, n -> n > 1)).containsExactly(3, 2);
        assertThat(Lists.fold(numbers, "", (text, n) -> text + n)).isEqualTo("312");
        assertThat(Lists.count(texts("a", "b", "a"), Text.of("a"))).isEqualTo(2);
        assertThat(numbers).containsExactly(3, 1, 2);
    }

    @Test
    void badFunctionsFault() {
        Random random = new Random(1);
        assertFault(() -> Lists.map(numbers, null), "map: the function is null");
        assertFault(() -> Lists.sort(Lists.range(0, 20_000), (a, b) -> random.nextInt(3) - 1), "contradicts itself");
    }

    @Test
    void callbacksAndLoopsMayChangeTheList() {
        assertThat(Lists.filter(numbers, numbers::add)).containsExactly(3, 1, 2);
        List<Integer> queue = listOf(3);
        for (int n : Lists.items(queue)) {
            if (n > 0) {
                queue.add(n - 1);
            }
        }
        assertThat(queue).containsExactly(3, 2, 1, 0);
    }

    @Test
    void ranges() {
        assertThat(Lists.range(-1, 2)).containsExactly(-1, 0, 1);
        assertThat(Lists.range(Integer.MAX_VALUE, Integer.MIN_VALUE)).isEmpty();
        assertFault(() -> Lists.range(-2, Integer.MAX_VALUE), "too many");
    }

    @Test
    void splitAndJoin() {
        assertThat(Lists.split(".*a.*.*", ".*")).isEqualTo(texts("", "a", "", ""));
        assertThat(Lists.split("", ",")).isEqualTo(texts(""));
        assertThat(Lists.split("a😀", "")).isEqualTo(texts("a", "😀"));
        assertThat(Lists.join(List.of(Text.of("a"), 'b', texts("c")), "-")).hasToString("a-b-{\"c\"}");
    }

    @Test
    void arraysAreCopiedBothWays() {
        assertThat(Lists.fromArray(null)).isEmpty();
        assertThat(Lists.fromArray(new byte[][] {{-1}, null})).containsExactly(List.of(-1), List.of());
        assertThat(Lists.toArray(List.of(texts("a")), String[][].class)).isDeepEqualTo(new String[][] {{"a"}});
        assertThat(Lists.toArray(numbers, long[].class)).containsExactly(3, 1, 2);
        assertThat(Lists.toArray(List.of(-1, 255), byte[].class)).containsExactly(-1, -1);
        assertFault(() -> Lists.toArray(List.of(1, 256), byte[].class), "item 1 of the list, 256,");
        assertFault(() -> Lists.toArray(Arrays.asList(1, null), int[].class), "item 1 of the list, null,");
    }
}
