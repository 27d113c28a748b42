package dev.lorax.transpiler.front.groot.types;

import dev.lorax.transpiler.source.Name;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names that are visible at the place that a walk over a file has reached. */
final class Scope<T> {
    private final Map<String, Deque<T>> meanings = new HashMap<>();

    void bind(Name name, T meaning) {
        meanings.computeIfAbsent(name.text(), text -> new ArrayDeque<>()).push(meaning);
    }

    void unbind(Name name) {
        meanings.computeIfPresent(name.text(), (text, stack) -> {
            stack.pop();
            return stack.isEmpty() ? null : stack;
        });
    }

    @Nullable
    T find(String name) {
        Deque<T> stack = meanings.get(name);
        return stack == null ? null : stack.element();
    }

    Set<String> names() {
        return meanings.keySet();
    }
}
