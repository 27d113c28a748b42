package dev.lorax.runtime;

import org.jspecify.annotations.Nullable;

/** Attaching and detaching: the code that keeps every tree a tree. All checks come before the first change. */
@SuppressWarnings("ReferenceEquality") // Nodes are told apart by identity.
final class Links {
    /** How far the cycle check climbs before it pays for a walk. Balanced trees are no deeper. */
    static final int SHORT_CLIMB = 48;

    private Links() {}

    static <T extends @Nullable Object> void setChild(Tree<T> node, int slot, @Nullable Tree<T> child) {
        // Recursive updates such as t%0 = add(t%0, k) mostly store the child that is already there.
        if (child == null || node.peek(slot) != child) {
            change(node, slot, child);
        }
    }

    /** HotSpot does inline {@link OutOfLine} into a direct caller, which would make setChild too big to be inlined. */
    private static <T extends @Nullable Object> void change(Tree<T> node, int slot, @Nullable Tree<T> child) {
        if (slot == 0) {
            OutOfLine.setFirst(node, child);
        } else {
            OutOfLine.setLater(node, slot, child);
        }
    }

    /**
     * Inlined at each {@code t%i = s}, the upkeep of links uses up the JIT's budget for the program's own code, and an AVL
     * tree takes half as long again. HotSpot inlines no method of a Throwable, and gives libraries no other say.
     */
    @SuppressWarnings({"serial", "ExtendsThrowable"})
    private static final class OutOfLine extends Throwable {
        static <T extends @Nullable Object> void setFirst(Tree<T> node, @Nullable Tree<T> child) {
            if (!staysBinary(node, child)) {
                replace("%", node, 0, child);
                return;
            }
            if (child != null && child == node.second) {
                node.second = null;
            } else if (child != null) {
                claim(node, child);
            }
            orphan(node.left());
            node.first = child;
        }

        static <T extends @Nullable Object> void setLater(Tree<T> node, int slot, @Nullable Tree<T> child) {
            if (slot != 1 || !staysBinary(node, child)) {
                replace("%", node, slot, child);
                return;
            }
            if (child != null && child == node.first) {
                node.first = null;
            } else if (child != null) {
                claim(node, child);
            }
            orphan(node.second);
            node.second = child;
        }
    }

    /** Whether {@link #replace} would need no arrays, and would widen no more than a bare value. */
    private static boolean staysBinary(Tree<?> node, @Nullable Tree<?> child) {
        return node.isBinary() && Degrees.fitsBinary(child);
    }

    private static <T extends @Nullable Object> void claim(Tree<T> node, Tree<T> child) {
        if (child.isBinary()) {
            checkNoCycle("%", node, child);
        }
        takeUnderBinary(node, child);
    }

    /** Gives a child that {@link Degrees#fitsBinary} its new parent, and leaves the slot to the caller. */
    static <T extends @Nullable Object> void takeUnderBinary(Tree<T> node, Tree<T> child) {
        if (!child.isBinary()) {
            Slots.makeBinary(child);
        } else if (child.parent != null) {
            unhook(child.parent, child);
        }
        child.parent = node;
    }

    private static void orphan(@Nullable Tree<?> former) {
        if (former != null) {
            former.parent = null;
        }
    }

    static <T extends @Nullable Object> void replace(
            String operation, Tree<T> node, int slot, @Nullable Tree<T> child) {
        checkSlot(operation, node, slot);
        if (child != null) {
            checkAttachable(operation, node, child);
            Slots.reserve(node, slot);
            release(child, node.declaredDegree());
        }
        displace(node, slot, child);
    }

    /** As {@link #link}, in a slot that may be occupied. */
    static <T extends @Nullable Object> void displace(Tree<T> node, int slot, @Nullable Tree<T> child) {
        Tree<T> former = node.at(slot);
        link(node, slot, child);
        orphan(former);
    }

    static void checkSlot(String operation, Tree<?> node, int slot) {
        if (slot < 0 || slot >= node.declaredDegree()) {
            throw Faults.badSlot(operation, slot, node.declaredDegree());
        }
    }

    static void checkAttachable(String operation, Tree<?> node, Tree<?> child) {
        if (child.declaredDegree() > node.declaredDegree()) {
            throw Faults.tooWide(operation, child.declaredDegree(), node.declaredDegree());
        }
        checkNoCycle(operation, node, child);
    }

    static void checkNoCycle(String operation, Tree<?> node, Tree<?> child) {
        // A rotation moves a grandchild up, which needs no climb.
        boolean isBelow = child.parent != null && child.parent.parent == node;
        if (child == node || (!isBelow && !child.isLeaf() && isAbove(child, node))) {
            throw Faults.cycle(operation);
        }
    }

    private static boolean isAbove(Tree<?> subtree, Tree<?> node) {
        Tree<?> ancestor = node.parent;
        for (int steps = 0; ancestor != null && ancestor != subtree; steps++) {
            if (steps == SHORT_CLIMB) {
                return isFarAbove(subtree, ancestor);
            }
            ancestor = ancestor.parent;
        }
        return ancestor != null;
    }

    /** A tree of n nodes is fewer than n levels above any of them, so the climb can end when a walk of the tree does. */
    private static boolean isFarAbove(Tree<?> subtree, Tree<?> node) {
        Walk<?> walk = new Walk<>(subtree);
        for (Tree<?> ancestor = node; ancestor != null && walk.nextNode(); ancestor = ancestor.parent) {
            if (ancestor == subtree) {
                return true;
            }
        }
        return false;
    }

    /** Readies a tree for a new parent: takes it from the old one, then widens it. */
    static void release(Tree<?> child, int degree) {
        detach(child);
        Degrees.raise(child, degree);
    }

    /** Fills a slot with a parentless tree of the node's degree, unchecked. */
    static <T extends @Nullable Object> void link(Tree<T> node, int slot, @Nullable Tree<T> child) {
        Slots.put(node, slot, child);
        if (child != null) {
            child.parent = node;
            Annex.alertWatcher(child);
        }
    }

    /** As {@link #link}, after the last child of an open node. */
    static <T extends @Nullable Object> void linkLast(Tree<T> node, Tree<T> child) {
        link(node, node.slotsUsed(), child);
    }

    static <T extends @Nullable Object> @Nullable Tree<T> detach(Tree<T> node) {
        Tree<T> parent = node.parent;
        if (parent != null) {
            unhook(parent, node);
            node.parent = null;
        }
        return parent;
    }

    /** Empties a child's slot, and leaves its link to the parent to the caller. */
    private static void unhook(Tree<?> parent, Tree<?> child) {
        if (parent.second == child) {
            parent.second = null;
        } else if (parent.isBinary()) {
            parent.first = null;
        } else {
            Slots.put(parent, Slots.indexOf(parent, child), null);
        }
    }
}
