package dev.lorax.tests.bench;

import static dev.lorax.runtime.Trees.tree;

import dev.lorax.runtime.IntTree;

/** The two extremes of a binary tree. Nodes hold their positions in level order. */
public enum Shape {
    BALANCED,
    CHAIN;

    IntTree build(int nodes) {
        return this == BALANCED ? balanced(0, nodes) : chain(nodes);
    }

    private static IntTree balanced(int position, int nodes) {
        return position >= nodes
                ? null
                : tree(position, balanced(2 * position + 1, nodes), balanced(2 * position + 2, nodes));
    }

    private static IntTree chain(int nodes) {
        IntTree head = null;
        for (int position = nodes - 1; position >= 0; position--) {
            head = tree(position, head, null);
        }
        return head;
    }
}
