package dev.lorax.runtime;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Replaces the nodes of a copy from the bottom up. Each is still in its place when the function gets it.
 *
 * <p>Ruling out a cycle at each replacement would make a deep tree quadratic. So there the nodes that await their turn
 * are watched: until one of them is given a new parent, nothing else can be above a place.
 */
@SuppressWarnings("ReferenceEquality") // Nodes are told apart by identity.
final class Rewrite<T extends @Nullable Object> {
    private final Function<? super Tree<T>, ? extends @Nullable Tree<T>> function;

    /** The slots that open nodes have lost. Closing them one by one would make a wide node quadratic. */
    private final IdentityHashMap<Tree<T>, BitSet> gaps = new IdentityHashMap<>();

    private boolean onlyWatchedAreAbove;

    Rewrite(Function<? super Tree<T>, ? extends @Nullable Tree<T>> function) {
        this.function = function;
    }

    @Nullable
    Tree<T> of(Tree<T> tree) {
        Tree<T> top = tree.copy();
        List<Tree<T>> nodes = top.postorder();
        if (top.height() > Links.SHORT_CLIMB) {
            onlyWatchedAreAbove = true;
            Runnable alarm = () -> onlyWatchedAreAbove = false;
            nodes.stream().filter(node -> !node.isLeaf()).forEach(node -> Annex.of(node).watcher = alarm);
        }
        for (int i = 0; i < nodes.size() - 1; i++) {
            replace(nodes.get(i));
        }
        Tree<T> result = resultFor(top);
        if (result != null) {
            Links.release(result, Math.max(result.declaredDegree(), top.declaredDegree()));
        }
        return result;
    }

    private @Nullable Tree<T> resultFor(Tree<T> node) {
        Annex.unwatch(node);
        BitSet lost = gaps.isEmpty() ? null : gaps.remove(node);
        if (lost != null) {
            close(node, lost);
        }
        return function.apply(node);
    }

    private void replace(Tree<T> node) {
        Tree<T> parent = node.parent;
        int slot = node.slot();
        int used = parent == null || !parent.isOpen() ? 0 : parent.slotsUsed();
        Tree<T> result = resultFor(node);
        if (parent == null || (result == node && node.parent == parent)) {
            return;
        }
        if (node.parent == parent) {
            slot = node.slot();
        } else if (parent.isOpen() && slot < used - 1 && parent.slotsUsed() < used) {
            Slots.shiftUp(parent, slot); // The function has taken the node out and closed its place.
        }
        if (result != null) {
            prepare(result, parent);
        } else if (parent.isOpen()) {
            gaps.computeIfAbsent(parent, key -> new BitSet()).set(slot);
        }
        Links.displace(parent, slot, result);
    }

    private void prepare(Tree<T> result, Tree<T> parent) {
        if (!onlyWatchedAreAbove || !Annex.isWatched(parent) || Annex.isWatched(result)) {
            Links.checkNoCycle("rewrite", parent, result);
        }
        if (result.declaredDegree() > parent.declaredDegree()) {
            Degrees.raise(parent.top(), result.declaredDegree());
        }
        Links.release(result, parent.declaredDegree());
    }

    private static <T extends @Nullable Object> void close(Tree<T> node, BitSet lost) {
        int kept = 0;
        int used = node.slotsUsed();
        for (int slot = 0; slot < used; slot++) {
            if (!lost.get(slot) || node.at(slot) != null) {
                Slots.put(node, kept++, node.at(slot));
            }
        }
        while (used > kept) {
            Slots.put(node, --used, null);
        }
    }
}
