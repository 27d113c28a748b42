package dev.lorax.runtime.treepp;

import dev.lorax.runtime.LoraxException;
import dev.lorax.runtime.Tree;
import dev.lorax.runtime.Trees;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The checks and the steps that edits are made of. An edit does all its checks before its first step. */
@SuppressWarnings("ReferenceEquality") // Nodes are told apart by identity.
final class Edits {
    private Edits() {}

    static LoraxException fault(String operation, String cause) {
        return new LoraxException(operation + ": " + cause);
    }

    static <N extends Tree<?>> N requireNode(String operation, @Nullable N node) {
        if (node == null) {
            throw fault(operation, "the node is NULL");
        }
        return node;
    }

    /** The climb ends when a walk of the moved tree does, so that a deep tree can be built in linear time. */
    static void checkNoCycle(String operation, Tree<?> parent, Tree<?> moved) {
        Iterator<?> walk = moved.iterator();
        for (Tree<?> above = parent; above != null && walk.hasNext(); above = above.parent()) {
            if (above == moved) {
                throw fault(operation, "a node cannot move below itself: that would make a cycle");
            }
            walk.next();
        }
    }

    /** The child at an index, counted from one end. */
    static <N extends Tree<?>> N child(String operation, @Nullable N parent, int index, boolean fromLeft) {
        int slots = requireNode(operation, parent).degree();
        int seen = 0;
        for (int step = 0; step < slots; step++) {
            N child = Trees.child(parent, fromLeft ? step : slots - 1 - step);
            if (child != null && seen++ == index) {
                return child;
            }
        }
        throw fault(
                operation,
                seen == 0
                        ? "the node has no children"
                        : "there is no child " + index + " in a node with " + seen
                                + (seen == 1 ? " child" : " children"));
    }

    /** Takes a node from its parent, if it has one, and leaves no gap. */
    static void release(Tree<?> node) {
        Tree<?> parent = node.parent();
        if (parent != null) {
            parent.remove(node.slot());
        }
    }

    /** Readies a node for a new parent. */
    private static void prepare(Tree<?> parent, Tree<?> moved) {
        release(moved);
        if (!parent.isOpen()) {
            parent.top().widen(Tree.OPEN);
        }
    }

    static <N extends Tree<?>> void moveToEnd(N parent, N moved, boolean isLast) {
        prepare(parent, moved);
        Trees.insert(parent, isLast ? parent.degree() : 0, moved);
    }

    static <N extends Tree<?>> void moveBeside(N parent, N child, N moved, boolean isAfter) {
        if (moved != child) {
            prepare(parent, moved);
            Trees.insert(parent, child.slot() + (isAfter ? 1 : 0), moved);
        }
    }

    static <N extends Tree<?>> void moveInstead(N parent, N child, N moved) {
        if (moved != child) {
            prepare(parent, moved);
            Trees.setChild(parent, child.slot(), moved);
        }
    }
}
