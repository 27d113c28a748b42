package dev.lorax.runtime;

import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The nodes, or just the leaves, of a tree that does not change meanwhile. That makes it quicker than a {@link Walk}. */
record Preorder<N extends Tree<?>>(@Nullable Tree<?> root, boolean onlyLeaves) implements Iterable<N> {
    @Override
    public Iterator<N> iterator() {
        return new Cursor<>(root, onlyLeaves);
    }

    private static final class Cursor<N extends Tree<?>> implements Iterator<N> {
        private final boolean onlyLeaves;

        /** The subtree to visit next. Those that follow it are on the stack, the earliest on top. */
        private @Nullable Object next;

        private @Nullable Object[] stack = new Object[16];
        private int size;

        Cursor(@Nullable Tree<?> root, boolean onlyLeaves) {
            this.next = root;
            this.onlyLeaves = onlyLeaves;
        }

        @Override
        public boolean hasNext() {
            return next != null;
        }

        @Override
        public N next() {
            while (next instanceof Tree<?> node) {
                Object child = firstChildOf(node);
                next = child != null || size == 0 ? child : stack[--size];
                if (child == null || !onlyLeaves) {
                    return Nodes.cast(node);
                }
            }
            throw new NoSuchElementException();
        }

        /** Puts the later children on the stack. */
        private @Nullable Object firstChildOf(Tree<?> node) {
            if (node.isBinary()) {
                return before(node.first, node.second);
            }
            Object earliest = null;
            for (int slot = node.slotBound() - 1; slot >= 0; slot--) {
                earliest = before(node.peek(slot), earliest);
            }
            return earliest;
        }

        private @Nullable Object before(@Nullable Object earlier, @Nullable Object later) {
            if (earlier == null) {
                return later;
            }
            if (later != null) {
                if (size == stack.length) {
                    stack = Arrays.copyOf(stack, 2 * size);
                }
                stack[size++] = later;
            }
            return earlier;
        }
    }
}
