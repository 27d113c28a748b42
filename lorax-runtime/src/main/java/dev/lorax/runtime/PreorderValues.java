package dev.lorax.runtime;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The values of a tree in preorder, lazily. */
final class PreorderValues<T extends @Nullable Object> implements Iterator<T> {
    private final Walk<T> walk;
    private boolean mustAdvance = true;
    private boolean hasNext;

    PreorderValues(Tree<T> root) {
        walk = new Walk<>(root);
    }

    @Override
    public boolean hasNext() {
        if (mustAdvance) {
            hasNext = walk.nextNode();
            mustAdvance = false;
        }
        return hasNext;
    }

    @Override
    public T next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        mustAdvance = true;
        return walk.node().get();
    }
}
