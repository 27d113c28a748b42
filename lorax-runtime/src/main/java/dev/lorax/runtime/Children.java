package dev.lorax.runtime;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The children of a node that does not change meanwhile. Inlined into a loop, it allocates nothing. */
record Children<N extends Tree<?>>(Tree<?> parent) implements Iterable<N> {
    @Override
    public Iterator<N> iterator() {
        return new Cursor<>(parent);
    }

    private static final class Cursor<N extends Tree<?>> implements Iterator<N> {
        // The node itself is not kept, since giving it a value may move its slots to an annex.
        private final @Nullable Object first;
        private final @Nullable Object second;
        private final @Nullable Object @Nullable [] slots;
        private final int bound;
        private int slot;

        Cursor(Tree<?> parent) {
            this.first = parent.first;
            this.second = parent.second;
            this.slots = Slots.arrayOf(parent);
            this.bound = parent.slotBound();
        }

        @Override
        public boolean hasNext() {
            while (slot < bound && held() == null) {
                slot++;
            }
            return slot < bound;
        }

        @Override
        @SuppressWarnings({"unchecked", "NullAway"}) // The nodes of an N are Ns, and hasNext has seen this one.
        public N next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            Object child = held();
            slot++;
            return (N) child;
        }

        private @Nullable Object held() {
            return slots != null ? slots[slot] : slot == 0 ? first : second;
        }
    }
}
