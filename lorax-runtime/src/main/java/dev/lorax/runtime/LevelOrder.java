package dev.lorax.runtime;

import java.util.ArrayDeque;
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

    /** Queues parents, not children: leaves, which are most of a tree, never pass through the queue. */
    private static final class Cursor<T extends @Nullable Object> implements Iterator<Tree<T>> {
        private final ArrayDeque<Tree<T>> parents = new ArrayDeque<>();
        private @Nullable Tree<T> next;
        private int slot;

        Cursor(@Nullable Tree<T> root) {
            next = root;
        }

        @Override
        public boolean hasNext() {
            return next != null;
        }

        @Override
        public Tree<T> next() {
            Tree<T> node = next;
            if (node == null) {
                throw new NoSuchElementException();
            }
            if (!node.isLeaf()) {
                parents.addLast(node);
            }
            next = nextChild();
            return node;
        }

        private @Nullable Tree<T> nextChild() {
            for (Tree<T> parent = parents.peekFirst(); parent != null; parent = parents.peekFirst()) {
                while (slot < parent.reach()) {
                    Tree<T> child = parent.at(slot++);
                    if (child != null) {
                        return child;
                    }
                }
                parents.pollFirst();
                slot = 0;
            }
            return null;
        }
    }
}
