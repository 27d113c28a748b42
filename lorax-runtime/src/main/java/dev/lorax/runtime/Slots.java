package dev.lorax.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The layout of a node's slots. It keeps no invariant between nodes: that is the job of {@link Links}.
 *
 * <pre>
 *                                   slots             first    second
 * degree 1                          Blanks.UNARY      slot 0
 * degree 2                          null              slot 0   slot 1
 * a leaf of degree 3 to 256         a shared blank
 * a parent of degree 3 to 256       all the slots
 * an open leaf                      Blanks.OPEN
 * other open, wider, or spilled     grown on demand            an Annex
 * </pre>
 *
 * <p>A wide leaf's blank is as long as its degree, so reading a slot takes one path for leaves and parents alike. That
 * makes a trie as quick as one written by hand; a second path would halve its speed.
 */
@SuppressWarnings("ReferenceEquality") // Nodes are told apart by identity.
final class Slots {
    private Slots() {}

    private static @Nullable Annex<?> annexOf(Tree<?> node) {
        return node.slots == null ? null : (Annex<?>) node.second;
    }

    // Reading

    static int degree(Tree<?> node, @Nullable Tree<?>[] slots) {
        if (node.second != null) {
            return ((Annex<?>) node.second).degree;
        }
        return slots == Blanks.UNARY ? 1 : slots == Blanks.OPEN ? Tree.OPEN : slots.length;
    }

    static int reach(Tree<?> node, @Nullable Tree<?>[] slots) {
        if (node.second != null) {
            return ((Annex<?>) node.second).used;
        }
        return node.first != null ? 1 : Blanks.isWide(slots) ? 0 : slots.length;
    }

    /** Reads a slot that is not one of a binary node's two. */
    @SuppressWarnings("unchecked") // Only this class fills the array.
    static <T extends @Nullable Object> @Nullable Tree<T> read(Tree<T> node, int slot) {
        @Nullable Tree<?>[] array = node.slots;
        if (array != null && slot >= 0 && slot < array.length) {
            return (Tree<T>) array[slot];
        }
        if (slot < 0) {
            throw Faults.negativeSlot("%", slot);
        }
        return slot == 0 ? node.first : null;
    }

    /** Gives the last occupied slot below a bound, plus 1. */
    static int spanBelow(Tree<?> node, int bound) {
        int span = bound;
        while (span > 0 && node.at(span - 1) == null) {
            span--;
        }
        return span;
    }

    /** Finds the slot of a child that is known to be there. */
    static int indexOf(Tree<?> parent, Tree<?> child) {
        return parent.first == child ? 0 : parent.second == child ? 1 : search(parent, child);
    }

    private static int search(Tree<?> parent, Tree<?> child) {
        Annex<?> annex = annexOf(parent);
        if (annex == null) {
            return searchOutward(parent, 0, child);
        }
        // Loops tend to ask for neighbours, and starting where the last search ended keeps those loops linear.
        int slot = searchOutward(parent, Math.min(annex.lastFound, annex.used), child);
        annex.lastFound = slot;
        return slot;
    }

    private static int searchOutward(Tree<?> parent, int start, Tree<?> child) {
        int reach = parent.reach();
        for (int up = start, down = start - 1; up < reach || down >= 0; up++, down--) {
            if (parent.at(up) == child) {
                return up;
            }
            if (down >= 0 && parent.at(down) == child) {
                return down;
            }
        }
        throw new LoraxException("a node is missing from its parent: was the tree changed by two threads at once?");
    }

    // Writing

    /** Gives a degree to a node that was just made. */
    static void initDegree(Tree<?> node, int degree) {
        if (Blanks.existsFor(degree)) {
            node.slots = Blanks.of(degree);
        } else {
            annex(node).degree = degree;
        }
    }

    /** Gives one node a degree that is no less than it has. */
    static void setDegree(Tree<?> node, int degree) {
        noteChange(node);
        if (annexOf(node) != null) {
            annex(node).degree = degree;
        } else if (degree <= 2 || node.isLeaf()) {
            initDegree(node, degree);
        } else if (degree <= Blanks.MAX_DEGREE) {
            moveToArray(node, degree);
        } else {
            annex(node).degree = degree;
        }
    }

    private static void moveToArray(Tree<?> node, int length) {
        @Nullable Tree<?>[] slots = new Tree<?>[length];
        for (int slot = Math.min(length, node.reach()) - 1; slot >= 0; slot--) {
            slots[slot] = node.at(slot);
        }
        node.slots = slots;
        node.first = null;
        node.second = null;
    }

    private static <T extends @Nullable Object> Annex<?> annex(Tree<T> node) {
        Annex<?> known = annexOf(node);
        if (known != null) {
            return known;
        }
        Annex<T> annex = new Annex<>(node.limit(), node.span());
        moveToArray(node, annex.used);
        node.second = annex;
        return annex;
    }

