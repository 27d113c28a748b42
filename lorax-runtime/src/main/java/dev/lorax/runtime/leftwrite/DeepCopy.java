package dev.lorax.runtime.leftwrite;

import dev.lorax.runtime.LoraxException;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Copies lists and arrays at every depth. It does not recurse, since a Java caller's stack is small. */
final class DeepCopy {
    /** A sequence whose items before {@link #next} have been replaced by their copies. */
    private static final class Open {
        final List<?> original;
        final @Nullable Object[] items;
        int next;

        Open(List<?> original) {
            this.original = original;
            this.items = original.toArray(new Object[0]);
        }
    }

    private DeepCopy() {}

    static @Nullable Object of(@Nullable Object value) {
        if (!(value instanceof List<?> outermost)) {
            return value;
        }
        Deque<Open> path = new ArrayDeque<>(List.of(new Open(outermost)));
        Set<Object> enclosing = Collections.newSetFromMap(new IdentityHashMap<>());
        enclosing.add(outermost);
        while (true) {
            Open open = path.element();
            if (open.next == open.items.length) {
                enclosing.remove(path.pop().original);
                Object copy = open.original instanceof Array ? new Array(open.items) : Operators.list(open.items);
                if (path.isEmpty()) {
                    return copy;
                }
                path.element().items[path.element().next++] = copy;
            } else if (!(open.items[open.next] instanceof List<?> inner)) {
                open.next++;
            } else if (enclosing.add(inner)) {
                path.push(new Open(inner));
            } else {
                throw new LoraxException("copy: " + Kind.describe(inner) + " holds itself");
            }
        }
    }
}
