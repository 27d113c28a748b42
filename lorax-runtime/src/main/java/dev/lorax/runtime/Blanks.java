package dev.lorax.runtime;

import org.jspecify.annotations.Nullable;

/** The shared slot arrays, which tell a node's degree and are never written. */
final class Blanks {
    /** Up to this degree a node's array has all its slots. Wider ones grow on demand. */
    static final int MAX_DEGREE = 256;

    /** The classic dialect's degree 0. */
    static final @Nullable Tree<?>[] BARE = {};

    static final @Nullable Tree<?>[] UNARY = {};
    static final @Nullable Tree<?>[] OPEN = {};

    private static final @Nullable Tree<?>[] @Nullable [] WIDE = new Tree<?>[MAX_DEGREE + 1][];

    private Blanks() {}

    static boolean existsFor(int degree) {
        return degree <= MAX_DEGREE || degree == Tree.OPEN;
    }

    /** Gives the {@code slots} of a leaf, for a degree that {@link #existsFor} accepts. */
    static @Nullable Tree<?> @Nullable [] of(int degree) {
        return degree == 2
                ? null
                : degree == 1 ? UNARY : degree == Tree.OPEN ? OPEN : degree == 0 ? BARE : wide(degree);
    }

    static boolean isWide(@Nullable Tree<?>[] slots) {
        return slots.length <= MAX_DEGREE && slots == WIDE[slots.length];
    }

    private static @Nullable Tree<?>[] wide(int degree) {
        @Nullable Tree<?>[] known = WIDE[degree];
        return known != null ? known : create(degree);
    }

    /** Blanks are told by identity, so two threads with trees of their own must not make one each. */
    private static synchronized @Nullable Tree<?>[] create(int degree) {
        if (WIDE[degree] == null) {
            WIDE[degree] = new Tree<?>[degree];
        }
        return WIDE[degree];
    }
}
