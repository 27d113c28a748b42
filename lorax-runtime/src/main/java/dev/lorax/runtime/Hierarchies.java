package dev.lorax.runtime;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Mirrors a caller's own hierarchy as an open tree. */
final class Hierarchies<T> {
    private final Function<? super T, ? extends @Nullable Iterable<? extends @Nullable T>> childrenOf;
    private final ArrayDeque<Level> path = new ArrayDeque<>();
    private final Set<T> onPath = Collections.newSetFromMap(new IdentityHashMap<>());

    private final class Level {
        final T value;
        final Tree<T> node;
        final Iterator<? extends @Nullable T> children;
        int slot;

        Level(T value) {
            this.value = value;
            node = Nodes.open(value);
            Iterable<? extends @Nullable T> answer = childrenOf.apply(value);
            children = answer == null ? Collections.emptyIterator() : answer.iterator();
        }
    }

    private Hierarchies(Function<? super T, ? extends @Nullable Iterable<? extends @Nullable T>> childrenOf) {
        this.childrenOf = childrenOf;
    }

    static <T> Tree<T> mirror(
            T root, Function<? super T, ? extends @Nullable Iterable<? extends @Nullable T>> childrenOf) {
        return new Hierarchies<T>(childrenOf).build(root);
    }

    private Tree<T> build(T root) {
        Tree<T> tree = enter(root);
        for (Level level = path.peek(); level != null; level = path.peek()) {
            if (level.children.hasNext()) {
                T child = level.children.next();
                Links.link(level.node, level.slot++, child == null ? null : enter(child));
            } else {
                onPath.remove(path.pop().value);
            }
        }
        return tree;
    }

    private Tree<T> enter(T value) {
        if (!onPath.add(value)) {
            throw Faults.fault(
                    "from", "the hierarchy has a cycle: the object at depth " + path.size() + " is its own ancestor");
        }
        Level level = new Level(value);
        path.push(level);
        return level.node;
    }
}
