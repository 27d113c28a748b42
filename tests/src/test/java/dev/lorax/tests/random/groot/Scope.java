package dev.lorax.tests.random.groot;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What each visible name means. A binding makes a new scope, and leaves this one as it was. */
record Scope<V>(Map<String, V> meanings) {
    V get(String name) {
        return meanings.get(name);
    }

    Scope<V> with(String name, V meaning) {
        return with(List.of(name), List.of(meaning));
    }

    Scope<V> with(List<String> names, List<? extends V> bound) {
        Map<String, V> inner = new LinkedHashMap<>(meanings);
        for (int i = 0; i < names.size(); i++) {
            inner.put(names.get(i), bound.get(i));
        }
        return new Scope<>(inner);
    }
}
