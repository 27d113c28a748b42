package dev.lorax.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The layout of a node's slots. It keeps no invariant between nodes: that is the job of {@link Links}.
 *
 * <p>Slots 0 and 1 are fields of every node. One more field, {@code rest}, tells the degree and holds the <em>far</em>
 * slots, those from 2 on:
 *
 * <pre>
 * null      degree 2
 * Degree    any other degree, and no far child yet; shared between nodes
 * Tree[]    all the far slots of a degree up to 256
 * Annex     the far slots of a wider or open node, grown on demand; or a spilled value
 * </pre>
 */
final class Slots {
    private static final int INLINE = 2;
    private static final int MAX_ARRAY_DEGREE = 256;
    private static final @Nullable Tree<?>[] NONE = {};
    private static final Object NOT_SPILLED = new Object();

    // Filled lazily. A race is harmless: Degree is immutable, and only UNARY is ever compared by identity.
    private static final @Nullable Degree[] SHARED = new Degree[MAX_ARRAY_DEGREE + 1];
    private static final Object UNLIMITED = new Degree(Tree.OPEN);
    static final Object UNARY = new Degree(1);

    private static final class Degree {
        final int value;

        Degree(int value) {
            this.value = value;
        }
    }

    private static final class Annex {
        int degree;

        @Nullable
        Tree<?>[] far;

        /** The length of {@code far} up to its last child. */
        int used;

        /** Where {@link #indexOf} last found a child. Any value will do, so readers may race on it. */
        int lastFound;

        /** The value of a primitive node that was given something else, as a {@code Tree<Object>} may be. */
        @Nullable
        Object spilled = NOT_SPILLED;

        Annex(int degree, @Nullable Tree<?>[] far) {
            this.degree = degree;
            this.far = far;
            trim(far.length);
        }

        void trim(int bound) {
            used = bound;
            while (used > 0 && far[used - 1] == null) {
                used--;
            }
        }
    }

    private Slots() {}

    // Degrees

    static int degree(Object rest) {
        if (rest instanceof Degree degree) {
            return degree.value;
        }
        return rest instanceof Annex annex ? annex.degree : INLINE + ((Tree<?>[]) rest).length;
    }

    /** Gives the {@code rest} of a node that has no far child. */
    static @Nullable Object restFor(int degree) {
        return degree == 2 ? null : degree == 1 ? UNARY : degree == Tree.OPEN ? UNLIMITED : shared(degree);
    }

    private static Degree shared(int degree) {
        if (degree >= SHARED.length) {
            return new Degree(degree);
        }
        Degree known = SHARED[degree];
        if (known == null) {
            known = new Degree(degree);
            SHARED[degree] = known;
        }
        return known;
    }

    /** Gives one node a degree that is no less than it has. */
    static void setDegree(Tree<?> node, int degree) {
        Object rest = node.rest;
        if (rest == null || rest instanceof Degree) {
            node.rest = restFor(degree);
        } else if (rest instanceof Tree<?>[] far && degree <= MAX_ARRAY_DEGREE) {
            node.rest = Arrays.copyOf(far, degree - INLINE);
        } else {
            annex(node).degree = degree;
        }
    }

    // Reading

    @SuppressWarnings("unchecked") // Only put fills the array.
    static <T extends @Nullable Object> @Nullable Tree<T> far(Tree<T> node, int slot) {
        if (slot < 0) {
            throw Faults.negativeSlot("%", slot);
        }
        @Nullable Tree<?>[] far = farSlots(node.rest);
        return slot - INLINE < far.length ? (Tree<T>) far[slot - INLINE] : null;
    }

    private static @Nullable Tree<?>[] farSlots(@Nullable Object rest) {
        return rest instanceof Tree<?>[] far ? far : rest instanceof Annex annex ? annex.far : NONE;
    }

    static int reach(Object rest) {
        return INLINE + (rest instanceof Annex annex ? annex.used : farSlots(rest).length);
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
        return parent.first == child ? 0 : parent.second == child ? 1 : INLINE + farIndexOf(parent.rest, child);
    }