    /** Makes a slot within the degree writable. Edits call it first, so that running out of memory harms nothing. */
    static void reserve(Tree<?> node, int slot) {
        @Nullable Tree<?>[] slots = node.slots;
        if (slots == null || slots == Blanks.UNARY) {
            return;
        }
        if (slot >= slots.length) {
            grow(node, slot + 1);
        } else if (Blanks.isWide(slots)) {
            node.slots = new Tree<?>[slots.length];
        }
    }

    @SuppressWarnings("NullAway") // A node with an annex has an array.
    private static void grow(Tree<?> node, int needed) {
        int degree = annex(node).degree;
        long roomy = Math.max(needed, node.slots.length * 3L / 2 + 2);
        node.slots = Arrays.copyOf(node.slots, (int) Math.min(roomy, degree));
    }

    /** Writes a slot that is within the degree. */
    static <T extends @Nullable Object> void put(Tree<T> node, int slot, @Nullable Tree<T> child) {
        noteChange(node);
        if (node.slots != null && node.slots != Blanks.UNARY) {
            putInArray(node, slot, child);
        } else if (slot == 0) {
            node.first = child;
        } else {
            node.second = child;
        }
    }

    private static void noteChange(Tree<?> node) {
        if (node instanceof CharTree character && character.counter != 0) {
            TextIndex.invalidate(character);
        }
    }

    @SuppressWarnings("NullAway") // The caller has seen the array.
    private static void putInArray(Tree<?> node, int slot, @Nullable Tree<?> child) {
        if (child == null && slot >= node.reach()) {
            return;
        }
        reserve(node, slot);
        node.slots[slot] = child;
        Annex<?> annex = annexOf(node);
        if (annex != null) {
            annex.used = spanBelow(node, Math.max(annex.used, slot + 1));
        }
    }

    /** Moves a slot and the later ones up by one, and leaves it empty. There must be room. */
    static <T extends @Nullable Object> void shiftUp(Tree<T> node, int slot) {
        int last = node.span() - 1;
        if (slot <= last) {
            put(node, last + 1, node.at(last));
            copy(node, slot, slot + 1, last - slot);
            put(node, slot, null);
        }
    }

    /** Moves the slots after an empty one down by one. */
    static <T extends @Nullable Object> void shiftDown(Tree<T> node, int slot) {
        int last = node.span() - 1;
        if (slot < last) {
            copy(node, slot + 1, slot, last - slot);
            put(node, last, null);
        }
    }

    private static <T extends @Nullable Object> void copy(Tree<T> node, int from, int to, int count) {
        if (node.slots != null) {
            System.arraycopy(node.slots, from, node.slots, to, count);
        } else if (count == 1) {
            put(node, to, node.at(from));
        }
    }

    // Watching. A node with an annex is only ever attached by Links.link.

    static void watch(Tree<?> node, Runnable watcher) {
        annex(node).watcher = watcher;
    }

    static boolean isWatched(Tree<?> node) {
        Annex<?> annex = annexOf(node);
        return annex != null && annex.watcher != null;
    }

    static void alertWatcher(Tree<?> node) {
        Annex<?> annex = annexOf(node);
        if (annex != null && annex.watcher != null) {
            annex.watcher.run();
        }
    }

    /** Also gives the node back its compact layout, if it has one. */
    @SuppressWarnings({"unchecked", "NullAway"}) // A node with an annex has an array, which only this class fills.
    static <T extends @Nullable Object> void unwatch(Tree<T> node) {
        if (!isWatched(node)) {
            return;
        }
        Annex<?> annex = annex(node);
        annex.watcher = null;
        if (annex.degree <= Blanks.MAX_DEGREE && !annex.isSpilled) {
            @Nullable Tree<?>[] children = node.slots;
            node.second = null;
            initDegree(node, annex.degree);
            for (int slot = 0; slot < annex.used; slot++) {
                put(node, slot, (Tree<T>) children[slot]);
            }
        }
    }

    // Spilled values

    static boolean isSpilled(Tree<?> node) {
        Annex<?> annex = annexOf(node);
        return annex != null && annex.isSpilled;
    }

    static @Nullable Object spilled(Tree<?> node) {
        return annex(node).spilled;
    }

    static void spill(Tree<?> node, @Nullable Object value) {
        Annex<?> annex = annex(node);
        annex.isSpilled = true;
        annex.spilled = value;
    }

    static void unspill(Tree<?> node) {
        if (node.slots != null && node.second instanceof Annex<?> annex) {
            annex.isSpilled = false;
            annex.spilled = null;
        }
    }
}
