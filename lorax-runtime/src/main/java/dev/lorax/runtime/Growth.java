package dev.lorax.runtime;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Grows open trees from the top: by a rule, or along paths. */
final class Growth {
    private Growth() {}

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

    /** A node, and its children by name. */
    private record Branch<T>(Tree<T> node, Map<String, Branch<T>> children) {}

    static <T> List<Tree<T>> fromPaths(List<?> paths, String separator, Function<String, T> valueOf) {
        List<Tree<T>> tops = new ArrayList<>();
        Map<String, Branch<T>> topsByName = new HashMap<>();
        for (Object path : Faults.list("frompaths", paths)) {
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
