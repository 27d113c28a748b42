package dev.lorax.runtime;

import org.jspecify.annotations.Nullable;

/** What nodes share to tell their degree. None of it is ever written. */
final class Blanks {
    /** Up to this degree a node's array has all its slots. Wider ones grow on demand. */
    static final int MAX_DEGREE = 256;

    /** Stands in the field {@code second} of a node whose two fields are not its two slots. */
    static final Tree<?> NOT_BINARY = new ObjectTree<>("");

    static final @Nullable Object[] OPEN = {};

    private static final @Nullable Tree<?>[] @Nullable [] WIDE = new Tree<?>[MAX_DEGREE + 1][];

    private Blanks() {}

    @SuppressWarnings("unchecked") // It is never read.
    static <T extends @Nullable Object> Tree<T> notBinary() {
        return (Tree<T>) NOT_BINARY;
    }

    @SuppressWarnings("ReferenceEquality") // Blanks are told by identity.
    static boolean isWide(@Nullable Object[] slots) {
        return slots == WIDE[slots.length];
    }

    /** Gives the slots of a leaf. The classic dialect has a degree 0. */
    static @Nullable Tree<?>[] wide(int degree) {
        @Nullable Tree<?>[] known = WIDE[degree];
        return known != null ? known : create(degree);
    }

    /** Two threads with trees of their own must not make one each. */
    private static synchronized @Nullable Tree<?>[] create(int degree) {
        if (WIDE[degree] == null) {
            WIDE[degree] = new Tree<?>[degree];
        }
        return WIDE[degree];
    }
}