    private static int farIndexOf(@Nullable Object rest, Tree<?> child) {
        if (!(rest instanceof Annex annex)) {
            return searchOutward(farSlots(rest), 0, child);
        }
        // Loops tend to ask for neighbours, and starting where the last search ended keeps those loops linear.
        int index = searchOutward(annex.far, Math.min(annex.lastFound, annex.used - 1), child);
        annex.lastFound = index;
        return index;
    }

    private static int searchOutward(@Nullable Tree<?>[] far, int start, Tree<?> child) {
        for (int up = start, down = start - 1; up < far.length || down >= 0; up++, down--) {
            if (up < far.length && far[up] == child) {
                return up;
            }
            if (down >= 0 && far[down] == child) {
                return down;
            }
        }
        throw new LoraxException("a node is missing from its parent: was the tree changed by two threads at once?");
    }

    // Writing

    /** Makes sure that a slot within the degree exists. Edits call it first, so running out of memory harms nothing. */
    static void reserve(Tree<?> node, int slot) {
        if (slot >= INLINE && slot - INLINE >= farSlots(node.rest).length) {
            grow(node, slot - INLINE + 1);
        }
    }

    private static void grow(Tree<?> node, int needed) {
        int degree = node.limit();
        if (degree <= MAX_ARRAY_DEGREE && node.rest instanceof Degree) {
            node.rest = new Tree<?>[degree - INLINE];
        } else {
            Annex annex = annex(node);
            long roomy = Math.max(needed, annex.far.length * 3L / 2 + 2);
            annex.far = Arrays.copyOf(annex.far, (int) Math.min(roomy, degree - INLINE));
        }
    }

    private static Annex annex(Tree<?> node) {
        if (node.rest instanceof Annex annex) {
            return annex;
        }
        Annex annex = new Annex(node.limit(), farSlots(node.rest));
        node.rest = annex;
        return annex;
    }

    /** Writes a slot that is within the degree. */
    static <T extends @Nullable Object> void put(Tree<T> node, int slot, @Nullable Tree<T> child) {
        if (slot == 0) {
            node.first = child;
        } else if (slot == 1) {
            node.second = child;
        } else if (child != null || slot < node.reach()) {
            putFar(node, slot, child);
        }
    }

    private static void putFar(Tree<?> node, int slot, @Nullable Tree<?> child) {
        reserve(node, slot);
        farSlots(node.rest)[slot - INLINE] = child;
        if (node.rest instanceof Annex annex) {
            annex.trim(Math.max(annex.used, slot - INLINE + 1));
        }
    }

    /** Moves a slot and the later ones up by one, and leaves it empty. There must be room. */
    static <T extends @Nullable Object> void shiftUp(Tree<T> node, int slot) {
        int span = node.span();
        if (slot >= span) {
            return;
        }
        put(node, span, node.at(span - 1));
        int from = Math.max(slot, INLINE);
        copyFar(node, from, from + 1, span - 1 - from);
        for (int near = Math.min(span - 1, INLINE); near > slot; near--) {
            put(node, near, node.at(near - 1));
        }
        put(node, slot, null);
    }

    /** Moves the slots after an empty one down by one. */
    static <T extends @Nullable Object> void shiftDown(Tree<T> node, int slot) {
        int span = node.span();
        if (slot >= span) {
            return;
        }
        for (int near = slot; near < Math.min(span - 1, INLINE); near++) {
            put(node, near, node.at(near + 1));
        }
        int to = Math.max(slot, INLINE);
        copyFar(node, to + 1, to, span - 1 - to);
        put(node, span - 1, null);
    }

    private static void copyFar(Tree<?> node, int from, int to, int count) {
        if (count > 0) {
            @Nullable Tree<?>[] far = farSlots(node.rest);
            System.arraycopy(far, from - INLINE, far, to - INLINE, count);
        }
    }

    // Spilled values

    static boolean isSpilled(Tree<?> node) {
        return node.rest instanceof Annex annex && annex.spilled != NOT_SPILLED;
    }

    static @Nullable Object spilled(Tree<?> node) {
        return annex(node).spilled;
    }

    static void spill(Tree<?> node, @Nullable Object value) {
        annex(node).spilled = value;
    }

    static void unspill(Tree<?> node) {
        if (node.rest instanceof Annex annex) {
            annex.spilled = NOT_SPILLED;
        }
    }
}
