package dev.lorax.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The layout of a node's slots. It keeps no invariant between nodes: that is the job of {@link Links}.
 *
 * <pre>
 *                           first                                    second
 * degree 2                  slot 0                                   slot 1
 * degree 1                  slot 0                                   NOT_BINARY
 * degree 0, or 3 to 256     a Tree[] of all the slots                NOT_BINARY
 * open, with a few slots    an Object[], grown on demand             NOT_BINARY
 * others; spilled; watched  an Annex                                 NOT_BINARY
 * </pre>
 *
 * <p>Leaves share their arrays. A wide leaf's is as long as its degree, so reading a slot takes one path for leaves and
 * parents alike. That makes a trie as quick as one written by hand; a second path would halve its speed.
 */
@SuppressWarnings("ReferenceEquality") // Nodes are told apart by identity.
final class Slots {
    /** An open node with more slots gets an annex, which counts them. Fewer are quickly searched for the last child. */
    static final int FEW = 16;

    /** Up to this degree a node's array has all its slots. Wider ones grow on demand. */
    static final int MAX_ARRAY_DEGREE = 256;

    /** Stands in the field {@code second} of a node whose two fields are not its two slots. */
    static final Tree<?> NOT_BINARY = new ObjectTree<>("");

    // The arrays that leaves share. None is ever written.
    static final @Nullable Object[] OPEN_LEAF = {};
    private static final @Nullable Tree<?>[] @Nullable [] WIDE_LEAVES = new Tree<?>[MAX_ARRAY_DEGREE + 1][];

    private Slots() {}

    // What nodes share

    @SuppressWarnings("unchecked") // It is never read.
    static <T extends @Nullable Object> Tree<T> notBinary() {
        return (Tree<T>) NOT_BINARY;
    }

    static boolean isWideLeaf(@Nullable Object[] slots) {
        return slots == WIDE_LEAVES[slots.length];
    }

    /** Gives the slots of a leaf. The classic dialect has a degree 0. */
    static @Nullable Tree<?>[] wideLeaf(int degree) {
        @Nullable Tree<?>[] known = WIDE_LEAVES[degree];
        return known != null ? known : createWideLeaf(degree);
    }

    /** Two threads with trees of their own must not make one each. */
    private static synchronized @Nullable Tree<?>[] createWideLeaf(int degree) {
        if (WIDE_LEAVES[degree] == null) {
            WIDE_LEAVES[degree] = new Tree<?>[degree];
        }
        return WIDE_LEAVES[degree];
    }

    // Reading. The first three are for a node that is not binary.

    static int degree(Tree<?> node) {
        Object held = node.first;
        if (held instanceof Object[] array) {
            return isOpen(array) ? Tree.OPEN : array.length;
        }
        return held instanceof Annex annex ? annex.degree : 1;
    }

    static int slotBound(Tree<?> node) {
        Object held = node.first;
        if (held instanceof Object[] array) {
            return !isOpen(array) && isWideLeaf(array) ? 0 : array.length;
        }
        return held instanceof Annex annex ? annex.used : held == null ? 0 : 1;
    }

    static int slotsUsed(Tree<?> node) {
        @Nullable Object[] array = arrayOf(node);
        return array == null ? slotBound(node) : slotsUsedBelow(array, slotBound(node));
    }

    private static boolean isOpen(@Nullable Object[] array) {
        return array.getClass() == Object[].class;
    }

    /** Gives the array that holds a node's slots, or null if its fields do. */
    static @Nullable Object @Nullable [] arrayOf(Tree<?> node) {
        Object held = node.isBinary() ? null : node.first;
        return held instanceof Object[] array ? array : held instanceof Annex annex ? annex.slots : null;
    }

    /** Reads a slot that is not one of a binary node's two. */
    static @Nullable Object read(Tree<?> node, int slot) {
        @Nullable Object[] array = arrayOf(node);
        if (array != null && slot >= 0 && slot < array.length) {
            return array[slot];
        }
        if (slot < 0) {
            throw Faults.negativeSlot("%", slot);
        }
        return slot == 0 && array == null ? node.first : null;
    }

    /** Gives the last occupied slot below a bound, plus 1. */
    static int slotsUsedBelow(Tree<?> node, int bound) {
        @Nullable Object[] array = arrayOf(node);
        return array != null ? slotsUsedBelow(array, bound) : bound > 0 && node.first != null ? 1 : 0;
    }

    private static int slotsUsedBelow(@Nullable Object[] array, int bound) {
        int used = bound;
        while (used > 0 && array[used - 1] == null) {
            used--;
        }
        return used;
    }

    /** Finds the slot of a child that is known to be there. */
    static int indexOf(Tree<?> parent, Tree<?> child) {
        return parent.first == child ? 0 : parent.second == child ? 1 : search(parent, child);
    }

    private static int search(Tree<?> parent, Tree<?> child) {
        if (!(parent.first instanceof Annex annex)) {
            return searchOutward(parent, 0, child);
        }
        // Loops tend to ask for neighbours, and starting where the last search ended keeps those loops linear.
        int slot = searchOutward(parent, Math.min(annex.lastFound, annex.used), child);
        annex.lastFound = slot;
        return slot;
    }

