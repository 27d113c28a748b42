package dev.lorax.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Lists and searches the nodes of a tree. */
final class Traversals {
    /** Room for more would be wasted on a wide node whose slots are mostly empty. */
    private static final int LIKELY_CHILDREN = 16;

    private Traversals() {}

    static <T extends @Nullable Object> List<Tree<T>> children(Tree<T> node) {
        List<Tree<T>> children = listForChildrenOf(node);
        addChildren(node, children);
        return children;
    }

    /** Makes an empty list of about the size that an item for each child will need. */
    static <E extends @Nullable Object> List<E> listForChildrenOf(Tree<?> node) {
        return new ArrayList<>(node.isLeaf() ? 0 : Math.min(node.slotBound(), LIKELY_CHILDREN));
    }

    private static <T extends @Nullable Object> void addChildren(Tree<T> node, Collection<Tree<T>> nodes) {
        for (int slot = 0, bound = node.slotBound(); slot < bound; slot++) {
            Tree<T> child = node.at(slot);
            if (child != null) {
                nodes.add(child);
            }
        }
    }

    static <T extends @Nullable Object> List<T> values(Tree<T> root) {
        List<T> values = new ArrayList<>();
        for (Tree<T> node : new Preorder<Tree<T>>(root, false)) {
            values.add(node.get());
        }
        return values;
    }

    static <T extends @Nullable Object> List<Tree<T>> preorder(Tree<T> root, boolean onlyLeaves) {
        List<Tree<T>> nodes = new ArrayList<>();
        for (Tree<T> node : new Preorder<Tree<T>>(root, onlyLeaves)) {
            nodes.add(node);
        }
        return nodes;
    }

    static <T extends @Nullable Object> List<Tree<T>> postorder(Tree<T> root) {
        List<Tree<T>> nodes = new ArrayList<>();
        addInPostorder(root, nodes, Walk.RECURSION_LIMIT);
        return nodes;
    }

    /** Goes by recursion near the root, and by a {@link Walk} below. */
    private static <T extends @Nullable Object> void addInPostorder(Tree<T> node, List<Tree<T>> nodes, int levelsLeft) {
        if (levelsLeft == 0) {
            for (Walk<T> walk = new Walk<>(node); walk.step(); ) {
                if (!walk.isEntering()) {
                    nodes.add(walk.node());
                }
            }
            return;
        }
        for (Tree<T> child : new Children<Tree<T>>(node)) {
            addInPostorder(child, nodes, levelsLeft - 1);
        }
        nodes.add(node);
    }

    static <T extends @Nullable Object> List<Tree<T>> inorder(Tree<T> root) {
        List<Tree<T>> nodes = new ArrayList<>();
        for (Walk<T> walk = new Walk<>(root); walk.step(); ) {
            // A node's turn comes when the walk leaves its slot 0, or at once if that slot is empty.
            Tree<T> node = walk.node();
            if (walk.isEntering() && node.at(0) == null) {
                nodes.add(node);
            } else if (!walk.isEntering() && walk.slot() == 0 && node.parent != null) {
                nodes.add(node.parent);
            }
        }
        return nodes;
    }

    static <T extends @Nullable Object> List<Tree<T>> levelOrder(Tree<T> root) {
        List<Tree<T>> nodes = new ArrayList<>();
        nodes.add(root);
        for (int done = 0; done < nodes.size(); done++) {
            addChildren(nodes.get(done), nodes);
        }
        return nodes;
    }

    static <T extends @Nullable Object> List<List<Tree<T>>> levels(Tree<T> root) {
        List<List<Tree<T>>> levels = new ArrayList<>();
        for (List<Tree<T>> level = new ArrayList<>(List.of(root)); !level.isEmpty(); ) {
            levels.add(level);
            List<Tree<T>> next = new ArrayList<>(0);
            level.forEach(node -> addChildren(node, next));
            level = next;
        }
        return levels;
    }

    /** Notes a node's children right after its visit, so a visitor that detaches one makes the walk miss no other. */
    static <T extends @Nullable Object> void walk(Tree<T> root, Predicate<? super Tree<T>> visitor) {
        for (ArrayDeque<Tree<T>> pending = new ArrayDeque<>(List.of(root)); !pending.isEmpty(); ) {
            Tree<T> node = pending.pop();
            for (int slot = visitor.test(node) ? node.slotBound() - 1 : -1; slot >= 0; slot--) {
                Tree<T> child = node.at(slot);
                if (child != null) {
                    pending.push(child);
                }
            }
        }
    }

    static <T extends @Nullable Object> Tree<T> nth(Tree<T> root, int position) {
        if (position < 0) {
            throw Faults.fault("nth", "position " + position + " is negative");
        }
        if (position == 0) {
            return root;
        }
        int seen = 1;
        for (ArrayDeque<Tree<T>> parents = new ArrayDeque<>(List.of(root)); !parents.isEmpty(); ) {
            Tree<T> parent = parents.removeFirst();
            for (int slot = 0, bound = parent.slotBound(); slot < bound; slot++) {
                Tree<T> child = parent.at(slot);
                if (child != null) {
                    if (seen++ == position) {
                        return child;
                    }
                    parents.addLast(child);
                }
            }
        }
        throw Faults.fault("nth", "there is no position " + position + " in a tree of size " + seen);
    }

    static <T extends @Nullable Object> @Nullable Tree<T> find(Tree<T> root, Predicate<? super T> test) {
        for (Walk<T> walk = new Walk<>(root); walk.nextNode(); ) {
            if (test.test(walk.node().get())) {
                return walk.node();
            }
        }
        return null;
    }

    static <T extends @Nullable Object> List<Tree<T>> findAll(Tree<T> root, Predicate<? super T> test) {
        List<Tree<T>> found = new ArrayList<>();
        for (Walk<T> walk = new Walk<>(root); walk.nextNode(); ) {
            if (test.test(walk.node().get())) {
                found.add(walk.node());
            }
        }
        return found;
    }

    static <T extends @Nullable Object> @Nullable Tree<T> lookup(Tree<T> root, List<? extends T> values) {
        Tree<T> node = root;
        for (Iterator<? extends T> steps = values.iterator(); node != null && steps.hasNext(); ) {
            node = childHolding(node, steps.next());
        }
        return node;
    }

    private static <T extends @Nullable Object> @Nullable Tree<T> childHolding(Tree<T> node, T value) {
        for (int slot = 0, bound = node.slotBound(); slot < bound; slot++) {
            Tree<T> child = node.at(slot);
            if (child != null && Objects.equals(child.get(), value)) {
                return child;
            }
        }
        return null;
    }
}
