package dev.lorax.runtime;

import static dev.lorax.runtime.Faults.requireList;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds trees from what is no tree: a list, a rule, a caller's own hierarchy, or paths. */
final class Builders {
    private Builders() {}

    static <T extends @Nullable Object> @Nullable Tree<T> chain(List<T> values) {
        Tree<T> head = null;
        for (var items = values.listIterator(values.size()); items.hasPrevious(); ) {
            Tree<T> node = Nodes.unary(items.previous());
            Links.link(node, 0, head);
            head = node;
        }
        return head;
    }

    static <T extends @Nullable Object> Tree<T> unfold(
            T seed, Function<? super T, ? extends Iterable<? extends T>> childrenOf) {
        Tree<T> top = Nodes.open(seed);
        Traversals.walk(top, node -> {
            Iterable<? extends T> values = childrenOf.apply(node.get());
            if (values == null) {
                throw Faults.fault("unfold", "the function gave null, not a list");
            }
            values.forEach(value -> Links.linkLast(node, Nodes.<T>open(value)));
            return true;
        });
        return top;
    }

    /** A node of a mirror, with the children of its value that are still to come. */
    private static final class Level<T> {
        final Tree<T> node;
        final T value;
        final Iterator<? extends @Nullable T> children;
        int slot;

        Level(T value, @Nullable Iterable<? extends @Nullable T> children) {
            this.node = Nodes.open(value);
            this.value = value;
            this.children = children == null ? Collections.emptyIterator() : children.iterator();
        }
    }

    static <T> Tree<T> mirror(
            T root, Function<? super T, ? extends @Nullable Iterable<? extends @Nullable T>> childrenOf) {
        Level<T> top = new Level<>(root, childrenOf.apply(root));
        ArrayDeque<Level<T>> path = new ArrayDeque<>(List.of(top));
        Set<T> onPath = Collections.newSetFromMap(new IdentityHashMap<>());
        onPath.add(root);
        for (Level<T> level = top; level != null; level = path.peek()) {
            if (!level.children.hasNext()) {
                onPath.remove(path.pop().value);
                continue;
            }
            T child = level.children.next();
            if (child != null) {
                if (!onPath.add(child)) {
                    throw Faults.fault(
                            "from",
                            "the hierarchy has a cycle: the object at depth " + path.size() + " is its own ancestor");
                }
                path.push(new Level<>(child, childrenOf.apply(child)));
                Links.link(level.node, level.slot, path.element().node);
            }
            level.slot++;
        }
        return top.node;
    }

    /** A node, and its children by name. */
    private record Branch<T>(Tree<T> node, Map<String, Branch<T>> children) {}

    static <T> List<Tree<T>> fromPaths(List<?> paths, String separator, Function<String, T> valueOf) {
        List<Tree<T>> tops = new ArrayList<>();
        Map<String, Branch<T>> topsByName = new HashMap<>();
        for (Object path : requireList("frompaths", paths)) {
            Branch<T> above = null;
            for (Text piece : Lists.split(path == null ? "" : path.toString(), separator)) {
                if (piece.isEmpty()) {
                    continue;
                }
                Map<String, Branch<T>> siblings = above == null ? topsByName : above.children();
                Branch<T> branch = siblings.get(piece.toString());
                if (branch == null) {
                    branch = new Branch<>(Nodes.open(valueOf.apply(piece.toString())), new HashMap<>(2));
                    siblings.put(piece.toString(), branch);
                    if (above == null) {
                        tops.add(branch.node());
                    } else {
                        Links.linkLast(above.node(), branch.node());
                    }
                }
                above = branch;
            }
        }
        return tops;
    }
}
