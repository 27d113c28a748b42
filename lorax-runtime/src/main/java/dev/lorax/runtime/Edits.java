package dev.lorax.runtime;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The library's edits. Each decides whether it will succeed before it changes anything. */
final class Edits {
    private Edits() {}

    @SuppressWarnings("ReferenceEquality") // Nodes are told apart by identity.
    static <T extends @Nullable Object> void append(Tree<T> node, @Nullable Tree<T> child) {
        // The way that hierarchies are built needs none of the checks.
        if (child != null && child.parent == null && child.first == Slots.OPEN_LEAF && child != node && node.isOpen()) {
            Links.linkLast(node, child);
            return;
        }
        int used = slotsUsedWithout(node, child);
        if (used >= node.declaredDegree()) {
            throw Faults.noRoom("append", node.declaredDegree());
        }
        insert("append", node, used, child);
    }

    static <T extends @Nullable Object> void insert(String operation, Tree<T> node, int slot, @Nullable Tree<T> child) {
        Links.checkSlot(operation, node, slot);
        int last = Math.max(slot, slotsUsedWithout(node, child));
        if (last >= node.declaredDegree()) {
            throw Faults.noRoom(operation, node.declaredDegree());
        }
        if (child != null) {
            Links.checkAttachable(operation, node, child);
            Slots.reserve(node, last);
            Links.release(child, node.declaredDegree());
        }
        Slots.shiftUp(node, slot);
        Links.link(node, slot, child);
    }

    /** Gives the slots that a node will use once a tree, which may be its own child, has left its present place. */
    @SuppressWarnings("ReferenceEquality") // Nodes are told apart by identity.
    private static int slotsUsedWithout(Tree<?> node, @Nullable Tree<?> leaving) {
        int used = node.slotsUsed();
        return used > 0 && node.peek(used - 1) == leaving ? Slots.slotsUsedBelow(node, used - 1) : used;
    }

    static <T extends @Nullable Object> @Nullable Tree<T> remove(Tree<T> node, int slot) {
        Links.checkSlot("remove", node, slot);
        Tree<T> child = vacate(node, slot);
        Slots.shiftDown(node, slot);
        return child;
    }

    static void takeOut(Tree<?> node) {
        Tree<?> parent = node.parent;
        if (parent != null && parent.isOpen()) {
            remove(parent, node.slot());
        } else {
            Links.detach(node);
        }
    }

    @SuppressWarnings("ReferenceEquality") // Nodes are told apart by identity.
    static <T extends @Nullable Object> void replace(Tree<T> old, @Nullable Tree<T> replacement) {
        if (old.parent == null) {
            throw Faults.fault(
                    "replace", "the node has no parent, so it is in no slot; assign to the variable instead");
        } else if (old.parent == replacement) {
            throw Faults.fault(
                    "replace",
                    "the replacement is the node's parent; to put a node above n, write append(replace(n, v), n)");
        }
        Links.replace("replace", old.parent, old.slot(), replacement);
    }

    @SuppressWarnings("ReferenceEquality") // Nodes are told apart by identity.
    static <T extends @Nullable Object> void sortChildren(Tree<T> node, Comparator<? super T> order) {
        List<Tree<T>> sorted = node.children();
        Lists.sortInPlace("sortchildren", sorted, (a, b) -> order.compare(a.get(), b.get()));
        if (node.children().size() != sorted.size() || sorted.stream().anyMatch(child -> child.parent != node)) {
            throw Faults.fault("sortchildren", "the comparison added or removed a child");
        }
        for (int slot = 0, used = node.slotsUsed(); slot < used; slot++) {
            Slots.put(node, slot, slot < sorted.size() ? sorted.get(slot) : null);
        }
    }

    static void prune(Tree<?> node) {
        for (int slot = node.slotsUsed() - 1; slot >= 0; slot--) {
            vacate(node, slot);
        }
    }

    private static <T extends @Nullable Object> @Nullable Tree<T> vacate(Tree<T> node, int slot) {
        Tree<T> child = node.at(slot);
        if (child != null) {
            Slots.put(node, slot, null);
            child.parent = null;
        }
        return child;
    }

    static <T extends @Nullable Object> void rotate(Tree<T> node, int distance) {
        int used = node.slotsUsed();
        if (used < 2) {
            return;
        }
        if (node.isBinary()) {
            if (distance % 2 != 0) {
                Tree<T> left = node.left();
                node.first = node.second;
                node.second = left;
            }
            return;
        }
        @Nullable Tree<T>[] turned = Literals.newArray(used);
        for (int slot = 0; slot < used; slot++) {
            turned[slot] = node.at(Math.floorMod((long) slot + distance, used));
        }
        for (int slot = 0; slot < used; slot++) {
            Slots.put(node, slot, turned[slot]);
        }
    }

    static <T extends @Nullable Object> void promote(Tree<T> node) {
        Tree<T> parent = node.parent;
        if (parent == null) {
            throw Faults.fault("promote", "the node has no parent");
        }
        int used = node.slotsUsed();
        if (used >= node.declaredDegree()) {
            throw Faults.noRoom("promote", node.declaredDegree());
        }
        Slots.reserve(node, used);
        Links.detach(node);
        Tree<T> grandparent = parent.parent;
        if (grandparent != null) {
            Links.link(grandparent, Slots.indexOf(grandparent, parent), node);
        }
        Links.link(node, used, parent);
    }
}
