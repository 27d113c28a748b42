package dev.lorax.runtime;

import org.jspecify.annotations.Nullable;

/** Chooses the class of a node. */
final class Nodes {
    private Nodes() {}

    /** Makes a lone node of degree 1. A box gets a primitive node, so that generic code makes real IntTrees. */
    @SuppressWarnings("unchecked") // Only get and set touch the value, and they take any T in any node.
    static <T extends @Nullable Object> Tree<T> holding(T value) {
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
            return holdingReference(value);
        }
        return (Tree<T>) node;
    }

    @SuppressWarnings("unchecked") // As above.
    private static <T extends @Nullable Object> Tree<T> holdingReference(T value) {
        RecordTree<T> own = value instanceof LoraxRecord fields ? (RecordTree<T>) fields.loraxNode() : null;
        if (own == null) {
            return new ObjectTree<>(value);
        }
        own.store(value);
        return own;
    }

    /** Makes a lone node of degree 1 with the other's value, boxing nothing. */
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
