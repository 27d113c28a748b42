package dev.lorax.runtime;

import org.jspecify.annotations.Nullable;

/** Chooses the class of a node. */
final class Nodes {
    private Nodes() {}

    /** Makes a lone node of degree 1. It is in short steps, which are always inlined, so a record need not be allocated. */
    static <T extends @Nullable Object> Tree<T> holding(T value) {
        return value instanceof Record ? holdingRecord(value) : byClass(value);
    }

    /** Makes a lone open node. */
    static <T extends @Nullable Object> Tree<T> open(T value) {
        return holding(value).widen(Tree.OPEN);
    }

    private static <T extends @Nullable Object> Tree<T> holdingRecord(T value) {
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
    private static <T extends @Nullable Object> Tree<T> byClass(T value) {
        Tree<?> node;
        if (value instanceof Integer box) {
            node = new IntTree(box);
        } else if (value instanceof Character box) {
            node = new CharTree(box);
        } else if (value instanceof Long box) {
            node = new LongTree(box);
        } else if (value instanceof Double box) {
            node = new DoubleTree(box);
        } else if (value instanceof Float box) {
            node = new FloatTree(box);
        } else if (value instanceof Boolean box) {
            node = new BoolTree(box);
        } else {
            node = new ObjectTree<>(value);
        }
        return (Tree<T>) node;
    }

    /** Makes a lone node with the other's value, boxing nothing. */
    static <T extends @Nullable Object> Tree<T> twinOf(Tree<T> node) {
        return node instanceof PrimitiveTree<T, ?> primitive && !Slots.isSpilled(node)
                ? primitive.twin()
                : holding(node.get());
    }

    /** Types a node as another of its tree is typed: the nodes of an IntTree are IntTrees. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    static <N extends Tree<?>> N kin(Tree<?> node) {
        return (N) node;
    }
}