    private static int searchOutward(Tree<?> parent, int start, Tree<?> child) {
        int bound = parent.slotBound();
        for (int up = start, down = start - 1; up < bound || down >= 0; up++, down--) {
            if (parent.peek(up) == child) {
                return up;
            }
            if (down >= 0 && parent.peek(down) == child) {
                return down;
            }
        }
        throw new LoraxException("a node is missing from its parent: was the tree changed by two threads at once?");
    }

    /** Copies a node's slots into an array that is long enough for its children. */
    static @Nullable Object[] copyInto(@Nullable Object[] array, Tree<?> node) {
        for (int slot = node.slotsUsed() - 1; slot >= 0; slot--) {
            array[slot] = node.peek(slot);
        }
        return array;
    }

    // Degrees

    /** Gives a degree to a node that was just made, and empties its slots. */
    static void initDegree(Tree<?> node, int degree) {
        if (degree == 2) {
            node.first = null;
            node.second = null;
        } else if (degree == Tree.OPEN) {
            makeNonBinary(node, OPEN_LEAF);
        } else {
            makeNonBinary(node, degree == 1 || degree > MAX_ARRAY_DEGREE ? null : wideLeaf(degree));
            if (degree > MAX_ARRAY_DEGREE) {
                Annex.of(node).degree = degree;
            }
        }
    }

    /** Gives one node a greater degree. */
    static void setDegree(Tree<?> node, int degree) {
        invalidateTextIndex(node);
        if (node.first instanceof Annex annex) {
            annex.degree = degree;
        } else if (node.isLeaf()) {
            initDegree(node, degree);
        } else if (degree == 2) {
            node.second = null;
        } else if (degree <= MAX_ARRAY_DEGREE) {
            makeNonBinary(node, copyInto(new Tree<?>[degree], node));
        } else if (degree == Tree.OPEN && node.slotsUsed() <= FEW) {
            makeNonBinary(node, copyInto(new Object[node.slotsUsed()], node));
        } else {
            Annex.of(node).degree = degree;
        }
    }

    /** What {@link #setDegree} comes to from 1 to 2, for a node with no annex. */
    static void makeBinary(Tree<?> node) {
        invalidateTextIndex(node);
        node.second = null;
    }

    static <T extends @Nullable Object> void makeNonBinary(Tree<T> node, @Nullable Object slots) {
        node.first = slots;
        node.second = notBinary();
    }

    // Writing

    /** Makes a slot within the degree writable. Edits call it first, so that running out of memory harms nothing. */
    static void reserve(Tree<?> node, int slot) {
        @Nullable Object[] array = arrayOf(node);
        if (array != null && slot >= array.length) {
            grow(node, array, slot + 1);
        } else if (array != null && !isOpen(array) && isWideLeaf(array)) {
            node.first = new Tree<?>[array.length];
        }
    }

    private static void grow(Tree<?> node, @Nullable Object[] array, int needed) {
        long roomy = Math.max(needed, array.length < FEW ? Math.max(2, 2 * array.length) : array.length * 3L / 2);
        if (needed <= FEW && node.first == array) {
            node.first = Arrays.copyOf(array, (int) Math.min(roomy, FEW));
        } else {
            Annex annex = Annex.of(node);
            annex.slots = Arrays.copyOf(annex.slots, (int) Math.min(roomy, annex.degree));
        }
    }

    /** Writes a slot that is within the degree. */
    @SuppressWarnings("unchecked") // The callers see to the child's type.
    static <T extends @Nullable Object> void put(Tree<T> node, int slot, @Nullable Tree<?> child) {
        invalidateTextIndex(node);
        if (arrayOf(node) != null) {
            putInArray(node, slot, child);
        } else if (slot == 0) {
            node.first = child;
        } else {
            node.second = (Tree<T>) child;
        }
    }

    /** A {@link TextIndex} never holds for degree 2, so code that relinks binary nodes need not come through here. */
    private static void invalidateTextIndex(Tree<?> node) {
        if (node instanceof CharTree character && character.indexCounter != 0) {
            TextIndex.invalidate(character);
        }
    }

    @SuppressWarnings("NullAway") // The caller has seen the array.
    private static void putInArray(Tree<?> node, int slot, @Nullable Tree<?> child) {
        if (child == null && slot >= slotBound(node)) {
            return;
        }
        reserve(node, slot);
        arrayOf(node)[slot] = child;
        if (node.first instanceof Annex annex) {
            annex.used = slotsUsedBelow(annex.slots, Math.max(annex.used, slot + 1));
        }
    }

    /** Moves a slot and the later ones up by one, and leaves it empty. There must be room. */
    static void shiftUp(Tree<?> node, int slot) {
        int last = node.slotsUsed() - 1;
        if (slot <= last) {
            put(node, last + 1, node.at(last));
            copy(node, slot, slot + 1, last - slot);
            put(node, slot, null);
        }
    }

    /** Moves the slots after an empty one down by one. */
    static void shiftDown(Tree<?> node, int slot) {
        int last = node.slotsUsed() - 1;
        if (slot < last) {
            copy(node, slot + 1, slot, last - slot);
            put(node, last, null);
        }
    }

    private static void copy(Tree<?> node, int from, int to, int count) {
        @Nullable Object[] array = arrayOf(node);
        if (array != null) {
            System.arraycopy(array, from, array, to, count);
        } else if (count == 1) {
            put(node, to, node.at(from));
        }
    }
}
