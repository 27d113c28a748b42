package dev.lorax.runtime;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The nodes of a tree in level order, lazily, with memory in proportion to the widest level. */
final class LevelOrder<T extends @Nullable Object> implements Iterable<Tree<T>> {
    private final @Nullable Tree<T> root;

    LevelOrder(@Nullable Tree<T> root) {
        this.root = root;
    }

    @Override
    public Iterator<Tree<T>> iterator() {
        return new Cursor<>(root);
    }

    /**
     * Level order jumps about in memory. So the cursor reads a batch of nodes ahead, in a loop tight enough for their
     * cache misses to overlap.
     */
    private static final class Cursor<T extends @Nullable Object> implements Iterator<Tree<T>> {
        private static final int BATCH = 64;

        // From head to tail are the nodes yet to be given. Those before expanded have had their children queued.
        private @Nullable Object[] queue = new Object[16];
        private int head;
        private int expanded;
        private int tail;

        Cursor(@Nullable Tree<T> root) {
            add(root);
        }

        @Override
        public boolean hasNext() {
            return head < tail;
        }

        @Override
        @SuppressWarnings({"NullAway", "unchecked"}) // The queue is full up to tail.
        public Tree<T> next() {
            if (head == expanded) {
                expandBatch();
            }
            return (Tree<T>) queue[head++];
        }

        @SuppressWarnings("NullAway") // As above.
        private void expandBatch() {
            if (head == tail) {
                throw new NoSuchElementException();
            }
            for (int count = 0; count < BATCH && expanded < tail; count++) {
                Tree<?> node = (Tree<?>) queue[expanded++];
                if (node.isBinary()) {
                    add(node.first);
                    add(node.second);
                } else {
                    for (int slot = 0, bound = node.slotBound(); slot < bound; slot++) {
                        add(node.peek(slot));
                    }
                }
            }
        }

        private void add(@Nullable Object node) {
            if (node != null) {
                if (tail == queue.length) {
                    makeRoom();
                }
                queue[tail++] = node;
            }
        }

        private void makeRoom() {
            tail -= head;
            expanded -= head;
            @Nullable Object[] roomy = tail > queue.length / 2 ? new Object[2 * tail] : queue;
            System.arraycopy(queue, head, roomy, 0, tail);
            queue = roomy;
            head = 0;
        }
    }
}
