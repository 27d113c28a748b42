package dev.lorax.runtime;

import static dev.lorax.runtime.Samples.assertFault;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.NavigableMap;
import org.junit.jupiter.api.Test;

class DictsTest {
    @Test
    void readsAndWritesInKeyOrder() {
        NavigableMap<Integer, String> dict = Dicts.dictOf(Dicts.entry(2, "b"), Dicts.entry(1, null));
        NavigableMap<Integer, String> before = Dicts.copy(dict);
        assertThat(Dicts.put(dict, 2, "c")).isEqualTo("c");
        assertThat(Dicts.get(dict, 1)).isNull();
        assertThat(Dicts.getOr(dict, 1, "x")).isNull();
        assertThat(Dicts.getOr(dict, 3, "x")).isEqualTo("x");
        assertThat(Dicts.keys(dict)).containsExactly(1, 2);
        assertThat(Dicts.values(dict)).containsExactly(null, "c");
        assertThat(Dicts.get(before, 2)).isEqualTo("b");
        assertFault(() -> Dicts.get(Dicts.newDict(), Text.of("k")), "#: the dict has no key \"k\"");
    }

    @Test
    void editingAStringDoesNotChangeAKey() {
        Text name = Text.of("Ann");
        NavigableMap<Tuple2<Integer, Samples.Employee>, Integer> dict = Dicts.newDict();
        Dicts.put(dict, new Tuple2<>(0, new Samples.Employee(name, 1)), 2);
        name.setValue('X');
        Dicts.keys(dict).get(0).second().name().setValue('Y');
        assertThat(Printer.print(dict)).isEqualTo("{<0, Employee(\"Ann\", 1)>: 2}");
    }
}
