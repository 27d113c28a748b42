package dev.lorax.runtime;

import org.jspecify.annotations.Nullable;

/** Holds the slots of a node that has many, or that has more to remember than its fields can hold. */
final class Annex {
    int degree;

    /** Grown on demand. */
    @Nullable
    Object[] slots;

    /** The last occupied slot plus 1. */
    int used;

    /** The slot that the last search found. Any value will do, so readers may race on it. */
    int lastFound;

    /** Whether the node was given a value that does not fit its own fields, as a {@code Tree<Object>} may be. */
    boolean isSpilled;

    @Nullable
    Object spilled;

    /** What a {@link Rewrite} wants done when the node is given a parent. */
    @Nullable
    Runnable watcher;

    private Annex(Tree<?> node) {
        degree = node.declaredDegree();
        used = node.slotsUsed();
        slots = Slots.copyInto(new Object[used], node);
    }

    /** Gives a node's annex, which is made if it has none. */
    static Annex of(Tree<?> node) {
        if (node.first instanceof Annex known) {
            return known;
        }
        Annex annex = new Annex(node);
        Slots.makeNonBinary(node, annex);
        return annex;
    }

    private static @Nullable Annex ifAny(Tree<?> node) {
        return !node.isBinary() && node.first instanceof Annex annex ? annex : null;
    }

    // Watching. A node with an annex is only ever attached by Links.link.

    static boolean isWatched(Tree<?> node) {
        Annex annex = ifAny(node);
        return annex != null && annex.watcher != null;
    }

    static void alertWatcher(Tree<?> node) {
        Annex annex = ifAny(node);
        if (annex != null && annex.watcher != null) {
            annex.watcher.run();
        }
    }

    /** Also gives the node back its compact layout, if it has one. */
    static void unwatch(Tree<?> node) {
        Annex annex = ifAny(node);
        if (annex != null && annex.watcher != null) {
            annex.watcher = null;
            boolean hasOne =
                    annex.degree == Tree.OPEN ? annex.used <= Slots.FEW : annex.degree <= Slots.MAX_ARRAY_DEGREE;
            if (hasOne && !annex.isSpilled) {
                Slots.initDegree(node, annex.degree);
                for (int slot = 0; slot < annex.used; slot++) {
                    Slots.put(node, slot, (Tree<?>) annex.slots[slot]);
                }
            }
        }
    }

    // Spilled values

    static boolean isSpilled(Tree<?> node) {
        Annex annex = ifAny(node);
        return annex != null && annex.isSpilled;
    }

    static void spill(Tree<?> node, @Nullable Object value) {
        Annex annex = of(node);
        annex.isSpilled = true;
        annex.spilled = value;
    }

    static void unspill(Tree<?> node) {
        Annex annex = ifAny(node);
        if (annex != null) {
            annex.isSpilled = false;
            annex.spilled = null;
        }
    }
}
