package dev.lorax.transpiler.front.lorax.check.scope;

import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.source.Name;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The local names in force. */
public final class Scopes {
    /** What a local name stands for. */
    public static final class Binding {
        public final Name name;

        /** Null while the type is not known, and after an error. */
        public @Nullable Local local;

        public boolean isParameter;
        public boolean isUsed;

        /** Whether this is a {@code var} that starts as a {@code float} literal. */
        public boolean mayBeDouble;

        /** Whether this is a {@code tree z;} that waits for its first assignment. */
        public boolean awaitsType;

        public Binding(Name name, @Nullable Local local) {
            this.name = name;
            this.local = local;
        }
    }

    private final Deque<Map<String, Binding>> blocks = new ArrayDeque<>();
    private final Deque<Integer> outerVersions = new ArrayDeque<>();
    private int version;
    private int declarations;

    public void open() {
        blocks.push(new HashMap<>());
        outerVersions.push(version);
    }

    public void close() {
        blocks.pop();
        version = outerVersions.pop();
    }

    /** A number that is the same at two times only if the inner blocks hold the same bindings. */
    public int version() {
        return version;
    }

    /** Adds a name to the innermost block, and gives the binding that it had there, if any. */
    public @Nullable Binding declare(Binding binding) {
        version = ++declarations;
        return blocks.element().put(binding.name.text(), binding);
    }

    /** Adds a name to the outermost block, which is the function's. */
    public void declareOutermost(Binding binding) {
        blocks.getLast().put(binding.name.text(), binding);
    }

    public @Nullable Binding find(String name) {
        for (Map<String, Binding> block : blocks) {
            Binding binding = block.get(name);
            if (binding != null) {
                return binding;
            }
        }
        return null;
    }

    /** The bindings that no inner one hides. */
    List<Binding> visible() {
        return names().stream()
                .distinct()
                .map(name -> Objects.requireNonNull(find(name)))
                .toList();
    }

    public List<String> names() {
        return blocks.stream().flatMap(block -> block.keySet().stream()).toList();
    }
}
