package dev.lorax.runtime;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Visits a forest's elements in pre-order, and knows how deep each is. */
final class ForestWalk<T extends @Nullable Object> implements Iterator<T> {
    /** For each level above the next node, the rest of its row. */
    private final List<Forest<T>> rows = new ArrayList<>();

    private Forest<T> next;

    ForestWalk(Forest<T> forest) {
        next = forest;
    }

    /** The number of ancestors of the node that {@link #next} will visit. */
    int depth() {
        return rows.size();
    }

    @Override
    public boolean hasNext() {
        return !next.isLeaf();
    }

    @Override
    public T next() {
        Forest<T> node = next;
        if (node.isLeaf()) {
            throw new NoSuchElementException();
        }
        if (node.child.isLeaf()) {
            next = node.sibling;
            while (next.isLeaf() && !rows.isEmpty()) {
                next = rows.remove(rows.size() - 1);
            }
        } else {
            rows.add(node.sibling);
            next = node.child;
        }
        return node.held();
    }
}
