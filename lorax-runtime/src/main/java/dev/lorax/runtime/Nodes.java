package dev.lorax.runtime;

import org.jspecify.annotations.Nullable;

/** Chooses the class of a node. */
final class Nodes {
    private Nodes() {}

    /** Makes a lone node of degree 1. */
    static <T extends @Nullable Object> Tree<T> unary(T value) {
        Tree<T> node = binary(value);
        node.second = Slots.notBinary();
        return node;
    }

    /** Makes a lone node of degree 2. It is in short steps, which are always inlined, so a record need not be allocated. */
    static <T extends @Nullable Object> Tree<T> binary(T value) {
        return value instanceof Record ? forRecord(value) : forValue(value);
    }

    /** Makes a lone open node. */
    static <T extends @Nullable Object> Tree<T> open(T value) {
        return withDegree(binary(value), Tree.OPEN);
    }

    /** Gives a new {@link #binary} node the degree that a program asks for, which is checked. */
    static <N extends Tree<?>> N withDegree(N node, int degree) {
        if (degree != 2) {
            Slots.initDegree(node, Degrees.validOrOpen(degree));
        }
        return node;
    }

    private static <T extends @Nullable Object> Tree<T> forRecord(T value) {
        return filled(value instanceof LoraxRecord fields ? fields.loraxNode() : null, value);
    }

    @SuppressWarnings("unchecked") // The record has chosen the node.
    private static <T extends @Nullable Object> Tree<T> filled(@Nullable RecordTree<?> own, T value) {
        if (own == null) {
            return new ObjectTree<>(value);
        }
        ((RecordTree<T>) own).store(value);
        return (Tree<T>) own;
    }

    /** A box gets a primitive node, so that generic code makes real IntTrees. */
    @SuppressWarnings("unchecked") // Only get and set touch the value, and they take any T in any node.
    static <T extends @Nullable Object> Tree<T> forValue(T value) {
        Tree<?> node;
        if (value instanceof Integer box) {
            node = new IntTree(box, null, null);
        } else if (value instanceof Character box) {
            node = new CharTree(box, null, null);
        } else if (value instanceof Long box) {
            node = new LongTree(box, null, null);
        } else if (value instanceof Double box) {
            node = new DoubleTree(box, null, null);
        } else if (value instanceof Float box) {
            node = new FloatTree(box, null, null);
        } else if (value instanceof Boolean box) {
            node = new BoolTree(box, null, null);
        } else {
            node = new ObjectTree<>(value);
        }
        return (Tree<T>) node;
    }

    /** Makes a lone node of degree 2 with the other's value, boxing nothing. */
    static <T extends @Nullable Object> Tree<T> copyOf(Tree<T> node) {
        return Annex.isSpilled(node) ? binary(node.get()) : node.copyNode();
    }

    /** Types a node as another of its tree is typed: the nodes of an IntTree are IntTrees. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    static <N extends Tree<?>> N cast(Tree<?> node) {
        return (N) node;
    }
}
