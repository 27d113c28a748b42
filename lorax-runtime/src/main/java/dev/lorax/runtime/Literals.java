package dev.lorax.runtime;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives a fresh node its children, and the least degree that fits them. */
@SuppressWarnings("ReferenceEquality") // Nodes are told apart by identity.
final class Literals {
    /** Up to this many children, comparing every pair is quicker than hashing. */
    private static final int FEW = 16;

    private Literals() {}

    /** Tells whether two children can go under a binary node as they are: the case worth a constructor of its own. */
    static boolean areReady(@Nullable Tree<?> first, @Nullable Tree<?> second) {
        return isReady(first) && isReady(second) && (first != second || first == null);
    }

    private static boolean isReady(@Nullable Tree<?> child) {
        return child == null || (child.isBinary() && child.parent == null);
    }

    static <T extends @Nullable Object, N extends Tree<T>> N adopt(N node, @Nullable Tree<T> child) {
        if (child != null) {
            Slots.initDegree(node, Math.max(1, child.declaredDegree()));
            place(node, 0, child);
        }
        return node;
    }

    /** Takes a node of degree 2. */
    static <T extends @Nullable Object, N extends Tree<T>> N adopt(
            N node, @Nullable Tree<T> first, @Nullable Tree<T> second) {
        if (first == second && first != null) {
            throw givenTwice();
        }
        if (Degrees.fitsBinary(first) && Degrees.fitsBinary(second)) {
            node.first = first;
            node.second = second;
            if (first != null) {
                Links.takeUnderBinary(node, first);
            }
            if (second != null) {
                Links.takeUnderBinary(node, second);
            }
            return node;
        }
        Slots.initDegree(node, atLeast(atLeast(2, first), second));
        place(node, 0, first);
        place(node, 1, second);
        return node;
    }

    static <T extends @Nullable Object, N extends Tree<T>> N adopt(
            N node,
            @Nullable Tree<T> first,
            @Nullable Tree<T> second,
            @Nullable Tree<T> third,
            @Nullable Tree<T> @Nullable [] more) {
        @Nullable Tree<T>[] others = orOneEmptySlot(more);
        @Nullable Tree<T>[] children = newArray(3 + others.length);
        children[0] = first;
        children[1] = second;
        children[2] = third;
        System.arraycopy(others, 0, children, 3, others.length);
        return adoptAll(node, children, 1);
    }

    static <T extends @Nullable Object, N extends Tree<T>> N adoptAll(
            N node, @Nullable Tree<T> @Nullable [] given, int leastDegree) {
        @Nullable Tree<T>[] children = orOneEmptySlot(given);
        checkDistinct(children);
        int degree = Math.max(leastDegree, Degrees.fitting(children.length));
        for (Tree<T> child : children) {
            degree = atLeast(degree, child);
        }
        Slots.initDegree(node, degree);
        for (int slot = 0; slot < children.length; slot++) {
            place(node, slot, children[slot]);
        }
        return node;
    }

    private static <T extends @Nullable Object> void place(Tree<T> node, int slot, @Nullable Tree<T> child) {
        if (child != null) {
            Links.release(child, node.declaredDegree());
            Links.link(node, slot, child);
        }
    }

    private static int atLeast(int degree, @Nullable Tree<?> child) {
        return child == null ? degree : Math.max(degree, child.declaredDegree());
    }

    private static void checkDistinct(@Nullable Tree<?>[] children) {
        Set<Tree<?>> seen =
                children.length > FEW ? Collections.newSetFromMap(new IdentityHashMap<>(children.length)) : null;
        for (int slot = 0; slot < children.length; slot++) {
            Tree<?> child = children[slot];
            if (child != null && (seen == null ? occursBefore(children, slot) : !seen.add(child))) {
                throw givenTwice();
            }
        }
    }

    private static boolean occursBefore(@Nullable Tree<?>[] children, int slot) {
        for (int earlier = 0; earlier < slot; earlier++) {
            if (children[earlier] == children[slot]) {
                return true;
            }
        }
        return false;
    }

    private static LoraxException givenTwice() {
        return Faults.fault("tree literal", "one node is given twice, and a node has only one parent");
    }

    /** Java passes a lone null in the place of varargs as the array itself. */
    private static <T extends @Nullable Object> @Nullable Tree<T>[] orOneEmptySlot(
            @Nullable Tree<T> @Nullable [] children) {
        return children == null ? newArray(1) : children;
    }

    @SuppressWarnings("unchecked") // The array starts empty.
    static <T extends @Nullable Object> @Nullable Tree<T>[] newArray(int length) {
        return (Tree<T>[]) new Tree<?>[length];
    }
}
